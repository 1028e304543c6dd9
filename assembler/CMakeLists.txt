ispra_other_folders(folders program command asm1401 asm1410 vscode)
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

# All that asm1401 and asm1410 do, apart from naming their options.
add_library(ispra_assembler_command STATIC)
ispra_folders(ispra_assembler_command command)
target_link_libraries(ispra_assembler_command PUBLIC ispra_assembler_program)

foreach(program asm1401 asm1410)
  ispra_program(${program})
  target_link_libraries(${program} PRIVATE ispra_assembler_command)
endforeach()
