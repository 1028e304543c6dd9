# How every Ispra target is built. A target is a list of folders, so adding a source file needs no change here.

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 sees overlapping and endless copies in plain std::string code, and unset values in plain std::optional code.
  add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-maybe-uninitialized)
  add_compile_options(--param=ggc-min-heapsize=1000000)  # collecting its garbage less often saves a tenth of its time
endif()
add_compile_definitions(BOOST_NO_CXX98_FUNCTION_BASE)  # Boost 1.74 names what libc++ no longer has
if(ISPRA_WERROR)
  add_compile_options(-Werror)
else()
  add_compile_definitions(FMT_CONSTEVAL=)  # checking fmt's strings takes another tenth, and is left to strict builds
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

# Most code runs once for a command, or at the pace of someone typing. It gets a level of
# optimisation that compiles in half the time, and only these folders get the full one.
set(hot_folders
    "common/(cards|characters|media|object|program|text)"
    "assembler/(base|checks|encoding|index|layout|listing|source|statements)"
    "simulator/(cetis|debugger/(history|ibm1401)|devices|fast|io|operations|processor)"
    "simulator/ibm1410/(channels|debugger|operations|processor)")
list(JOIN hot_folders "|" hot_folders)
set(cold_level $<$<CONFIG:Release>:-O1>)
if(sanitizers)
  set(cold_level -Og)
endif()

if(NOT EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(same_code_model -fPIC)  # a program must match the precompiled header too
  add_compile_options(-fno-semantic-interposition)
endif()

if(fmt_VERSION MATCHES "^9\\." AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
  add_library(ispra_precompiled OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
  target_compile_features(ispra_precompiled PRIVATE cxx_std_20)
  target_include_directories(ispra_precompiled SYSTEM PRIVATE $<TARGET_PROPERTY:fmt::fmt,INTERFACE_INCLUDE_DIRECTORIES>)
  target_precompile_headers(ispra_precompiled PRIVATE ${CMAKE_CURRENT_LIST_DIR}/precompiled.hpp)
endif()

# ispra_compile(TARGET) gives a target what all of the project's have.
function(ispra_compile target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${ISPRA_UNITY} UNITY_BUILD_MODE GROUP)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                             INTERFACE $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/include>)
  if(TARGET ispra_precompiled)
    target_precompile_headers(${target} REUSE_FROM ispra_precompiled)
    set_property(TARGET ${target} APPEND PROPERTY COMPILE_OPTIONS ${same_code_model})
  endif()
endfunction()

# ispra_folders(TARGET FOLDER...) adds the sources in those folders and beneath them. The hot ones are compiled as one
# unit and the cold ones as another, since much of a unit's time goes into the same standard templates.
function(ispra_folders target)
  ispra_compile(${target})
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  target_sources(${target} PRIVATE ${sources})
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE in_project)
    set(heat cold)
    if(in_project MATCHES "^(${hot_folders})")
      set(heat hot)
    endif()
    set(group ${heat})
    if(ISPRA_SMALL_UNITS)
      cmake_path(RELATIVE_PATH folder)
      string(MAKE_C_IDENTIFIER ${folder} group)
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    if(heat STREQUAL cold)
      set(unit ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${group}_cxx.cxx)
      set_source_files_properties(${unit} PROPERTIES COMPILE_OPTIONS "${cold_level}")
    endif()
  endforeach()
endfunction()

# ispra_other_folders(VARIABLE FOLDER...) lists the folders here, apart from those named.
function(ispra_other_folders variable)
  file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *)
  list(FILTER folders EXCLUDE REGEX "\\.")
  list(REMOVE_ITEM folders ${ARGN} ${unused_folders})
  set(${variable} ${folders} PARENT_SCOPE)
endfunction()

# ispra_library(NAME FOLDER...) makes ispra::NAME and installs it. headers.cmake installs the headers.
function(ispra_library name)
  add_library(ispra_${name} STATIC)
  add_library(ispra::${name} ALIAS ispra_${name})
  ispra_folders(ispra_${name} ${ARGN})
  set_target_properties(ispra_${name} PROPERTIES EXPORT_NAME ${name})
  target_link_options(ispra_${name} INTERFACE ${sanitizers})
  install(TARGETS ispra_${name} EXPORT ispra INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
endfunction()

# ispra_program(NAME) builds the folder NAME into bin/NAME.
function(ispra_program name)
  add_executable(${name})
  ispra_folders(${name} ${name})
  target_link_libraries(${name} PRIVATE ispra_program)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT sanitizers)
    target_link_options(${name} PRIVATE -static-libstdc++ -static-libgcc)  # halves the time to start
  endif()
  install(TARGETS ${name})
endfunction()
