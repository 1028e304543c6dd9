# How every Ispra target is built. A target is a list of folders, so adding a source file needs no change here.

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(Boost_USE_STATIC_LIBS ON)  # one shared library fewer to load at start-up

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 sees overlapping copies in plain std::string code, and unset values in plain std::optional code.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized)
endif()
if(ISPRA_WERROR)
  add_compile_options(-Werror)
endif()
if(ISPRA_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
if(ISPRA_SANITIZE OR ISPRA_FUZZ)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_compile_definitions(ISPRA_SANITIZED)
  set(sanitizers -fsanitize=address,undefined)
  add_link_options(${sanitizers})
endif()

function(ispra_folders target)
  foreach(folder ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    target_sources(${target} PRIVATE ${sources})
    foreach(source ${sources})
      cmake_path(GET source PARENT_PATH group)
      cmake_path(RELATIVE_PATH group)
      string(MAKE_C_IDENTIFIER ${group} group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${ISPRA_UNITY} UNITY_BUILD_MODE GROUP)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                             INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
endfunction()

# ispra_other_folders(VARIABLE FOLDER...) lists the folders here, apart from those named.
function(ispra_other_folders variable)
  file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
  list(FILTER folders EXCLUDE REGEX "\\.")
  list(REMOVE_ITEM folders ${ARGN})
  set(${variable} ${folders} PARENT_SCOPE)
endfunction()

# ispra_library(NAME FOLDER...) makes ispra::NAME and installs it. headers.cmake installs the headers.
function(ispra_library name)
  add_library(ispra_${name} STATIC)
  add_library(ispra::${name} ALIAS ispra_${name})
  ispra_folders(ispra_${name} ${ARGN})
  set_target_properties(ispra_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  target_compile_options(ispra_${name} PRIVATE -fno-semantic-interposition)
  target_link_options(ispra_${name} INTERFACE ${sanitizers})
  install(TARGETS ispra_${name} EXPORT ispra INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
endfunction()

# ispra_program(NAME) builds the folder NAME into bin/NAME.
function(ispra_program name)
  add_executable(${name})
  ispra_folders(${name} ${name})
  target_link_libraries(${name} PRIVATE ispra_program)
  install(TARGETS ${name})
endfunction()
