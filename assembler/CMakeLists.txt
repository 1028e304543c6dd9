ispra_other_folders(folders program asm1401 vscode)
ispra_library(assembler ${folders})
target_sources(ispra_assembler PRIVATE assemble.cpp)
target_link_libraries(ispra_assembler PUBLIC ispra::common
                      PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

if(EMSCRIPTEN)
  return()
endif()

# Source files, macro folders and the terminal: shared by the programs that assemble, and kept out of the library.
add_library(ispra_assembler_program STATIC)
ispra_folders(ispra_assembler_program program)
target_link_libraries(ispra_assembler_program PUBLIC ispra::assembler ispra_program)

ispra_program(asm1401)
target_link_libraries(asm1401 PRIVATE ispra_assembler_program)
