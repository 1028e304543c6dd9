# Defines ispra::common, ispra::assembler, ispra::simulator and ispra::run.
include(CMakeFindDependencyMacro)
find_dependency(fmt 9)
find_dependency(ZLIB)
include(${CMAKE_CURRENT_LIST_DIR}/ispra-targets.cmake)
