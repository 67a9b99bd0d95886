#include "support/catch.hpp"

#include "rdfsum/base/error.hpp"

namespace rdfsum::test {

std::string error_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return std::string{error.what()} + "\n" + error.hint();
  }
  return "no error";
}

}  // namespace rdfsum::test
