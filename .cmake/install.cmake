# What is installed besides the programs, libraries and headers (see targets.cmake), and the Debian package.

# These three stay side by side, so that the links between them hold.
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/ispra)
install(DIRECTORY manual examples DESTINATION ${CMAKE_INSTALL_DATADIR}/ispra USE_SOURCE_PERMISSIONS PATTERN man EXCLUDE)

# The workbench, if `examples/run workbench` has built it. The page holds its own notices too.
install(FILES ${PROJECT_BINARY_DIR}/workbench/ispra.html DESTINATION ${CMAKE_INSTALL_DATADIR}/ispra OPTIONAL)
install(FILES ${PROJECT_BINARY_DIR}/workbench/notices.txt DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices
        RENAME workbench.txt OPTIONAL)

install(DIRECTORY manual/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 FILES_MATCHING PATTERN *.1)
foreach(program asm1401 sim1401 deck1401 asm1410 sim1410)
  install(FILES .cmake/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME ${program})
endforeach()

# For find_package(ispra).
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/ispra)
write_basic_package_version_file(ispra-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT ispra NAMESPACE ispra:: FILE ispra-targets.cmake DESTINATION ${package_dir})
configure_file(.cmake/ispra-config.cmake ispra-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/ispra-config.cmake ${PROJECT_BINARY_DIR}/ispra-config-version.cmake DESTINATION ${package_dir})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "The Ispra project" CACHE STRING "The Debian package's Maintainer field")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION otherosfs)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-dejavu-core)  # deck1401 print
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, libfmt-dev, zlib1g-dev, libasmjit-dev")  # the last three for using the libraries
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
      "An Autocoder and SPS cross-assembler (asm1401), a simulator and debugger
(sim1401), and tools for card decks, tapes and disk packs (deck1401); an
assembler and a simulator for the IBM 1410 (asm1410, sim1410); and their C++
libraries, manual and examples.")
  set(CPACK_SOURCE_GENERATOR "")
  include(CPack)
endif()
