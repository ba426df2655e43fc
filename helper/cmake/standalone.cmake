# SPDX-License-Identifier: GPL-2.0-only
#
# The library, the programs and the tests, outside an ns-3 tree.

wsn_refuse_shadowing("${WSN_NS3_INCLUDE_DIR}" ${wsn_include_dirs})

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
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
option(WSN_WERROR "Treat warnings as errors" ${wsn_tested_compiler})
option(WSN_TESTS "Build the tests, which need GoogleTest" OFF)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow $<$<BOOL:${WSN_WERROR}>:-Werror>)

option(WSN_SANITIZE "Build with Clang's address and undefined-behavior sanitizers" OFF)
if(WSN_SANITIZE)
  # ns-3's callbacks and attributes cast objects in ways that the vptr check rejects.
  set(wsn_sanitizers -fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
  add_compile_options(${wsn_sanitizers} -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS
                      -fdebug-prefix-map=${CMAKE_CURRENT_SOURCE_DIR}=.) # for ccache
  add_link_options(${wsn_sanitizers})
endif()

option(WSN_FUZZ "With WSN_SANITIZE, build the fuzzer and let it trace the readers" OFF)
if(WSN_FUZZ)
  set(wsn_readers ${wsn_sources})
  list(FILTER wsn_readers INCLUDE REGEX
       "^helper/(input/|support/|scenario/deployment-|programs/(settings|sweep/grid)/)")
  set_source_files_properties(${wsn_readers} PROPERTIES COMPILE_OPTIONS -fsanitize=fuzzer-no-link)
endif()

# The same include lines work here as in an ns-3 tree.
set(wsn_forwarding_dir ${CMAKE_BINARY_DIR}/include)
set(wsn_module_header ${wsn_forwarding_dir}/ns3/wsn-coverage-module.h)
foreach(header ${wsn_headers})
  get_filename_component(name ${header} NAME)
  file(GENERATE OUTPUT ${wsn_forwarding_dir}/ns3/${name}
       CONTENT "#include \"${CMAKE_CURRENT_SOURCE_DIR}/${header}\"\n")
  string(APPEND wsn_all_headers "#include \"ns3/${name}\"\n")
endforeach()
file(GENERATE OUTPUT ${wsn_module_header} CONTENT "${wsn_all_headers}")

# Under the sanitizers, optimizing takes two thirds of the compile time. The tests do not repay that
# for the files that read options, build networks and write results.
if(WSN_SANITIZE AND NOT WSN_FUZZ)
  set(wsn_light "^helper/(programs/|output/|scenario/[^/]*$)")
  set(wsn_heavy_sources ${wsn_sources})
  list(FILTER wsn_heavy_sources EXCLUDE REGEX ${wsn_light})
  list(FILTER wsn_sources INCLUDE REGEX ${wsn_light})
endif()

add_library(wsn-coverage SHARED ${wsn_sources})
target_compile_features(wsn-coverage PUBLIC cxx_std_${wsn_standard})
target_include_directories(wsn-coverage PUBLIC $<BUILD_INTERFACE:${wsn_forwarding_dir}>)
target_include_directories(wsn-coverage SYSTEM PUBLIC ${WSN_NS3_INCLUDE_DIR})
set(wsn_definitions -DNS3_ASSERT_ENABLE -DNS3_LOG_ENABLE)
target_compile_definitions(wsn-coverage PUBLIC ${wsn_definitions})
# Assertions name their files from the top of the checkout.
target_compile_options(wsn-coverage PRIVATE -fmacro-prefix-map=${CMAKE_CURRENT_SOURCE_DIR}/=)
if(NOT APPLE) # whose linker does both anyway
  # Calls within the library may be inlined and bound directly.
  target_compile_options(wsn-coverage PRIVATE -fno-semantic-interposition)
  target_link_options(wsn-coverage PRIVATE LINKER:-Bsymbolic-functions)
  # A library that is reached only through a TypeId name would otherwise be dropped.
  target_link_options(wsn-coverage PUBLIC LINKER:--no-as-needed ${wsn_ns3_link_options})
endif()
target_link_libraries(wsn-coverage PUBLIC ${wsn_ns3} PRIVATE ${wsn_others})
# In a tree, ns-3 adds this library, which holds std::filesystem.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 9)
  target_link_libraries(wsn-coverage PUBLIC stdc++fs)
endif()
wsn_join_sources(wsn-coverage)

# These objects are linked first, so it is their copies of inline functions that are kept.
if(wsn_heavy_sources)
  add_library(wsn-heavy OBJECT ${wsn_heavy_sources})
  foreach(name COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES POSITION_INDEPENDENT_CODE)
    get_target_property(value wsn-coverage ${name})
    set_property(TARGET wsn-heavy PROPERTY ${name} ${value})
  endforeach()
  target_include_directories(wsn-heavy SYSTEM PRIVATE ${WSN_NS3_INCLUDE_DIR})
  wsn_join_sources(wsn-heavy)
  target_sources(wsn-coverage PRIVATE $<TARGET_OBJECTS:wsn-heavy>)
  target_compile_options(wsn-coverage PRIVATE -O0)
endif()

# The commands with which build-script.sh builds a user's script, a word on each line.
set(wsn_compile ${CMAKE_CXX_COMPILER_LAUNCHER} ${CMAKE_CXX_COMPILER}
                -std=gnu++${CMAKE_CXX_STANDARD} -O2 -Wall ${wsn_definitions}
                -I${wsn_forwarding_dir})
if(NOT WSN_NS3_INCLUDE_DIR IN_LIST CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES)
  list(APPEND wsn_compile -isystem ${WSN_NS3_INCLUDE_DIR})
endif()
set(wsn_link ${CMAKE_CXX_COMPILER} -Wl,--no-as-needed $<TARGET_FILE:wsn-coverage> ${wsn_ns3}
             -Wl,--as-needed ${wsn_all_ns3} ${wsn_ns3_link_options}
             -Xlinker -rpath=$<TARGET_FILE_DIR:wsn-coverage>:${wsn_ns3_dir} -pthread)
foreach(step compile link)
  list(JOIN wsn_${step} "\n" wsn_words)
  file(GENERATE OUTPUT ${CMAKE_BINARY_DIR}/scripts/${step} CONTENT "${wsn_words}\n")
endforeach()

add_subdirectory(examples)
if(WSN_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
