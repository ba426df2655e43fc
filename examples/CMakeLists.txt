# SPDX-License-Identifier: GPL-2.0-only

# Each wsn-NAME.cc is a program, which "./wsn NAME" runs.
file(GLOB wsn_programs CONFIGURE_DEPENDS wsn-*.cc)
foreach(program ${wsn_programs})
  get_filename_component(name ${program} NAME_WLE)

  # An example may use a module that the library does not. It is left out where ns-3 lacks that.
  set(more "")
  file(READ ${program} text)
  if(text MATCHES "ns3/(config-store|netanim|stats)-module\\.h")
    set(module ${CMAKE_MATCH_1})
    if(NOT COMMAND build_lib_example)
      set(more ${wsn_all_ns3})
      list(FILTER more INCLUDE REGEX "-${module}[^/]*$")
    elseif(module IN_LIST libs_to_build)
      set(more ${lib${module}})
    endif()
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
