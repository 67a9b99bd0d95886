#include "rdf/batch.hpp"

#include <bit>

#include "rdf/term.hpp"
#include "rdf/triple_term.hpp"

namespace rdfsum {

Batch::Batch(Scope scope, std::size_t expected_bytes) : scope_{scope} {
  constexpr std::size_t usual_line = 120;
  const std::size_t lines = expected_bytes / usual_line;
  text_.reserve(expected_bytes / 2);
  starts_.reserve(lines);
  digests_.reserve(lines);
  slots_.resize(std::bit_ceil(3 * lines + 16), no_term);
  triples_.reserve(lines);
}

std::size_t Batch::slot_for(const Digest& identity) const {
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = identity.low & mask;
  while (slots_[at] != no_term && digests_[slots_[at]] != identity) at = (at + 1) & mask;
  return at;
}

Digest Batch::identity_of(std::string_view term) const {
  const bool local = is_blank(term) || (is_triple_term(term) && !blanks_inside(term).empty());
  if (!local) return digest(term);
  const bool shared =
      scope_ == with_shared_labels(scope_) && term.find("_:[") == std::string_view::npos;
  return digest(term, static_cast<std::uint64_t>(shared ? with_shared_labels(Scope{}) : scope_));
}

void Batch::truncate(Size size) {
  // The latest goes first, so that no search finds a gap on its way.
  for (Index index = term_count(); index-- > size.terms;) {
    slots_[slot_for(digests_[index])] = no_term;
  }
  digests_.resize(size.terms);
  starts_.resize(size.terms + std::size_t{1});
  text_.resize(starts_.back());
  triples_.resize(size.triples);
  while (!graphs_.empty() && graphs_.back().first > size.triples) graphs_.pop_back();
}

void Batch::set_graph(std::size_t first, std::string_view graph) {
  if (graphs_.empty() ? !graph.empty() : graphs_.back().second != graph) {
    graphs_.emplace_back(first, graph);
  }
}

void Batch::for_each_graph(
    const std::function<void(std::string_view, std::span<const Triple>)>& visit) const {
  std::size_t start = 0;
  std::string_view graph;
  const auto visit_up_to = [&](std::size_t end) {
    if (end > start) visit(graph, std::span{triples_}.subspan(start, end - start));
    start = end;
  };
  for (const auto& [first, next] : graphs_) {
    visit_up_to(first);
    graph = next;
  }
  visit_up_to(triples_.size());
}

Batch::Index Batch::intern(std::string_view term) {
  if (is_triple_term(term)) {
    for (const std::string_view blank : blanks_inside(term)) intern(blank);
  }
  const Digest identity = identity_of(term);
  Index& slot = slots_[slot_for(identity)];
  if (slot != no_term) return slot;
  const Index index = slot = term_count();
  text_ += term;
  starts_.push_back(text_.size());
  digests_.push_back(identity);
  if (2 * digests_.size() > slots_.size()) {
    slots_.assign(4 * slots_.size(), no_term);
    for (Index each = 0; each < term_count(); ++each) slots_[slot_for(digests_[each])] = each;
  }
  return index;
}

void Batcher::add(std::string_view subject, std::string_view predicate, std::string_view object,
                  std::string_view graph) {
  batch_.set_graph(batch_.triples().size(), graph);
  batch_.add(subject, predicate, object);
  if (batch_.full()) flush();
}

void Batcher::flush() {
  if (batch_.triples().empty()) return;
  sink_(batch_);
  batch_ = Batch{scope_};
}

}  // namespace rdfsum
