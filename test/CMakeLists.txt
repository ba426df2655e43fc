# SPDX-License-Identifier: GPL-2.0-only

find_package(GTest CONFIG REQUIRED)
include(GoogleTest)

# Each assertion holds its file's name. Without the checkout's path, ccache knows it in any clone.
add_compile_options(-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)

file(GLOB_RECURSE wsn_test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cc)
list(FILTER wsn_test_sources EXCLUDE REGEX
     "^(fuzz/fuzzer-main|(in-tree|bench|preload|release-[0-9.]+)/.*)\\.cc$")
set(wsn_tools ${wsn_all_ns3})
list(FILTER wsn_tools INCLUDE REGEX "-(stats|config-store)[^/]*$")
set(wsn_test_libraries wsn-coverage ${wsn_tools} ${WSN_SQLITE_LIBRARY} GTest::gmock)

# The library does the heavy work, and optimizing a test doubles its build time. That pays only for
# the tests that find their answers by brute force.
set(wsn_light "^helper/")
foreach(level O1 O0)
  set(sources ${wsn_test_sources})
  if(level STREQUAL O0)
    list(FILTER sources INCLUDE REGEX ${wsn_light})
  else()
    list(FILTER sources EXCLUDE REGEX ${wsn_light})
  endif()
  add_library(wsn-tests-${level} OBJECT ${sources})
  target_link_libraries(wsn-tests-${level} PRIVATE ${wsn_test_libraries})
  target_compile_options(wsn-tests-${level} PRIVATE -${level})
  wsn_join_sources(wsn-tests-${level})
endforeach()
# The linker keeps the first copy of an inline function, so the optimized ones go first.
add_executable(wsn-tests $<TARGET_OBJECTS:wsn-tests-O1> $<TARGET_OBJECTS:wsn-tests-O0>)
target_link_libraries(wsn-tests PRIVATE ${wsn_test_libraries} GTest::gtest_main)
# Only this file knows the checkout's path, so that ccache has the others from any checkout.
set_source_files_properties(
  support/test-files.cc PROPERTIES COMPILE_DEFINITIONS WSN_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}"
)
gtest_discover_tests(
  wsn-tests DISCOVERY_TIMEOUT 60
  PROPERTIES TIMEOUT 300 ENVIRONMENT LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/leaks.txt
)

# Every build compiles the fuzzer's main, so that it is linted. Only Clang can link it.
add_library(wsn-fuzzer-main OBJECT fuzz/fuzzer-main.cc)
target_link_libraries(wsn-fuzzer-main PRIVATE wsn-coverage)
if(WSN_FUZZ)
  add_executable(wsn-fuzzer fuzz/fuzz-targets.cc)
  target_link_libraries(wsn-fuzzer PRIVATE wsn-fuzzer-main wsn-coverage -fsanitize=fuzzer)
endif()
if(WSN_SANITIZE)
  return() # the scripts below run other builds' programs
endif()

# The suite that runs in an ns-3 tree is compiled here too, so that it is linted.
add_library(wsn-in-tree-suite OBJECT in-tree/wsn-coverage-test-suite.cc)
target_link_libraries(wsn-in-tree-suite PRIVATE wsn-coverage)

add_subdirectory(bench)

file(GLOB wsn_released release-0.1.0/*.cc)
foreach(source ${wsn_released})
  get_filename_component(name ${source} NAME_WLE)
  add_executable(released-${name} ${source})
  target_link_libraries(released-${name} PRIVATE wsn-coverage)
  target_compile_options(released-${name} PRIVATE -O0)
  set_target_properties(released-${name} PROPERTIES OUTPUT_NAME ${name}
                                                    RUNTIME_OUTPUT_DIRECTORY released)
endforeach()
add_test(NAME Release COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/release-test.sh
                              ${CMAKE_CURRENT_BINARY_DIR}/released)

add_test(NAME Launcher COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/launcher-test.sh ${CMAKE_BINARY_DIR})
add_test(NAME Install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install-test.sh ${CMAKE_BINARY_DIR})
add_test(NAME FindNs3 COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/find-ns3-test.sh)
add_test(NAME ManualCommands COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/manual-test.sh ${CMAKE_BINARY_DIR})
set_tests_properties(ManualCommands PROPERTIES COST 1000) # the longest, so start it first
add_test(NAME Slurm COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/slurm-test.sh $<TARGET_FILE:wsn-sweep>)
set_tests_properties(Slurm PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 300)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_library(wsn-cluster-disk MODULE preload/cluster-disk.cc)
  target_link_libraries(wsn-cluster-disk PRIVATE ${CMAKE_DL_LIBS})
  add_test(NAME WithoutLocks COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/without-locks-test.sh
                                     $<TARGET_FILE:wsn-sweep> $<TARGET_FILE:wsn-cluster-disk>)
  set_tests_properties(WithoutLocks PROPERTIES TIMEOUT 300)
endif()
add_test(NAME PythonTwin COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/python-twin-test.sh
                                 $<TARGET_FILE:wsn-own-sweep>)
add_test(NAME Layering COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layering-test.sh)
