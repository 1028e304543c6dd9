ispra_other_folders(folders run program sim1401 deck1401 workbench ibm1410 sim1410)
ispra_library(simulator ${folders})
target_link_libraries(ispra_simulator PUBLIC ispra::common
                      PRIVATE $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# On x86-64 the fast engine makes native code with asmjit. Without that it is slower, and gives the same results.
if(ISPRA_NATIVE AND UNIX AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|amd64" AND CMAKE_SIZEOF_VOID_P EQUAL 8)
  find_package(asmjit QUIET)
endif()
get_target_property(sources ispra_simulator SOURCES)
if(asmjit_FOUND)
  list(FILTER sources EXCLUDE REGEX "/fast/native/unavailable.cpp$")
  target_link_libraries(ispra_simulator PRIVATE asmjit::asmjit)
  set(ISPRA_LINKS_ASMJIT ON PARENT_SCOPE)
else()
  list(FILTER sources EXCLUDE REGEX "/fast/native/x86/")
endif()
set_target_properties(ispra_simulator PROPERTIES SOURCES "${sources}")

# The 1410 is a library of its own, so that a build for the 1401 alone does not compile it.
ispra_library(simulator1410 ibm1410/processor ibm1410/operations ibm1410/channels ibm1410/machine
              ibm1410/explaining ibm1410/loading ibm1410/tracing ibm1410/debugger)
target_link_libraries(ispra_simulator1410 PUBLIC ispra::simulator)

# A run may compile and go, so it needs the assembler, which the simulator alone does not.
ispra_library(run run)
target_link_libraries(ispra_run PUBLIC ispra::assembler ispra::simulator)

ispra_library(run1410 ibm1410/run)
target_link_libraries(ispra_run1410 PUBLIC ispra::run ispra::simulator1410)

add_subdirectory(workbench)

if(EMSCRIPTEN)
  return()
endif()

pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET cairo cairo-pdf)
ispra_program(deck1401)
target_link_libraries(deck1401 PRIVATE ispra::simulator1410 PkgConfig::CAIRO)

# Files, the terminal and options: shared by the two simulators, and kept out of the libraries.
add_library(ispra_simulator_program STATIC)
ispra_folders(ispra_simulator_program program)
target_link_libraries(ispra_simulator_program PUBLIC ispra::run ispra_assembler_program)

ispra_program(sim1401)
target_link_libraries(sim1401 PRIVATE ispra_simulator_program)

ispra_program(sim1410)
target_link_libraries(sim1410 PRIVATE ispra_simulator_program ispra::run1410)

# Only the debugger's prompt needs libedit, and every run would pay to load its four shared libraries. So it is linked
# statically where that can be done.
pkg_check_modules(LIBEDIT REQUIRED IMPORTED_TARGET libedit)
foreach(part edit tinfo bsd md)
  find_library(ISPRA_STATIC_${part} lib${part}.a)
  list(APPEND static_libedit ${ISPRA_STATIC_${part}})
endforeach()
if(static_libedit MATCHES NOTFOUND)
  target_link_libraries(ispra_simulator_program PRIVATE PkgConfig::LIBEDIT)
else()
  target_link_libraries(ispra_simulator_program PRIVATE ${static_libedit})
  set(ISPRA_LINKS_LIBEDIT ON PARENT_SCOPE)
endif()

# The fast engine's handlers are a dozen instructions each. GCC adds to them if it may pack their stores into vectors.
target_compile_options(ispra_simulator PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)
