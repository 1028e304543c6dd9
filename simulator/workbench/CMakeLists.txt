# The module through which the page reaches the libraries. Natively it is built only for its tests.
if(EMSCRIPTEN)
  add_executable(ispra_workbench)
else()
  add_library(ispra_workbench STATIC EXCLUDE_FROM_ALL)
endif()
ispra_folders(ispra_workbench module)
target_link_libraries(ispra_workbench PUBLIC ispra::run1410 nlohmann_json::nlohmann_json)
if(NOT EMSCRIPTEN)
  return()
endif()

# The module is plain WebAssembly, and src/engine/module.ts gives it the little that it needs. It is linked at -O1,
# since the wasm-opt that comes with conda-forge's Emscripten refuses an option that -O2 passes to it.
set_target_properties(ispra_workbench PROPERTIES OUTPUT_NAME ispra SUFFIX .wasm)
target_link_options(ispra_workbench PRIVATE -O1 -Wl,--strip-all --no-entry -sSTANDALONE_WASM -sASSERTIONS=0
                    -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=2MB
                    -sEXPORTED_FUNCTIONS=_add_part,_ask,_reply_start,_reply_size)
