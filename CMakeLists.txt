# SPDX-License-Identifier: GPL-2.0-only
#
# Builds standalone against an installed ns-3, or as contrib/wsn-coverage in an ns-3 tree.

# project() would move an ns-3 tree's example programs, so only the standalone build calls it.
if(NOT COMMAND build_lib)
  cmake_minimum_required(VERSION 3.16)
  project(wsn-coverage LANGUAGES CXX)
endif()

set(wsn_version 0.1.0)

# Public headers are those named wsn-*.h. ns-3 flattens them into ns3/.
file(GLOB_RECURSE wsn_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     model/*.cc helper/*.cc)
file(GLOB_RECURSE wsn_headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
     model/wsn-*.h helper/wsn-*.h)

find_path(WSN_BOOST_INCLUDE_DIR boost/graph/compressed_sparse_row_graph.hpp)
find_path(WSN_JSON_INCLUDE_DIR nlohmann/json.hpp)
find_path(WSN_CLP_INCLUDE_DIR ClpSimplex.hpp PATH_SUFFIXES coin coin-or clp/coin)
find_path(WSN_COINUTILS_INCLUDE_DIR CoinPackedMatrix.hpp PATH_SUFFIXES coin coin-or coinutils/coin)
find_path(WSN_SQLITE_INCLUDE_DIR sqlite3.h)
find_library(WSN_CLP_LIBRARY Clp)
find_library(WSN_COINUTILS_LIBRARY CoinUtils)
find_library(WSN_SQLITE_LIBRARY sqlite3)
set(wsn_include_dirs ${WSN_BOOST_INCLUDE_DIR} ${WSN_JSON_INCLUDE_DIR} ${WSN_CLP_INCLUDE_DIR}
                     ${WSN_COINUTILS_INCLUDE_DIR} ${WSN_SQLITE_INCLUDE_DIR})
set(wsn_others ${WSN_CLP_LIBRARY} ${WSN_COINUTILS_LIBRARY} ${WSN_SQLITE_LIBRARY})
string(REGEX MATCHALL "[A-Z_]+-NOTFOUND" wsn_missing "${wsn_include_dirs};${wsn_others}")
if(wsn_missing)
  message(FATAL_ERROR "wsn-coverage needs Boost's headers, nlohmann-json, COIN-OR Clp and SQLite "
                      "(${wsn_missing}). On Debian: apt-get install libboost-dev "
                      "nlohmann-json3-dev coinor-libclp-dev libsqlite3-dev")
endif()

# Private headers are included by their path from here. ns-3.37 would export a plain path.
include_directories($<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
include_directories(SYSTEM ${wsn_include_dirs})

function(wsn_record_versions ns3_version)
  set_source_files_properties(
    helper/output/provenance.cc
    PROPERTIES COMPILE_DEFINITIONS "WSN_VERSION=\"${wsn_version}\";WSN_NS3_VERSION=\"${ns3_version}\""
  )
endfunction()

if(COMMAND build_lib)
  wsn_record_versions(${NS3_VER})
  # ns-3 finds a module's dependencies by searching this file's text, so they are spelled out.
  build_lib(
    LIBNAME wsn-coverage
    SOURCE_FILES ${wsn_sources}
    HEADER_FILES ${wsn_headers}
    LIBRARIES_TO_LINK ${libcore} ${libnetwork} ${libmobility} ${libenergy} ${libpropagation}
                      ${libspectrum} ${liblr-wpan} ${wsn_others}
  )
  return()
endif()

# The rest is the standalone build.

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 17 CACHE STRING "ns-3.41 and later need 20, and 3.46 and later 23")
endif()
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)

find_program(WSN_CCACHE ccache)
if(WSN_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${WSN_CCACHE})
endif()

# A warning that only some other compiler gives should not keep its user from running.
string(REGEX MATCH "^GNU 12\\." wsn_tested_compiler
             "${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")
string(COMPARE NOTEQUAL "${wsn_tested_compiler}" "" wsn_tested_compiler)
option(WSN_WERROR "Treat warnings as errors" ${wsn_tested_compiler})
option(WSN_TESTS "Build the tests, which need GoogleTest" OFF)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${WSN_WERROR}>:-Werror>)

option(WSN_SANITIZE "Build with Clang's address and undefined-behavior sanitizers" OFF)
if(WSN_SANITIZE)
  # ns-3's callbacks and attributes cast objects in ways that the vptr check rejects.
  set(wsn_sanitizers -fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
  add_compile_options(${wsn_sanitizers} -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS)
  add_link_options(${wsn_sanitizers})
  # libFuzzer steers by the code that reads input. Tracing the rest would slow the tests.
  set(wsn_readers ${wsn_sources})
  list(FILTER wsn_readers INCLUDE REGEX "^helper/(input/|options/|deployment-|sweep/.*(reader|list))")
  set_source_files_properties(${wsn_readers} PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link
                                                        SKIP_PRECOMPILE_HEADERS ON)
endif()

# Debian's CMake and pkg-config files for ns-3 name libraries that it does not install.
find_path(WSN_NS3_INCLUDE_DIR ns3/simulator.h)
foreach(module core network mobility energy propagation spectrum lr-wpan)
  find_library(WSN_NS3_${module}_LIBRARY ns3-${module})
  if(NOT WSN_NS3_INCLUDE_DIR OR NOT WSN_NS3_${module}_LIBRARY)
    message(FATAL_ERROR "ns-3's ${module} module was not found. On Debian: apt-get install "
                        "libns3-dev. With an ns-3 source tree, put this folder in its contrib/.")
  endif()
  list(APPEND wsn_ns3 ${WSN_NS3_${module}_LIBRARY})
endforeach()
set(wsn_ns3_version unknown)
if(EXISTS ${WSN_NS3_INCLUDE_DIR}/ns3/version-defines.h)
  file(READ ${WSN_NS3_INCLUDE_DIR}/ns3/version-defines.h wsn_defines)
  if(wsn_defines MATCHES "define NS3_VERSION_MINOR ([0-9]+)")
    set(wsn_ns3_version 3.${CMAKE_MATCH_1})
  endif()
endif()
wsn_record_versions(${wsn_ns3_version})

# The same include lines work here as in an ns-3 tree.
set(wsn_forwarding_dir ${CMAKE_BINARY_DIR}/include)
foreach(header ${wsn_headers})
  get_filename_component(name ${header} NAME)
  file(GENERATE OUTPUT ${wsn_forwarding_dir}/ns3/${name}
       CONTENT "#include \"${CMAKE_CURRENT_SOURCE_DIR}/${header}\"\n")
  string(APPEND wsn_all_headers "#include \"ns3/${name}\"\n")
endforeach()
file(GENERATE OUTPUT ${wsn_forwarding_dir}/ns3/wsn-coverage-module.h CONTENT "${wsn_all_headers}")

add_library(wsn-coverage SHARED ${wsn_sources})
target_include_directories(wsn-coverage PUBLIC ${wsn_forwarding_dir})
target_include_directories(wsn-coverage SYSTEM PUBLIC ${WSN_NS3_INCLUDE_DIR})
target_compile_definitions(wsn-coverage PUBLIC NS3_ASSERT_ENABLE NS3_LOG_ENABLE)
# Calls within the library may be inlined and bound directly.
target_compile_options(wsn-coverage PRIVATE -fno-semantic-interposition)
target_link_options(wsn-coverage PRIVATE LINKER:-Bsymbolic-functions)
# A library that is reached only through a TypeId name would otherwise be dropped.
target_link_options(wsn-coverage PUBLIC LINKER:--no-as-needed)
target_link_libraries(wsn-coverage PUBLIC ${wsn_ns3} PRIVATE ${wsn_others})
if(WSN_SANITIZE) # in the usual build, clang-tidy could not read GCC's
  set(wsn_common_headers <algorithm> <filesystem> <functional> <map> <optional> <random> <set>
                         <sstream> <unordered_map> <ns3/application.h> <ns3/simulator.h>)
  target_compile_options(wsn-coverage PUBLIC -fpch-instantiate-templates)
  target_precompile_headers(wsn-coverage PRIVATE ${wsn_common_headers} <nlohmann/json.hpp>)
endif()

add_subdirectory(examples)
if(WSN_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
