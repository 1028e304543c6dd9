# The build under Emscripten: the libraries, the workbench's module, and the page that holds it.

if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  message(FATAL_ERROR "The workbench needs Emscripten 4, and this is ${EMSCRIPTEN_VERSION}.")
endif()

# ispra_host_headers(TARGET FOLDER/FILE) lends the web build one of the host's header-only libraries. Only its
# own folder is linked in, since the rest of /usr/include would hide Emscripten's headers.
function(ispra_host_headers target header)
  cmake_path(GET header PARENT_PATH folder)
  find_path(ISPRA_HEADERS_${folder} ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/host)
  file(CREATE_LINK ${ISPRA_HEADERS_${folder}}/${folder} ${PROJECT_BINARY_DIR}/host/${folder} SYMBOLIC)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${PROJECT_BINARY_DIR}/host)
endfunction()

ispra_host_headers(Boost::headers boost/version.hpp)
ispra_host_headers(nlohmann_json::nlohmann_json nlohmann/json.hpp)
ispra_host_headers(fmt::fmt fmt/format.h)

file(STRINGS ${PROJECT_BINARY_DIR}/host/fmt/core.h is_fmt_9 REGEX "^#define FMT_VERSION 9")
if(is_fmt_9)
  set(fmt_VERSION 9.0)
else()
  add_library(fmt::fmt-header-only ALIAS fmt::fmt)
  add_compile_definitions(FMT_HEADER_ONLY)
endif()

set(web_features -fwasm-exceptions -msimd128 -mtail-call)
add_compile_options(${web_features})
add_link_options(${web_features})
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(ISPRA_NATIVE OFF)
set(unused_folders simh compatibility)

include(${CMAKE_CURRENT_LIST_DIR}/targets.cmake)
add_subdirectory(common)
add_subdirectory(assembler)
add_subdirectory(simulator)
