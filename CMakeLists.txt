# SPDX-License-Identifier: GPL-2.0-only
#
# Builds standalone against an installed ns-3, or as contrib/wsn-coverage in an ns-3 tree.

# project() would move an ns-3 tree's example programs, so only the standalone build calls it.
if(NOT COMMAND build_lib)
  cmake_minimum_required(VERSION 3.18)
  project(wsn-coverage LANGUAGES CXX)
endif()

set(wsn_version 0.2.0)

# Public headers are those named wsn-*.h. ns-3 flattens them into ns3/.
file(GLOB_RECURSE wsn_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     model/*.cc helper/*.cc)
file(GLOB_RECURSE wsn_headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     model/wsn-*.h helper/wsn-*.h)

if(COMMAND build_lib)
  include(helper/cmake/check-tree.cmake)
else()
  include(helper/cmake/find-ns3.cmake)
endif()
include(helper/cmake/dependencies.cmake)
include(helper/cmake/unity.cmake)

# Private headers are included by their path from here. ns-3.37 would export a plain path.
include_directories($<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
include_directories(SYSTEM ${wsn_include_dirs})
set_source_files_properties(
  helper/support/version.cc
  PROPERTIES COMPILE_DEFINITIONS "WSN_VERSION=\"${wsn_version}\";WSN_NS3_VERSION=\"${NS3_VER}\""
)
# Under -march=native, which ns-3's optimized profile sets, fused arithmetic would round otherwise.
add_compile_options(-ffp-contract=off)
set(wsn_tested_compiler OFF)
if("${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}" MATCHES "^GNU 12\\.")
  set(wsn_tested_compiler ON)
  if(CMAKE_CXX_STANDARD GREATER_EQUAL 20) # it wrongly warns of its own library's "text" + string
    add_compile_options(-Wno-restrict)
  endif()
endif()

if(COMMAND build_lib)
  # ns-3 finds a module's dependencies by searching this file's text, so they are spelled out.
  build_lib(
    LIBNAME wsn-coverage
    SOURCE_FILES ${wsn_sources}
    HEADER_FILES ${wsn_headers}
    LIBRARIES_TO_LINK ${libcore} ${libnetwork} ${libmobility} ${libenergy} ${libpropagation}
                      ${libantenna} ${libspectrum} ${liblr-wpan} ${wsn_others}
    TEST_SOURCES test/in-tree/wsn-coverage-test-suite.cc
  )
  foreach(target libwsn-coverage-obj wsn-coverage) # older releases, and newer ones
    if(WSN_UNITY AND TARGET ${target})
      wsn_join_sources(${target})
    endif()
  endforeach()
else()
  include(helper/cmake/standalone.cmake)
  include(helper/cmake/install.cmake)
endif()
