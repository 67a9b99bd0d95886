#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/memory/budget.hpp"
#include "base/memory/text_store.hpp"
#include "rdf/batch.hpp"
#include "summary/encoding/digest_map.hpp"
#include "summary/encoding/term_ids.hpp"

namespace rdfsum {

/// Gives terms their ids in the order in which they come, in bounded memory.
///
/// It looks terms up by their digests, until that table is full. A term that comes later is *late*:
/// it gets a provisional id in each batch, and waits. At the end, a sort by digest tells which late
/// terms are the same, and they get the ids that a larger table would have given them.
class Encoder {
 public:
  /// Hears of each term once, in that order. A blank node is relabelled after its id.
  using TermSink = std::function<void(TermId id, std::string_view term)>;

  /// Announces the built-ins.
  explicit Encoder(TermSink sink, std::uint64_t table_bytes = working_memory());

  void add(const Batch& batch);
  /// So far, with repeats.
  [[nodiscard]] std::int64_t statements() const { return std::ssize(triples_); }
  /// Gives the triples, with repeats.
  TripleList finish(unsigned jobs = 1);
  /// The same as a graph, with its edges in order.
  Graph finish_graph(unsigned jobs = 1);
  /// Once it is finished.
  [[nodiscard]] const TermCounts& counts() const { return counts_; }

 private:
  struct Late {
    PackedDigest digest;
    std::uint32_t number;
  };

  TermId add_new(const Batch& batch, Batch::Index index);
  TermId announce(std::string_view term);

  TermSink sink_;
  std::uint64_t table_bytes_;
  DigestMap<TermId> ids_;
  TermCounts counts_;
  TripleList triples_;
  std::vector<TermId> batch_ids_;
  LargeVector<Late, Residence::disk> late_;
  TextStore late_texts_;
};

/// The stored label of the blank node with this id.
std::string blank_term(TermId id);

}  // namespace rdfsum
