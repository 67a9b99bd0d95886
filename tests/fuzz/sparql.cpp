// A libFuzzer target for the parser of SPARQL.

#include <cstdint>

#include "query/sparql/query.hpp"
#include "rdfsum/base/error.hpp"
#include "require.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace rdfsum;
  const std::string_view text{reinterpret_cast<const char*>(data), size};
  const auto is_read = [&](bool unfold) {
    try {
      QueryOptions options;
      options.unfold = unfold;
      parse_query(text, options);
      return true;
    } catch (const Error&) {
      return false;
    }
  };
  require(is_read(false) || !is_read(true), "only a valid query is unfolded", text);
  return 0;
}
