# Each NAME.cpp defines LLVMFuzzerTestOneInput and becomes the program fuzz_NAME. Ordinarily it replays the files
# of corpus/NAME/ as a test; with ISPRA_FUZZ it is a libFuzzer program, which `run` builds and starts.

if(NOT ISPRA_FUZZ)
  add_library(fuzz_replay OBJECT replay/main.cpp)
  target_compile_features(fuzz_replay PRIVATE cxx_std_20)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source ${sources})
  cmake_path(GET source STEM name)
  add_executable(fuzz_${name} ${source})
  set_target_properties(fuzz_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  ispra_compile(fuzz_${name})
  target_compile_options(fuzz_${name} PRIVATE -O1)
  target_link_libraries(fuzz_${name} PRIVATE ispra::common
                        ispra::run ispra::simulator1410)
  if(ISPRA_FUZZ)
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_link_libraries(fuzz_${name} PRIVATE fuzz_replay)
    add_test(NAME fuzz/${name} COMMAND fuzz_${name} ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${name})
  endif()
endforeach()
