#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>

#include "read/document.hpp"
#include "read/jsonld/item.hpp"
#include "read/jsonld/pending_report.hpp"

namespace rdfsum::jsonld {

/// A term, or `nullopt` if the standard drops the term, and with it each statement that it is in.
using MaybeTerm = std::optional<std::string>;

/// The name of the default graph.
inline MaybeTerm default_graph() { return ""; }

/// Turns expanded objects into triples. Nodes are not merged first, as the store drops repeats.
class Emitter {
 public:
  Emitter(const Document& document, PendingReport& pending);

  /// Adds an item that is not the value of a property. Gives the item's term, if it is a node.
  MaybeTerm add(const Item& item, const MaybeTerm& graph);
  /// The term for an IRI or a blank node's label.
  MaybeTerm resource(const std::string& name, Place place, bool is_property = false);
  /// Must be called for each top-level value of the file.
  void begin_document(std::int64_t line) {
    ++documents_;
    line_ = line;
  }

  void flush() { batcher_.flush(); }

  /// Whether any triple has been handed on.
  [[nodiscard]] bool has_delivered() const { return has_delivered_; }
  [[nodiscard]] std::int64_t in_default_graph() const { return in_default_graph_; }

 private:
  MaybeTerm node(const Item& item, const MaybeTerm& graph);
  MaybeTerm object(const Item& item, const MaybeTerm& graph, bool is_linked);
  MaybeTerm literal(const Item& item);
  std::string new_blank();
  std::string labelled(std::string_view label);
  void emit(const MaybeTerm& subject, const MaybeTerm& property, const MaybeTerm& object,
            const MaybeTerm& graph);

  const Document* document_;
  PendingReport* pending_;
  Batcher batcher_;
  std::uint64_t blanks_ = 0;
  std::uint64_t documents_ = 0;
  std::int64_t line_ = 1;
  /// Maps the hash of each of the file's first blank labels to the last document that had the
  /// label.
  std::unordered_map<std::uint64_t, std::uint64_t> labels_;
  std::int64_t in_default_graph_ = 0;
  bool has_delivered_ = false;
};

}  // namespace rdfsum::jsonld
