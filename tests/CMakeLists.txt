find_package(doctest QUIET)
find_package(rapidcheck QUIET)
find_package(Python3 QUIET)
find_program(CRAM NAMES cram3 cram)

# The programs build without these. The tests do not, and then ctest fails and says why.
if(NOT (doctest_FOUND AND rapidcheck_FOUND AND Python3_FOUND AND CRAM))
  set(why "The tests are left out: they need doctest, RapidCheck, Python 3 and cram, which tests/run installs.")
  message(STATUS ${why})
  add_test(NAME prerequisites COMMAND sh -c "echo '${why}'; exit 1")
  return()
endif()

# Tests find the programs on the path, the source tree in $ROOT and the build in $BUILD.
set(environment PATH=path_list_prepend:${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ISPRA_BIN=set:${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
                ROOT=set:${PROJECT_SOURCE_DIR} BUILD=set:${PROJECT_BINARY_DIR}
                CXX=set:${CMAKE_CXX_COMPILER} CMAKE_GENERATOR=set:${CMAKE_GENERATOR})
function(add_command_test name)
  add_test(NAME ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT_MODIFICATION "${environment}")
endfunction()

add_library(doctest_main STATIC unit/main.cpp)
target_link_libraries(doctest_main PUBLIC doctest::doctest)

# Each folder of unit/ and property/ is a doctest program.
file(GLOB suites CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} unit/* property/*)
list(FILTER suites EXCLUDE REGEX "\\.")
foreach(suite ${suites})
  string(MAKE_C_IDENTIFIER ${suite} target)
  add_executable(${target})
  ispra_folders(${target} ${suite})
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(${target} PRIVATE doctest_main rapidcheck ispra_program
                        ispra::run1410)
  add_command_test(${suite} $<TARGET_FILE:${target}>)
endforeach()
target_link_libraries(unit_workbench PRIVATE ispra_workbench)

# Each folder of cases/ is a suite of sources, decks or jobs with their expected results beside them.
file(GLOB suites CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} cases/*)
list(FILTER suites EXCLUDE REGEX "\\.")
foreach(suite ${suites})
  add_test(NAME ${suite} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
           COMMAND Python3::Interpreter cases/run.py --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} ${suite})
endforeach()

foreach(suite cases/cpu cases/euratom)
  add_test(NAME ${suite}/by-cycles WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
           COMMAND Python3::Interpreter cases/run.py --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY} "--sim-args=--engine cycle" ${suite})
endforeach()

# Each .t file of commands/ is a shell transcript, which cram replays in a scratch folder.
file(GLOB_RECURSE transcripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} commands/*.t)
foreach(transcript ${transcripts})
  add_command_test(${transcript} ${CRAM} --shell=bash ${transcript})
endforeach()

# Each folder of examples/ that has commands must print its expected.txt.
file(GLOB examples CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/examples/*/commands)
list(TRANSFORM examples REPLACE "/commands$" "")
foreach(example ${examples})
  add_command_test(${example} ${PROJECT_SOURCE_DIR}/examples/run --check ${example})
endforeach()

# commands/install/ builds these against an installed copy. They are named here so that clang-tidy sees them.
file(GLOB library_examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/library/*.cpp)
add_library(library_examples OBJECT EXCLUDE_FROM_ALL ${library_examples})
target_link_libraries(library_examples PRIVATE ispra::run1410)

# The commands that these pages show must print what they show.
file(GLOB pages CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/manual/*.md)
foreach(page README.md examples/README.md ${pages})
  add_command_test(${page} Python3::Interpreter pages.py ${PROJECT_SOURCE_DIR}/${page})
endforeach()

# The page is tested in a browser. tests/run builds it, with Emscripten.
add_command_test(workbench/page ${CMAKE_CURRENT_SOURCE_DIR}/workbench)
set_tests_properties(workbench/page PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 1200 COST 1000)

add_command_test(floors Python3::Interpreter floors.py)
add_command_test(links Python3::Interpreter links.py)

add_subdirectory(fuzz)
