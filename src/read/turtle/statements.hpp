#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "rdf/batch.hpp"
#include "rdf/syntax_error.hpp"
#include "read/document.hpp"

namespace rdfsum {

/// The triples of a piece of text, and what else was met in it. A statement's triples stay open
/// until it is known to be valid. Lines count from 0, within the piece.
class Statements {
 public:
  /// Reads only what does not change in the document, so any thread may make one.
  explicit Statements(const Document& document, std::size_t expected_bytes = 0);

  void add(std::string_view subject, std::string_view predicate, std::string_view object) {
    // Dumps come grouped by subject, and comparing is cheaper than hashing.
    const auto& triples = batch_.triples();
    const bool same = !triples.empty() && batch_.term(triples.back()[0]) == subject;
    batch_.add({same ? triples.back()[0] : batch_.intern(subject), batch_.intern(predicate),
                batch_.intern(object)});
  }
  void repaired(std::string_view kind, std::int64_t line) {
    open_repairs_.emplace_back(kind, line);
  }
  void declared(std::string prefix, std::string iri) {
    prefixes_.emplace(std::move(prefix), std::move(iri));
  }

  /// Closes the open statement. `graph` is a term, or empty.
  void keep(std::string_view graph);
  void drop();
  /// Drops it, and counts it.
  void skip(Mistake mistake);

  [[nodiscard]] const Batch& batch() const { return batch_; }
  [[nodiscard]] bool has_graphs() const { return has_graphs_; }

  /// Hands all to the document's sink and report. No statement is open.
  void deliver(const Document& document, std::int64_t lines_before) const;

 private:
  struct Repairs {
    std::int64_t count = 0;
    std::int64_t first_line = 0;
  };

  Batch batch_;
  Batch::Size closed_;
  bool has_graphs_ = false;
  std::int64_t skipped_ = 0;
  std::vector<Mistake> first_skipped_;
  std::vector<std::pair<std::string_view, std::int64_t>> open_repairs_;
  std::map<std::string_view, Repairs> repairs_;
  Prefixes prefixes_;
};

/// The label of a blank node that is not written, after the offset in its file where it arises. So
/// it does not depend on how the file is cut. No written label has brackets.
std::string unwritten_blank(std::uint64_t offset, char tag = 'b');

}  // namespace rdfsum
