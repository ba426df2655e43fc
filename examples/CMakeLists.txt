# SPDX-License-Identifier: GPL-2.0-only

if(COMMAND build_lib_example)
  set(wsn_netanim "")
  if(netanim IN_LIST libs_to_build)
    set(wsn_netanim ${libnetanim})
  endif()
else()
  set(wsn_netanim ${wsn_all_ns3})
  list(FILTER wsn_netanim INCLUDE REGEX "-netanim[^/]*$")
endif()

# Each wsn-NAME.cc is a program, which "./wsn NAME" runs.
file(GLOB wsn_programs CONFIGURE_DEPENDS wsn-*.cc)
foreach(program ${wsn_programs})
  get_filename_component(name ${program} NAME_WLE)
  # Only its example links NetAnim, and is left out where ns-3 lacks that module.
  set(more "")
  if(name STREQUAL wsn-netanim)
    set(more ${wsn_netanim})
    if(NOT more)
      continue()
    endif()
  endif()
  if(COMMAND build_lib_example)
    build_lib_example(
      NAME ${name}
      SOURCE_FILES ${name}.cc
      LIBRARIES_TO_LINK ${libwsn-coverage} ${more}
    )
  else()
    add_executable(${name} ${name}.cc)
    target_link_libraries(${name} PRIVATE wsn-coverage ${more})
  endif()
endforeach()
