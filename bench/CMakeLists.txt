foreach(program regular irregular fetch)
  add_executable(rdfsum_${program} ${program}.cpp)
  target_link_libraries(rdfsum_${program} PRIVATE librdfsum rdfsum_private)
endforeach()
