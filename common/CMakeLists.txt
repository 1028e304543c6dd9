ispra_other_folders(folders program)
ispra_library(common ${folders})
target_link_libraries(ispra_common PRIVATE $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# text/formatting.cpp stands in for libfmt 9. Any other version is compiled from its headers, which takes longer.
set_source_files_properties(text/formatting.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(ispra_common SYSTEM PUBLIC
                           $<BUILD_INTERFACE:$<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>>)
if(fmt_VERSION MATCHES "^9\\.")
  target_link_libraries(ispra_common INTERFACE $<INSTALL_INTERFACE:fmt::fmt>)
else()
  target_link_libraries(ispra_common PUBLIC fmt::fmt-header-only)
endif()

if(EMSCRIPTEN)
  return()
endif()
target_link_libraries(ispra_common PRIVATE ZLIB::ZLIB)

# Files, terminals and command lines: shared by the programs, and kept out of the libraries.
add_library(ispra_program STATIC)
ispra_folders(ispra_program program)
target_link_libraries(ispra_program PUBLIC ispra::common Boost::program_options)
target_compile_definitions(ispra_program PRIVATE ISPRA_VERSION="${PROJECT_VERSION}")
