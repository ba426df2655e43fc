# SPDX-License-Identifier: GPL-2.0-only
#
# Compiling a folder's files as one halves the time of a first build. In an ns-3 tree, whose other
# modules are compiled file by file, it has to be asked for.

if(COMMAND build_lib)
  set(wsn_usual_unity OFF)
else()
  set(wsn_usual_unity ON)
endif()
option(WSN_UNITY "Compile the files of each folder together" ${wsn_usual_unity})

# Has the target built so, if that is on. Two folders take their sub-folders with them, which are
# too small to be worth parsing the same headers again.
function(wsn_join_sources target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${WSN_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    get_filename_component(folder ${source} DIRECTORY)
    string(REGEX REPLACE "^(helper/input|helper/programs/sweep)/.*" "\\1" folder "${folder}")
    string(MAKE_C_IDENTIFIER "in/${folder}" group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
