#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "base/digest.hpp"
#include "read/jsonld/fault.hpp"

namespace rdfsum::jsonld {

/// A context as it is written in a term's definition.
struct ScopedContext {
  std::shared_ptr<const Json> json;
  std::string url;  ///< the URL of the document that holds the context
  Digest text;

  bool operator==(const ScopedContext& other) const { return text == other.text; }
};

/// What `@container` says.
struct Container {
  bool graph = false, id = false, index = false, language = false;
  bool list = false, set = false, type = false;

  bool operator==(const Container&) const = default;
};

/// A string, or JSON's null.
using Nullable = std::optional<std::string>;

/// What a context says of a term.
struct Definition {
  Nullable iri;  ///< may also be a keyword or a blank node's label
  bool is_prefix = false;
  bool is_protected = false;
  bool is_reverse = false;
  Container container;
  std::string type, index, nest;  ///< each empty if there is none
  std::optional<Nullable> language, direction;
  std::optional<ScopedContext> context;

  bool operator==(const Definition&) const = default;
};

struct Context;
using ContextPtr = std::shared_ptr<const Context>;

/// The standard's active context. It stores only the terms in which it differs from its parent, so
/// that a small context on top of a large one costs little.
struct Context {
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };
  /// Where an IRI stands decides what it may be relative to.
  enum class Relative { to_base, to_vocabulary, to_either };

  /// Contexts that were made in the same way have the same identity.
  Digest identity;
  ContextPtr parent;
  /// The context that nested nodes go back to, if this one does not propagate.
  ContextPtr previous;
  /// A term that maps to `nullopt` hides the parent's definition.
  std::unordered_map<std::string, std::optional<Definition>, Hash, std::equal_to<>> terms;
  std::int64_t protected_terms = 0;
  Nullable base, vocabulary, language, direction;

  /// Makes a context that means the same as `parent`, ready to be changed.
  static Context on_top_of(ContextPtr parent);

  [[nodiscard]] const Definition* find(std::string_view term) const;
  void set(const std::string& term, std::optional<Definition> definition);

  /// Expands a text to an IRI, a keyword or a blank node's label. What cannot be resolved is kept
  /// as it is.
  [[nodiscard]] Nullable expand(std::string_view text, Relative relative) const;
  /// The keyword that a key is or stands for; empty if there is none.
  [[nodiscard]] std::string_view keyword(std::string_view key) const;
};

/// Gives the part before the colon, if the text may be a compact IRI.
std::optional<std::string_view> prefix_of(std::string_view text);

}  // namespace rdfsum::jsonld
