# The tree includes a header as "LAYER/...", from its root. Users include it as <ispra/LAYER/...>.

set(header_list ${PROJECT_SOURCE_DIR}/.cmake/public-headers.txt)
file(STRINGS ${header_list} public_headers REGEX "\\.hpp$")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header_list})

# A project that builds this tree as part of itself finds each public name in the build folder.
foreach(header ${public_headers})
  string(REPLACE "compatibility/" "" name ${header})
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/include/ispra/${name} CONTENT "#include \"${header}\"\n")
endforeach()

# An installed header names the others by their public names, so that the prefix alone is enough to find them.
set(staging ${PROJECT_BINARY_DIR}/installed-headers)
install(CODE "set(root \"${PROJECT_SOURCE_DIR}\")\nset(staging \"${staging}\")\nset(headers ${public_headers})")
install(CODE [[
  foreach(header ${headers})
    file(READ "${root}/${header}" text)
    string(REGEX REPLACE "#include \"([a-z]+)/(compatibility/)?" "#include \"ispra/\\1/" text "${text}")
    string(REPLACE "compatibility/" "" name ${header})
    file(WRITE "${staging}/${name}" "${text}")
  endforeach()]])
install(DIRECTORY ${staging}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ispra)
