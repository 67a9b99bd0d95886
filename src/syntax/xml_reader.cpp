#include <fmt/core.h>
#include <raptor2.h>

#include <algorithm>
#include <cstring>
#include <exception>

#include "base/handle.hpp"
#include "input/transcode.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "syntax/document.hpp"
#include "syntax/xml_guard.hpp"

namespace rdfsum {
namespace {

/// Raptor wants a base, so this one stands in for none, and must not show in any IRI.
constexpr std::string_view no_base = "rdfsum-no-base://none/";

std::string_view text_of(const unsigned char* text) {
  return text == nullptr ? std::string_view{} : reinterpret_cast<const char*>(text);
}

const unsigned char* bytes_of(std::string_view text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}

class XmlReader {
 public:
  explicit XmlReader(const Document& document)
      : document_{&document},
        guard_{document.text.name()},
        batcher_{document.scope, document.sink} {
    if (!world_) throw std::bad_alloc{};
    raptor_world_set_log_handler(world_.get(), this, on_message);
    raptor_world_set_generate_bnodeid_handler(world_.get(), this, name_blank);
    raptor_world_set_flag(world_.get(), RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
    parser_.reset(raptor_new_parser(world_.get(), "rdfxml"));
    if (!parser_) throw Error{"this build of Raptor has no RDF/XML parser"};
    raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_NO_NET, nullptr, 1);
    raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_NO_FILE, nullptr, 1);
    raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, nullptr, 0);
    raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_ALLOW_BAGID, nullptr, 0);
    raptor_parser_set_statement_handler(parser_.get(), this, on_statement);
    raptor_parser_set_namespace_handler(parser_.get(), this, on_namespace);
  }

  void read() {
    const std::string base{document_->base.empty() ? no_base : document_->base};
    const Handle<raptor_uri, raptor_free_uri> base_uri{
        raptor_new_uri(world_.get(), bytes_of(base))};
    check(raptor_parser_parse_start(parser_.get(), base_uri.get()));
    drop_declared_encoding(document_->text);
    std::string buffer(1U << 20U, '\0');
    while (const std::size_t size = document_->text.read(buffer)) parse({buffer.data(), size});
    parse({});
    check(raptor_parser_parse_chunk(parser_.get(), nullptr, 0, 1));
    batcher_.flush();
    document_->report.syntaxes.insert(Syntax::rdfxml);
  }

 private:
  /// Raptor drops xml:lang from a literal that is written as an attribute. So it gets the text up
  /// to each change of language separately, and we know the language of what it then finds.
  void parse(std::string_view piece) {
    std::size_t done = 0;
    const auto parse_up_to = [&](std::size_t end) {
      if (end > done) {
        check(
            raptor_parser_parse_chunk(parser_.get(), bytes_of(piece.substr(done)), end - done, 0));
      }
      done = std::max(done, end);
    };
    for (auto& [offset, language] : guard_.check(piece)) {
      parse_up_to(std::min(offset, piece.size()));
      language_ = std::move(language);
      std::replace(language_.begin(), language_.end(), '_', '-');
    }
    parse_up_to(piece.size());
  }

  void check(int status) const {
    if (failure_) std::rethrow_exception(failure_);
    if (status != 0) throw error("this is not valid RDF/XML");
  }

  /// Runs a callback's work, and keeps its exception from passing through C.
  template <class Work>
  static void guarded(void* self, const Work& work) {
    auto& reader = *static_cast<XmlReader*>(self);
    if (reader.failure_) return;
    try {
      work(reader);
    } catch (...) {
      reader.failure_ = std::current_exception();
      if (reader.parser_) raptor_parser_parse_abort(reader.parser_.get());
    }
  }

  static void on_message(void* self, raptor_log_message* message) {
    guarded(self, [&](const XmlReader& reader) {
      // Raptor only warns of rdf:aboutEach, and skips the statements.
      const bool loses_triples =
          std::string_view{message->text}.find("aboutEach") != std::string_view::npos;
      if (message->level < RAPTOR_LOG_LEVEL_ERROR && !loses_triples) return;
      throw reader.error(message->text, message->locator);
    });
  }

  /// Raptor's own names would merge with a written rdf:nodeID="genid1". No written one has
  /// brackets.
  static unsigned char* name_blank(void* self, unsigned char* written) {
    if (written != nullptr) return written;
    const std::string name = fmt::format("[{}]", ++static_cast<XmlReader*>(self)->blanks_);
    void* const copy = raptor_alloc_memory(name.size() + 1);
    if (copy != nullptr) std::memcpy(copy, name.c_str(), name.size() + 1);
    return static_cast<unsigned char*>(copy);
  }

  static void on_namespace(void* self, raptor_namespace* declared) {
    guarded(self, [&](const XmlReader& reader) {
      raptor_uri* const iri = raptor_namespace_get_uri(declared);
      if (iri == nullptr) return;
      reader.document_->report.prefixes.emplace(
          text_of(raptor_namespace_get_prefix(declared)),
          iri_of(iri_term(text_of(raptor_uri_as_string(iri)))));
    });
  }

  static void on_statement(void* self, raptor_statement* statement) {
    guarded(self, [&](XmlReader& reader) {
      if (!reader.document_->options.graph.empty()) {
        ++reader.document_->report.in_other_graphs;
        return;
      }
      reader.batcher_.add(reader.term(*statement->subject), reader.term(*statement->predicate),
                          reader.term(*statement->object));
    });
  }

  std::string iri(raptor_uri* uri) const {
    const std::string_view text = text_of(raptor_uri_as_string(uri));
    if (!is_absolute(text) || text.starts_with(no_base.substr(0, no_base.find('/')))) {
      throw error(relative_iri);
    }
    return iri_term(text);
  }

  [[nodiscard]] std::string term(const raptor_term& term) const {
    if (term.type == RAPTOR_TERM_TYPE_URI) return iri(term.value.uri);
    if (term.type == RAPTOR_TERM_TYPE_BLANK) {
      return fmt::format("_:{}", text_of(term.value.blank.string));
    }
    const raptor_term_literal_value& literal = term.value.literal;
    const bool plain = literal.language == nullptr && literal.datatype == nullptr;
    const std::string_view language = plain ? language_ : text_of(literal.language);
    if (!language.empty() && !is_language_tag(language)) {
      throw error(fmt::format("xml:lang=\"{}\" is not a language tag", language));
    }
    std::string spelled = literal_term(text_of(literal.string), language,
                                       literal.datatype != nullptr ? iri(literal.datatype) : "");
    if (spelled.size() > max_term_size) throw error(term_too_long);
    return spelled;
  }

  [[nodiscard]] SyntaxError error(std::string_view cause,
                                  const raptor_locator* at = nullptr) const {
    if (at == nullptr && parser_) at = raptor_parser_get_locator(parser_.get());
    return guard_.error(at != nullptr ? at->line : 0, 0, cause);
  }

  const Document* document_;
  XmlGuard guard_;
  Batcher batcher_;
  std::exception_ptr failure_;
  std::string language_;
  std::uint64_t blanks_ = 0;
  Handle<raptor_world, raptor_free_world> world_{raptor_new_world()};
  Handle<raptor_parser, raptor_free_parser> parser_;
};

}  // namespace

void read_rdfxml(const Document& document) { XmlReader{document}.read(); }

}  // namespace rdfsum
