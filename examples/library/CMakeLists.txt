cmake_minimum_required(VERSION 3.25)
project(largest_groups LANGUAGES CXX)

find_package(rdfsum 0.1 REQUIRED)

add_executable(largest_groups largest_groups.cpp)
target_link_libraries(largest_groups PRIVATE rdfsum::rdfsum)

add_executable(data_sheet data_sheet.cpp)
target_link_libraries(data_sheet PRIVATE rdfsum::rdfsum)
