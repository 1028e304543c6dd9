# Defines ispra::common, ispra::assembler, ispra::simulator and ispra::run.
include(CMakeFindDependencyMacro)
find_dependency(fmt 9)
find_dependency(ZLIB)
if(@ISPRA_LINKS_ASMJIT@)
  find_dependency(asmjit)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/ispra-targets.cmake)
