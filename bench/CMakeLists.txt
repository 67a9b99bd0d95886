add_executable(rdfsum_generate generate/main.cpp generate/shop.cpp generate/irregular.cpp)
target_link_libraries(rdfsum_generate PRIVATE librdfsum rdfsum_private)
