#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "rdf/batch.hpp"
#include "summary/encoding/digest_map.hpp"
#include "summary/encoding/term_ids.hpp"

namespace rdfsum {

/// Gives terms their ids in the order in which they come, and keeps none of their text.
class Encoder {
 public:
  /// Hears of each term once. A blank node is relabelled after its id.
  using TermSink = std::function<void(TermId id, std::string_view term)>;

  /// Announces the built-ins.
  explicit Encoder(TermSink sink);

  /// Appends the batch's triples.
  void encode(const Batch& batch, std::vector<Triple>& triples);

  [[nodiscard]] const TermCounts& counts() const { return counts_; }

 private:
  TermSink sink_;
  DigestMap<TermId> ids_;
  TermCounts counts_;
  std::vector<TermId> batch_ids_;
};

/// The stored label of the blank node with this id.
std::string blank_term(TermId id);

}  // namespace rdfsum
