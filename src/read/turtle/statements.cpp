#include "read/turtle/statements.hpp"

#include "rdf/term.hpp"

namespace rdfsum {

Statements::Statements(const Document& document, std::size_t expected_bytes)
    : batch_{document.scope, expected_bytes} {}

void Statements::keep(std::string_view graph) {
  if (batch_.size().triples > closed_.triples) {
    has_graphs_ = has_graphs_ || !graph.empty();
    batch_.set_graph(closed_.triples, graph);
  }
  closed_ = batch_.size();
  for (const auto& [kind, line] : open_repairs_) {
    ++repairs_.try_emplace(kind, Repairs{0, line}).first->second.count;
  }
  open_repairs_.clear();
}

void Statements::drop() {
  batch_.truncate(closed_);
  open_repairs_.clear();
}

void Statements::skip(Mistake mistake) {
  drop();
  ++skipped_;
  if (first_skipped_.size() < skipped_shown) first_skipped_.push_back(std::move(mistake));
}

void Statements::deliver(const Document& document, std::int64_t lines_before) const {
  ReadReport& report = document.report;
  const std::string& file = document.text.name();
  report.prefixes.insert(prefixes_.begin(), prefixes_.end());
  for (Mistake mistake : first_skipped_) {
    mistake.line += lines_before + 1;
    count_skipped(report, file, mistake);
  }
  report.skipped += skipped_ - std::ssize(first_skipped_);
  for (const auto& [kind, repairs] : repairs_) {
    count_at(report.repairs, kind, file, lines_before + repairs.first_line + 1, repairs.count);
  }
  if (!batch_.triples().empty()) document.sink(batch_);
}

std::string unwritten_blank(std::uint64_t offset, char tag) {
  std::string label{'_', ':', '[', tag};
  return label.append(std::to_string(offset)).append("]");
}

}  // namespace rdfsum
