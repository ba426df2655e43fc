# SPDX-License-Identifier: GPL-2.0-only
#
# Finds an installed ns-3 by its files, as Debian's CMake and pkg-config files for it name libraries
# that it does not install. Sets NS3_VER, wsn_ns3 (the modules that we need) and wsn_all_ns3.

# Debian's libraries are named like ns3-core, and ns-3's own like ns3.48-core-default.
set(wsn_core_names ns3-core)
foreach(minor RANGE 37 60)
  foreach(profile "" -default -optimized -debug)
    list(APPEND wsn_core_names ns3.${minor}-core${profile})
  endforeach()
endforeach()
find_library(WSN_NS3_CORE_LIBRARY NAMES ${wsn_core_names} NAMES_PER_DIR)
find_path(WSN_NS3_INCLUDE_DIR ns3/simulator.h)

get_filename_component(wsn_ns3_dir "${WSN_NS3_CORE_LIBRARY}" DIRECTORY)
get_filename_component(wsn_core_name "${WSN_NS3_CORE_LIBRARY}" NAME)
foreach(module core network mobility energy propagation spectrum lr-wpan)
  string(REPLACE -core -${module} wsn_name "${wsn_core_name}")
  if(NOT WSN_NS3_INCLUDE_DIR OR NOT EXISTS "${wsn_ns3_dir}/${wsn_name}")
    message(FATAL_ERROR "ns-3's ${module} module was not found. On Debian, run\n"
                        "  sudo apt-get install libns3-dev\n"
                        "For an ns-3 installed elsewhere, name its prefix in CMAKE_PREFIX_PATH. "
                        "With an ns-3 source tree, put this folder in its contrib/.")
  endif()
  list(APPEND wsn_ns3 ${wsn_ns3_dir}/${wsn_name})
endforeach()
string(REPLACE -core -* wsn_name ${wsn_core_name})
file(GLOB wsn_all_ns3 ${wsn_ns3_dir}/${wsn_name})
list(FILTER wsn_all_ns3 EXCLUDE REGEX "-(test|wsn-coverage|visualizer)[^/]*$")

set(NS3_VER unknown)
if(wsn_core_name MATCHES "ns(3\\.[0-9]+)-")
  set(NS3_VER ${CMAKE_MATCH_1})
elseif(EXISTS ${WSN_NS3_INCLUDE_DIR}/ns3/version-defines.h)
  file(READ ${WSN_NS3_INCLUDE_DIR}/ns3/version-defines.h wsn_defines)
  if(wsn_defines MATCHES "define NS3_VERSION_MINOR ([0-9]+)")
    set(NS3_VER 3.${CMAKE_MATCH_1})
  endif()
endif()

# The language that its headers need.
set(wsn_standard 17)
if(NS3_VER VERSION_GREATER_EQUAL 3.46)
  set(wsn_standard 23)
elseif(NS3_VER VERSION_GREATER_EQUAL 3.41)
  set(wsn_standard 20)
endif()
if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD ${wsn_standard})
endif()
