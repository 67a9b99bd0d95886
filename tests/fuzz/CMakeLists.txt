# Only the readers, since they need neither the rest nor its time to build.
file(GLOB_RECURSE reader_sources ../../src/base/*.cpp ../../src/rdf/*.cpp ../../src/read/*.cpp)
add_executable(rdfsum_fuzz readers.cpp ${reader_sources})
target_include_directories(rdfsum_fuzz PRIVATE ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(rdfsum_fuzz PRIVATE rdfsum_private)
target_compile_options(rdfsum_fuzz PRIVATE -O1 -g1 -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_link_options(rdfsum_fuzz PRIVATE -fsanitize=fuzzer,address,undefined)
