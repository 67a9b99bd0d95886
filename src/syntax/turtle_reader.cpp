#include <fmt/core.h>
#include <serd/serd.h>

#include <array>
#include <bit>
#include <cstdarg>
#include <cstdio>
#include <exception>
#include <map>

#include "base/handle.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "syntax/document.hpp"
#include "syntax/turtle_guard.hpp"

namespace rdfsum {
namespace {

std::string_view text_of(const SerdNode& node) {
  return {reinterpret_cast<const char*>(node.buf), node.n_bytes};
}

bool present(const SerdNode* node) { return node != nullptr && node->type != SERD_NOTHING; }

class TurtleReader {
 public:
  TurtleReader(const Document& document, std::int64_t lines_before)
      : document_{&document},
        guard_{document.text, lines_before},
        batcher_{document.scope, document.sink},
        base_{document.base},
        only_graph_{document.options.graph.empty() ? "" : iri_term(document.options.graph)} {}

  void read() {
    const std::optional<Syntax> asked = document_->options.syntax;
    const Handle<SerdReader, serd_reader_free> reader{
        serd_reader_new(asked == Syntax::turtle ? SERD_TURTLE : SERD_TRIG, this, nullptr, on_base,
                        on_prefix, on_statement, nullptr)};
    if (!reader) throw std::bad_alloc{};
    serd_reader_set_strict(reader.get(), true);
    serd_reader_set_error_sink(reader.get(), on_error, this);
    const SerdStatus status =
        serd_reader_read_source(reader.get(), supply, [](void*) { return 0; }, this, nullptr, 1);
    if (failure_) std::rethrow_exception(failure_);
    if (status > SERD_FAILURE || !guard_.ended()) {
      throw guard_.error(guard_.ended() ? cut_short : "this is not valid Turtle");
    }
    batcher_.flush();
    document_->report.syntaxes.insert(asked.value_or(has_graphs_ ? Syntax::trig : Syntax::turtle));
  }

 private:
  /// Runs a callback's work, and keeps its exception from passing through C.
  template <class Work>
  static SerdStatus guarded(void* self, const Work& work) {
    auto& reader = *static_cast<TurtleReader*>(self);
    if (reader.failure_) return SERD_ERR_UNKNOWN;
    try {
      work(reader);
      return SERD_SUCCESS;
    } catch (...) {
      reader.failure_ = std::current_exception();
      return SERD_ERR_UNKNOWN;
    }
  }

  static std::size_t supply(void* out, std::size_t /*size*/, std::size_t /*count*/, void* self) {
    std::optional<char> byte;
    guarded(self, [&](TurtleReader& reader) { byte = reader.guard_.next(); });
    if (!byte) return 0;
    *static_cast<char*>(out) = *byte;
    return 1;
  }

  static SerdStatus on_error(void* self, const SerdError* error) {
    return guarded(self, [&](TurtleReader& reader) {
      if (reader.guard_.ended()) throw reader.guard_.error(cut_short);
      std::array<char, 256> buffer{};
      static_cast<void>(std::vsnprintf(buffer.data(), buffer.size(), error->fmt, *error->args));
      std::string_view cause{buffer.data()};
      while (cause.ends_with('\n')) cause.remove_suffix(1);
      throw reader.guard_.error(cause);
    });
  }

  static SerdStatus on_base(void* self, const SerdNode* iri) {
    return guarded(self, [&](TurtleReader& reader) { reader.base_ = reader.resolve(*iri); });
  }

  static SerdStatus on_prefix(void* self, const SerdNode* name, const SerdNode* iri) {
    return guarded(self, [&](TurtleReader& reader) {
      const std::string prefix{text_of(*name)};
      reader.prefixes_[prefix] = reader.resolve(*iri);
      reader.document_->report.prefixes.emplace(prefix, iri_of(iri_term(reader.prefixes_[prefix])));
    });
  }

  static SerdStatus on_statement(void* self, SerdStatementFlags /*flags*/, const SerdNode* graph,
                                 const SerdNode* subject, const SerdNode* predicate,
                                 const SerdNode* object, const SerdNode* datatype,
                                 const SerdNode* language) {
    return guarded(self, [&](TurtleReader& reader) {
      const std::string s = reader.resource(*subject);
      const std::string p = reader.resource(*predicate);
      const std::string o = object->type == SERD_LITERAL
                                ? reader.literal(*object, datatype, language)
                                : reader.resource(*object);
      if (std::max({s.size(), p.size(), o.size()}) > max_term_size) {
        throw reader.guard_.error(term_too_long);
      }
      if (reader.keeps(graph)) reader.batcher_.add(s, p, o);
    });
  }

  bool keeps(const SerdNode* graph) {
    const std::string name = present(graph) ? resource(*graph) : "";
    has_graphs_ = has_graphs_ || !name.empty();
    if (!only_graph_.empty() && name != only_graph_) {
      ++document_->report.in_other_graphs;
      return false;
    }
    if (!name.empty()) ++document_->report.in_named_graphs;
    return true;
  }

  std::string resolve(const SerdNode& iri) {
    if (base_.empty() && !is_absolute(text_of(iri))) throw guard_.error(relative_iri);
    return resolve_iri(base_, text_of(iri));
  }

  std::string resource(const SerdNode& node) {
    const std::string_view text = text_of(node);
    if (node.type == SERD_URI) return iri_term(resolve(node));
    if (node.type == SERD_BLANK) {
      if (text.starts_with(TurtleGuard::written_label)) return fmt::format("_:{}", text.substr(1));
      // serd's own are b1, b2 and so on. No written label has brackets.
      return fmt::format(fmt::runtime(text.starts_with('b') ? "_:[{}]" : "_:{}"), text);
    }
    const std::size_t colon = text.find(':');
    if (node.type != SERD_CURIE || colon == std::string_view::npos) {
      throw guard_.error(fmt::format("'{}' is neither an IRI nor a prefixed name", text));
    }
    const auto prefix = prefixes_.find(text.substr(0, colon));
    if (prefix == prefixes_.end()) {
      throw guard_.error(fmt::format("the prefix '{}' is not declared", text.substr(0, colon + 1)));
    }
    expanded_.assign(prefix->second).append(text.substr(colon + 1));
    return iri_term(expanded_);
  }

  std::string literal(const SerdNode& node, const SerdNode* datatype, const SerdNode* language) {
    const std::string_view tag = present(language) ? text_of(*language) : "";
    if (present(language) && !is_language_tag(tag)) {
      throw guard_.error(fmt::format("'{}' is not a language tag of RDF 1.1", tag));
    }
    return literal_term(text_of(node), tag, present(datatype) ? resource(*datatype) : "");
  }

  const Document* document_;
  TurtleGuard guard_;
  Batcher batcher_;
  std::string base_;
  std::string only_graph_;
  std::map<std::string, std::string, std::less<>> prefixes_;
  std::string expanded_;
  bool has_graphs_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void read_turtle(const Document& document, std::int64_t lines_before) {
  TurtleReader{document, lines_before}.read();
}

}  // namespace rdfsum
