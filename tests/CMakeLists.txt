find_package(Catch2 REQUIRED)
include(Catch)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
# [heavy] tests are too slow for a sanitizer, or limit their memory. [threads] tests run several.
set(RDFSUM_TEST_TAG "" CACHE STRING "Only the tests with this tag, such as [threads], or all but them: ~[heavy]")
if(RDFSUM_TEST_TAG MATCHES "^\\[(.*)\\]$")
  set(tag ${CMAKE_MATCH_1})
  foreach(source IN LISTS test_sources)
    file(STRINGS ${source} tagged REGEX "\\[${tag}\\]")
    if(NOT tagged)
      list(REMOVE_ITEM test_sources ${source})
    endif()
  endforeach()
endif()
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_executable(rdfsum_tests ${test_sources} ${support_sources})
add_dependencies(rdfsum_tests rdfsum)
compile_by_folder(rdfsum_tests)
target_include_directories(rdfsum_tests PRIVATE .)
target_link_libraries(rdfsum_tests PRIVATE librdfsum rdfsum_private Catch2::Catch2WithMain)
target_precompile_headers(rdfsum_tests PRIVATE support/catch.hpp <filesystem> <map> <random> <set> <fmt/core.h>)
# Optimizing the tests takes longer than it saves.
target_compile_options(rdfsum_tests PRIVATE -O0)

# The throwaway server is an embedded one, which the first test that needs it starts. It is not
# under the build folder, which the server's account may be unable to reach.
string(MD5 build_id "${PROJECT_BINARY_DIR}")
set(server_home "/tmp/rdfsum-tests-${build_id}")
target_compile_definitions(rdfsum_tests PRIVATE
  RDFSUM_PROGRAM="$<TARGET_FILE:rdfsum>"
  RDFSUM_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  RDFSUM_TEST_SERVER="${server_home}")

catch_discover_tests(rdfsum_tests TEST_SPEC ${RDFSUM_TEST_TAG} PROPERTIES
  FIXTURES_REQUIRED server SKIP_REGULAR_EXPRESSION "SKIPPED:" TIMEOUT 600)
add_test(NAME "the throwaway server is removed" COMMAND ${CMAKE_COMMAND} -E env RDFSUM_HOME=${server_home}
  sh -c "\"$0\" server stop && rm -rf \"$RDFSUM_HOME\"" $<TARGET_FILE:rdfsum>)
set_tests_properties("the throwaway server is removed" PROPERTIES FIXTURES_CLEANUP server)
