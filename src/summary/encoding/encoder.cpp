#include "summary/encoding/encoder.hpp"

#include "rdf/term.hpp"
#include "rdf/triple_term.hpp"

namespace rdfsum {

Encoder::Encoder(TermSink sink) : sink_{std::move(sink)} {
  std::int32_t id = 0;
  for (const std::string_view term : builtin::terms) {
    sink_(ids_.find_or_add(digest(term), [&] { return TermId{++id}; }), term);
  }
}

void Encoder::encode(const Batch& batch, std::vector<Triple>& triples) {
  batch_ids_.clear();
  for (Batch::Index index = 0; index < batch.term_count(); ++index) {
    batch_ids_.push_back(ids_.find_or_add(batch.identity(index), [&] {
      const std::string_view term = batch.term(index);
      const TermId id = counts_.add(is_value(term));
      if (is_triple_term(term)) {
        sink_(id, with_blanks_replaced(term, [&](std::string_view blank) {
                return blank_term(batch_ids_[batch.index_of(blank)]);
              }));
      } else {
        is_blank(term) ? sink_(id, blank_term(id)) : sink_(id, term);
      }
      return id;
    }));
  }
  for (const auto& [s, p, o] : batch.triples()) {
    triples.push_back({batch_ids_[s], batch_ids_[p], batch_ids_[o]});
  }
}

std::string blank_term(TermId id) { return "_:b" + std::to_string(value_of(id)); }

}  // namespace rdfsum
