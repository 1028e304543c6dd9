cmake_minimum_required(VERSION 3.22)
project(greet LANGUAGES CXX)

find_package(ispra 1 REQUIRED)

add_executable(greet greet.cpp)
target_link_libraries(greet PRIVATE ispra::assembler ispra::simulator)

add_executable(total total.cpp)
target_link_libraries(total PRIVATE ispra::run)

add_executable(greet1410 greet1410.cpp)
target_link_libraries(greet1410 PRIVATE ispra::run1410)
