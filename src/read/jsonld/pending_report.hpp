#pragma once

#include <map>
#include <string>
#include <string_view>

#include "read/document.hpp"
#include "read/jsonld/json.hpp"

namespace rdfsum::jsonld {

/// The kinds of what the standard leaves out.
namespace dropped {
inline constexpr std::string_view unmapped_key = "keys that no context maps";
inline constexpr std::string_view null_key = "keys that a context maps to null";
inline constexpr std::string_view misplaced_keyword = "keywords that mean nothing where they are";
inline constexpr std::string_view repeated_key = "earlier values of repeated keys";
inline constexpr std::string_view blank_property = "blank nodes as properties";
inline constexpr std::string_view relative_iri = "relative IRIs with no base";
inline constexpr std::string_view bad_iri = "ill-formed IRIs, which --repair mends";
inline constexpr std::string_view bad_property = "ill-formed properties, which --repair mends";
inline constexpr std::string_view no_iri = "keywords and null terms in place of IRIs";
inline constexpr std::string_view bad_language = "values with ill-formed language tags";
inline constexpr std::string_view underscore = "values with _ in a language, which --repair mends";
inline constexpr std::string_view free_floating = "free-floating values, lists and references";
inline constexpr std::string_view direction = "directions of text";
inline constexpr std::string_view index = "indexes";
}  // namespace dropped

/// Once a report has this many kinds, it gets no new kinds that have a name in them.
inline constexpr std::size_t max_named_kinds = 30;

/// Counts what is dropped or mended in a record, for the report if the record is kept.
class PendingReport {
 public:
  explicit PendingReport(const Document& document) : document_{&document} {}

  /// Each `name` is counted as a separate kind, until the report has `max_named_kinds` kinds.
  void drop(std::string_view kind, Place place, std::string_view name = {});
  void mend(std::string_view kind, Place place);

  void commit(const Layout& layout);
  void discard();

 private:
  struct Count {
    Place first = nullptr;
    std::int64_t times = 0;
  };
  using Counts = std::map<std::string, Count>;

  const Document* document_;
  Counts dropped_;
  Counts mended_;
};

}  // namespace rdfsum::jsonld
