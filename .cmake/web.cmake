# The build under Emscripten: the libraries, and the workbench's module.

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

# The page carries the notices of the code in its module. The licences of Boost and libc++ ask for none there.
find_file(ISPRA_NOTICE_fmt NAMES copyright LICENSE LICENSE.rst PATH_SUFFIXES libfmt-dev fmt
          PATHS /usr/share/doc /usr/share/licenses NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
find_file(ISPRA_NOTICE_nlohmann-json NAMES copyright LICENSE.MIT PATH_SUFFIXES nlohmann-json3-dev nlohmann-json json-devel
          PATHS /usr/share/doc /usr/share/licenses NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
set(ISPRA_NOTICE_Emscripten ${EMSCRIPTEN_ROOT_PATH}/LICENSE)
set(ISPRA_NOTICE_musl ${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT)
file(WRITE ${PROJECT_BINARY_DIR}/bin/notices.txt "")
foreach(library Emscripten musl fmt nlohmann-json)
  if(EXISTS ${ISPRA_NOTICE_${library}})
    file(READ ${ISPRA_NOTICE_${library}} notice)
    file(APPEND ${PROJECT_BINARY_DIR}/bin/notices.txt "\n\n==== ${library}\n\n${notice}")
  else()
    message(WARNING "No notice was found for ${library}. Add it before you hand the page on.")
  endif()
endforeach()

include(${CMAKE_CURRENT_LIST_DIR}/targets.cmake)
add_subdirectory(common)
add_subdirectory(assembler)
add_subdirectory(simulator)
