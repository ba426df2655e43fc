# SPDX-License-Identifier: GPL-2.0-only
#
# What "cmake --install" installs, and the Debian package of the same files.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(wsn_installed wsn-run wsn-partition wsn-compare wsn-sweep wsn-paper)
add_custom_target(wsn-installed)
add_dependencies(wsn-installed ${wsn_installed})

# Every path is relative, so the prefix can be chosen at install time, or moved.
file(RELATIVE_PATH wsn_bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set(wsn_origin $ORIGIN)
if(APPLE)
  set(wsn_origin @loader_path)
endif()
set_target_properties(${wsn_installed} PROPERTIES INSTALL_RPATH ${wsn_origin}/${wsn_bin_to_lib})
set_target_properties(wsn-coverage ${wsn_installed} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
# Scripts keep compiling from one release to the next, but must be compiled again.
set_target_properties(wsn-coverage PROPERTIES SOVERSION ${wsn_version})

install(TARGETS ${wsn_installed})
install(TARGETS wsn-coverage EXPORT wsn-coverage INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES ${wsn_headers} ${wsn_module_header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ns3)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
file(WRITE ${CMAKE_BINARY_DIR}/install/copyright "Copyright the wsn-coverage developers.
Licensed under the GNU General Public License, version 2 only: see LICENSE,
or /usr/share/common-licenses/GPL-2 on Debian.\n")
install(FILES ${CMAKE_BINARY_DIR}/install/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY doc examples DESTINATION ${CMAKE_INSTALL_DOCDIR}
        FILES_MATCHING REGEX "\\.(rst|png|py|cc)$" PATTERN __pycache__ EXCLUDE
        PATTERN wsn-dealer.py EXCLUDE)
install(PROGRAMS examples/wsn-dealer.py DESTINATION ${CMAKE_INSTALL_DOCDIR}/examples)

set(wsn_cmake_dir ${CMAKE_INSTALL_LIBDIR}/cmake/wsn-coverage)
install(EXPORT wsn-coverage NAMESPACE wsn:: DESTINATION ${wsn_cmake_dir}
        FILE wsn-coverage-targets.cmake)
file(WRITE ${CMAKE_BINARY_DIR}/install/wsn-coverage-config.cmake
     [[include("${CMAKE_CURRENT_LIST_DIR}/wsn-coverage-targets.cmake")]])
write_basic_package_version_file(install/wsn-coverage-config-version.cmake VERSION ${wsn_version}
                                 COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_BINARY_DIR}/install/wsn-coverage-config.cmake
              ${CMAKE_BINARY_DIR}/install/wsn-coverage-config-version.cmake
        DESTINATION ${wsn_cmake_dir})

file(RELATIVE_PATH wsn_pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
list(JOIN wsn_definitions " " wsn_pc_definitions)
string(JOIN " " wsn_pc_ns3 ${wsn_ns3_link_options} ${wsn_ns3})
configure_file(helper/cmake/wsn-coverage.pc.in install/wsn-coverage.pc @ONLY)
install(FILES ${CMAKE_BINARY_DIR}/install/wsn-coverage.pc
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_VERSION ${wsn_version})
set(CPACK_PACKAGE_CONTACT "The wsn-coverage developers" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "ns-3 module for sensor coverage under bandwidth limits")
set(CPACK_PACKAGE_DESCRIPTION "Simulates sensors that take turns awake, and measures coverage
breach, latency and network lifetime. Holds the programs, the
library, its headers and the manual.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ
                                                GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON) # and run ldconfig
set(CPACK_DEBIAN_PACKAGE_DEPENDS libns3-dev)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
include(CPack)
