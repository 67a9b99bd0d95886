#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/jsonld/contexts.hpp"
#include "read/jsonld/emitter.hpp"
#include "read/jsonld/expansion.hpp"

namespace rdfsum::jsonld {

/// A top-level object, without the elements of its `@graph`.
struct Head {
  struct Member {
    std::string key;
    Piece value;
  };

  std::int64_t line = 1;
  /// Only an object outside any array can stand for the default graph.
  bool is_document = false;
  std::optional<Piece> context = {};
  std::vector<Member> members = {};
  /// The key that stands for `@graph`, whose elements are read separately; empty if there is none.
  std::string graph_key = {};
};

/// The context and the graph in which the elements of an array or of a `@graph` are read.
struct Frame {
  ContextPtr context;
  MaybeTerm graph;
};

/// Takes one file's records from their text to their triples. A record that throws a Fault of the
/// kind `record` has added nothing.
class Records {
 public:
  Records(const Document& document, RemoteContexts& remote);

  [[nodiscard]] Frame top() const { return {outermost_, default_graph()}; }
  [[nodiscard]] Emitter& emitter() { return emitter_; }

  void add(const Piece& piece, const Frame& frame);
  /// Adds a head's own triples, and gives the frame for the elements of its `@graph`.
  Frame add(const Head& head);

  /// Whether the key stands for `@graph`, going by the part of the head that has been read.
  bool is_graph_key(const Head& head, const std::string& key);
  /// Gives the frame for the `@graph` of an unfinished head, and adds no triples. Gives `nullopt`
  /// if a usual key that may still come would change which triples are kept.
  std::optional<Frame> foresee(const Head& head);

 private:
  template <class Work>
  auto in_record(std::int64_t line, const Work& work);
  ContextPtr context_of(const Head& head);
  Expanded expand_head(const Head& head, Json& object, Layout& layout);

  const Document* document_;
  Contexts contexts_;
  PendingReport pending_;
  Emitter emitter_;
  /// The initial context, with any that the server named.
  ContextPtr outermost_;
  /// The last head's context, which is not even parsed again if the next has the same text.
  Piece last_text_{"", 0};
  ContextPtr last_context_;
  std::optional<Fault> last_fault_;
};

}  // namespace rdfsum::jsonld
