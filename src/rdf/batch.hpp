#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/digest.hpp"

namespace rdfsum {

/// Which document a blank node label belongs to. Documents count from 1.
enum class Scope : std::uint64_t {};

/// A document's scope in which the written labels are those of all such scopes. Readers make the
/// labels of anonymous nodes with a `[`, and those stay the document's own.
constexpr Scope with_shared_labels(Scope scope) {
  return Scope{static_cast<std::uint64_t>(scope) | std::uint64_t{1} << 63U};
}

/// Some triples, with each of their terms spelled and hashed once. Parsers fill batches side by
/// side, which leaves little to the one thread that gives terms their ids.
class Batch {
 public:
  using Index = std::uint32_t;
  using Triple = std::array<Index, 3>;

  explicit Batch(Scope scope, std::size_t expected_bytes = 0);

  /// The blank nodes inside a triple term are interned before it.
  Index intern(std::string_view term);
  void add(Triple triple) { triples_.push_back(triple); }
  void add(std::string_view subject, std::string_view predicate, std::string_view object) {
    add({intern(subject), intern(predicate), intern(object)});
  }

  /// Puts the triples from `first` on, and those to come, in a graph. An empty term is the default
  /// graph.
  void set_graph(std::size_t first, std::string_view graph);
  /// Visits each run of triples that are in one graph, with that graph's term.
  void for_each_graph(
      const std::function<void(std::string_view, std::span<const Triple>)>& visit) const;

  [[nodiscard]] Scope scope() const { return scope_; }
  /// All its terms, one after another.
  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const std::vector<Triple>& triples() const { return triples_; }
  [[nodiscard]] Index term_count() const { return static_cast<Index>(digests_.size()); }
  /// A blank node has the label that its document gave it.
  [[nodiscard]] std::string_view term(Index index) const {
    return {text_.data() + starts_[index], starts_[index + 1] - starts_[index]};
  }
  /// The term's identity across batches: blank nodes of different scopes differ.
  [[nodiscard]] const Digest& identity(Index index) const { return digests_[index]; }

  [[nodiscard]] Digest identity_of(std::string_view term) const;
  /// The batch must have the term.
  [[nodiscard]] Index index_of(std::string_view term) const {
    return slots_[slot_for(identity_of(term))];
  }

  struct Size {
    std::size_t triples = 0;
    Index terms = 0;
  };
  [[nodiscard]] Size size() const { return {triples_.size(), term_count()}; }
  /// Forgets what was added since it had this size.
  void truncate(Size size);

  [[nodiscard]] std::size_t bytes() const {
    return text_.size() + triples_.size() * sizeof(Triple) + digests_.size() * 4 * sizeof(Digest);
  }
  /// Whether it is large enough to hand on.
  [[nodiscard]] bool full() const { return triples_.size() >= 20'000 || text_.size() >= 4'000'000; }

 private:
  static constexpr Index no_term = ~Index{0};

  [[nodiscard]] std::size_t slot_for(const Digest& identity) const;

  Scope scope_;
  std::string text_;
  std::vector<std::size_t> starts_{0};
  std::vector<Digest> digests_;
  /// A hash table of the terms' indexes. Without their digests, it stays in the processor's cache.
  std::vector<Index> slots_;
  std::vector<Triple> triples_;
  /// Each graph with the first triple of its run. Those before any are in the default graph.
  std::vector<std::pair<std::size_t, std::string>> graphs_;
};

/// Takes batches in the order of the input.
using BatchSink = std::function<void(const Batch&)>;

/// Gathers single triples into batches.
class Batcher {
 public:
  Batcher(Scope scope, BatchSink sink) : scope_{scope}, sink_{std::move(sink)}, batch_{scope} {}

  void add(std::string_view subject, std::string_view predicate, std::string_view object,
           std::string_view graph = {});
  /// Hands on what is left.
  void flush();

 private:
  Scope scope_;
  BatchSink sink_;
  Batch batch_;
};

}  // namespace rdfsum
