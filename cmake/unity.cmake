# Compiles each folder of src and tests as one unit. Most of a small file's time goes to the templates that its
# neighbours instantiate too, so this halves the build.
function(compile_by_folder target)
  if(NOT RDFSUM_UNITY)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes an included source file for a header.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    if(source MATCHES "^.*/(src|tests)/([a-z]+/([a-z]+/)?)")
      string(REPLACE "/" "_" group ${CMAKE_MATCH_2})
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
  # These instantiate PEGTL and CLI11, which is slow, and which no neighbour shares.
  set_source_files_properties(src/query/sparql/tree.cpp src/cli/parse.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
