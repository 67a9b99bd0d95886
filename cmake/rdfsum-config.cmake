# find_package(rdfsum) gives the target rdfsum::rdfsum. The library is static, so a program links
# with its dependencies too.

include(${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/rdfsum-targets.cmake)
