# SPDX-License-Identifier: GPL-2.0-only

# Each wsn-NAME.cc is a program, which "./wsn NAME" runs.
file(GLOB wsn_programs CONFIGURE_DEPENDS wsn-*.cc)
foreach(program ${wsn_programs})
  get_filename_component(name ${program} NAME_WLE)
  if(COMMAND build_lib_example)
    build_lib_example(
      NAME ${name}
      SOURCE_FILES ${name}.cc
      LIBRARIES_TO_LINK ${libwsn-coverage}
    )
  else()
    add_executable(${name} ${name}.cc)
    target_link_libraries(${name} PRIVATE wsn-coverage)
  endif()
endforeach()
