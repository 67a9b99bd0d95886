#pragma once

#include <nlohmann/json_fwd.hpp>
#include <stdexcept>
#include <string>
#include <string_view>

#include "base/text.hpp"
#include "rdf/syntax_error.hpp"

namespace rdfsum::jsonld {

/// This JSON type sorts an object's keys, as the standard's algorithms require.
using Json = nlohmann::json;

/// Points to the value of a key in a record, from which the key's line can be found. It may be
/// null.
using Place = const Json*;

/// What is wrong with a document. The reader makes a SyntaxError of it, or skips a record.
struct Fault : std::runtime_error {
  enum class Kind {
    record,      ///< the next record can be read
    structure,   ///< it is not clear where the next record begins
    fatal,       ///< skipping records would not help
    no_context,  ///< a context is neither in a file nor to be fetched
  };

  explicit Fault(const std::string& cause, Place where = nullptr, Kind how = Kind::record)
      : std::runtime_error{cause}, kind{how}, place{where}, mistake{0, 0, cause, ""} {}
  Fault(const Mistake& located, Kind how)
      : std::runtime_error{located.cause}, kind{how}, mistake{located} {}

  Kind kind;
  Place place = nullptr;
  Mistake mistake;  ///< its line is 0 until `place` has been looked up
  std::string hint;
};

/// Quotes a piece of a document, so that a message can show it safely.
inline std::string shown(std::string_view text) {
  return "'" + replace_all(printable(shorten(text, 80)), "\n", "\\n") + "'";
}

}  // namespace rdfsum::jsonld
