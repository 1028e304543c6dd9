cmake_minimum_required(VERSION 3.22)
project(ispra VERSION 1.0.0 DESCRIPTION "An IBM 1401 toolchain" LANGUAGES CXX)

option(ISPRA_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(ISPRA_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(ISPRA_FUZZ "Build the fuzz targets for libFuzzer, with the sanitizers; needs clang" OFF)
option(ISPRA_WERROR "Treat compiler warnings as errors" OFF)
option(ISPRA_NATIVE "Let the fast engine make x86-64 code, if asmjit is found" ON)
option(ISPRA_UNITY "Compile each folder as one unit, which shortens a clean build" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(GNUInstallDirs)
if(EMSCRIPTEN)
  include(.cmake/web.cmake)
  return()
endif()

set(Boost_USE_STATIC_LIBS ON)  # one shared library fewer to load at start-up
find_package(Boost 1.74 REQUIRED COMPONENTS program_options)
find_package(fmt 9 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)

include(.cmake/targets.cmake)
add_subdirectory(common)
add_subdirectory(assembler)
add_subdirectory(simulator)
include(.cmake/headers.cmake)
include(.cmake/notices.cmake)
include(.cmake/install.cmake)

if(ISPRA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
