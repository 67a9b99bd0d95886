#include "summary/encoding/encoder.hpp"

#include <limits>
#include <tuple>

#include "base/memory/external_sort.hpp"
#include "base/text.hpp"
#include "rdf/term.hpp"
#include "rdf/triple_term.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {

Encoder::Encoder(TermSink sink, std::uint64_t table_bytes)
    : sink_{std::move(sink)}, table_bytes_{table_bytes} {
  for (std::int32_t id = 0; const std::string_view term : builtin::terms) {
    ids_.add(digest(term), TermId{++id});
    sink_(TermId{id}, term);
  }
}

void Encoder::add(const Batch& batch) {
  constexpr Batch::Index ahead = 12;
  batch_ids_.clear();
  for (Batch::Index index = 0; index < batch.term_count(); ++index) {
    if (index + ahead < batch.term_count()) ids_.expect(batch.identity(index + ahead));
    const auto known = ids_.find(batch.identity(index));
    batch_ids_.push_back(known ? *known : add_new(batch, index));
  }
  for (const auto& [s, p, o] : batch.triples()) {
    triples_.push_back({batch_ids_[s], batch_ids_[p], batch_ids_[o]});
  }
}

TermId Encoder::add_new(const Batch& batch, Batch::Index index) {
  std::string_view term = batch.term(index);
  std::string relabelled;
  if (is_triple_term(term)) {
    term = relabelled = with_blanks_replaced(term, [&](std::string_view blank) {
      return blank_term(batch_ids_[batch.index_of(blank)]);
    });
  }
  if (ids_.bytes() < table_bytes_) {
    const TermId id = announce(term);
    ids_.add(batch.identity(index), id);
    return id;
  }
  // The provisional ids fill the gap between those of the resources and of the literals.
  const std::int64_t number = std::ssize(late_);
  if (counts_.resources + counts_.literals + number >= std::numeric_limits<std::uint32_t>::max()) {
    throw Error{
        "the input has over 2^32 terms that come after memory is full, each counted once in every "
        "20,000 triples",
        "raise --memory, or use `load --profile-only`"};
  }
  late_.push_back(
      {std::bit_cast<PackedDigest>(batch.identity(index)), static_cast<std::uint32_t>(number)});
  late_texts_.add(term);
  return static_cast<TermId>(static_cast<std::int32_t>(counts_.resources + 1 + number));
}

TermId Encoder::announce(std::string_view term) {
  const TermId id = counts_.add(is_value(term));
  is_blank(term) ? sink_(id, blank_term(id)) : sink_(id, term);
  return id;
}

TripleList Encoder::finish(unsigned jobs) {
  ids_ = {};
  if (late_.empty()) return std::move(triples_);
  external_sort(
      late_,
      [](const Late& a, const Late& b) {
        const auto mine = std::bit_cast<Digest>(a.digest);
        const auto theirs = std::bit_cast<Digest>(b.digest);
        return std::tie(mine.low, mine.high, a.number) <
               std::tie(theirs.low, theirs.high, b.number);
      },
      jobs);
  // Each late term that had come before, with the number that it had first.
  LargeVector<std::pair<std::uint32_t, std::uint32_t>, Residence::disk> repeats;
  for (const Late* first = late_.data(); const Late& each : std::span{late_}.subspan(1)) {
    if (each.digest == first->digest) {
      repeats.emplace_back(each.number, first->number);
    } else {
      first = &each;
    }
  }
  const std::size_t late = std::exchange(late_, {}).size();
  external_sort(repeats, std::less{}, jobs);

  LargeVector<TermId> settled;
  settled.reserve(late);
  const auto settle = [&, first = static_cast<std::uint32_t>(counts_.resources + 1)](TermId id) {
    const std::uint32_t number = static_cast<std::uint32_t>(id) - first;
    return number < late ? settled[number] : id;
  };
  auto repeat = repeats.begin();
  std::exchange(late_texts_, {}).for_each([&](std::string_view term) {
    if (repeat != repeats.end() && repeat->first == settled.size()) {
      return settled.push_back(settled[repeat++->second]);
    }
    if (!is_triple_term(term)) return settled.push_back(announce(term));
    settled.push_back(announce(with_blanks_replaced(term, [&](std::string_view blank) {
      return blank_term(settle(TermId{parse_number<std::int32_t>(blank.substr(3)).value_or(0)}));
    })));
  });
  for (Triple& triple : triples_) triple = {settle(triple.s), settle(triple.p), settle(triple.o)};
  return std::move(triples_);
}

Graph Encoder::finish_graph(unsigned jobs) {
  EdgeList edges;
  {
    const TripleList triples = finish(jobs);
    edges.reserve(triples.size());
    for (const auto [s, p, o] : triples) {
      edges.push_back({counts_.node(s), counts_.node(p), counts_.node(o)});
    }
  }
  sort_distinct(edges, std::less{}, jobs);
  Graph graph = counts_.nodes();
  graph.set_edges(std::move(edges));
  return graph;
}

std::string blank_term(TermId id) { return "_:b" + std::to_string(value_of(id)); }

}  // namespace rdfsum
