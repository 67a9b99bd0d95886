#include "read/xml/xml_triples.hpp"

#include <fmt/core.h>

#include <cstring>

#include "rdf/iri.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

std::string_view text_of(const unsigned char* text) {
  return text == nullptr ? std::string_view{} : reinterpret_cast<const char*>(text);
}

const unsigned char* bytes_of(std::string_view text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}

/// Whether Raptor goes on to read the names that it warns of. Other warnings mean lost content.
bool is_harmless(std::string_view warning) {
  const auto says = [&](std::string_view part) {
    return warning.find(part) != std::string_view::npos;
  };
  return says("is an unknown RDF namespaced element") ||
         says("Unknown RDF namespace property attribute") ||
         says("without the RDF namespace has been deprecated");
}

}  // namespace

XmlTriples::XmlTriples(const Document& document, const XmlGuard& guard)
    : document_{&document}, guard_{&guard}, batcher_{document.scope, document.sink} {
  if (!world_) throw std::bad_alloc{};
  raptor_world_set_log_handler(world_.get(), this, on_message);
  raptor_world_set_generate_bnodeid_handler(world_.get(), this, name_blank);
  raptor_world_set_flag(world_.get(), RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
  raptor_world_set_flag(world_.get(), RAPTOR_WORLD_FLAG_URI_INTERNING, 0);
}

void XmlTriples::release() {
  if (!holding_) return;
  outline_.flush();
  holding_ = false;
  for (const auto& [s, p, o] : held_) add(s, p, o);
  held_.clear();
}

void XmlTriples::discard() {
  parser_.reset();
  failure_ = nullptr;
  outline_.clear();
  held_.clear();
  holding_ = false;
}

void XmlTriples::finish() {
  outline_.flush();
  if (parser_) {
    parse(XmlOutline::closing);
    check(raptor_parser_parse_chunk(parser_.get(), nullptr, 0, 1));
  }
  batcher_.flush();
}

void XmlTriples::start() {
  parser_.reset(raptor_new_parser(world_.get(), "rdfxml"));
  if (!parser_) throw Error{"this build of Raptor has no RDF/XML parser"};
  raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_NO_NET, nullptr, 1);
  raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_NO_FILE, nullptr, 1);
  raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_LOAD_EXTERNAL_ENTITIES, nullptr, 0);
  raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_ALLOW_BAGID, nullptr, 0);
  raptor_parser_set_option(parser_.get(), RAPTOR_OPTION_CHECK_RDF_ID, nullptr, 0);
  raptor_parser_set_statement_handler(parser_.get(), this, on_statement);
  const Handle<raptor_uri, raptor_free_uri> base{
      raptor_new_uri(world_.get(), bytes_of(XmlOutline::base))};
  check(raptor_parser_parse_start(parser_.get(), base.get()));
  // Raptor only stores its first piece, and parses that with the second.
  parse("<?xml version='1.0' encoding='UTF-8'?>");
  parse(XmlOutline::opening);
}

void XmlTriples::parse(std::string_view outline) {
  if (!parser_) start();
  check(raptor_parser_parse_chunk(parser_.get(), bytes_of(outline), outline.size(), 0));
}

void XmlTriples::check(int status) const {
  if (failure_) std::rethrow_exception(failure_);
  if (status != 0) throw fault("this is not valid RDF/XML");
}

/// Runs a callback's work, and keeps its exception from passing through C.
template <class Work>
void XmlTriples::guarded(void* self, const Work& work) {
  auto& reader = *static_cast<XmlTriples*>(self);
  if (reader.failure_) return;
  try {
    work(reader);
  } catch (...) {
    reader.failure_ = std::current_exception();
    if (reader.parser_) raptor_parser_parse_abort(reader.parser_.get());
  }
}

void XmlTriples::on_message(void* self, raptor_log_message* message) {
  guarded(self, [&](const XmlTriples& reader) {
    if (message->level < RAPTOR_LOG_LEVEL_ERROR && is_harmless(message->text)) return;
    throw reader.fault(message->text, message->locator);
  });
}

/// No written name has brackets, nor has a token.
unsigned char* XmlTriples::name_blank(void* self, unsigned char* written) {
  if (written != nullptr) return written;
  const std::string name = fmt::format("[{}]", ++static_cast<XmlTriples*>(self)->blanks_);
  void* const copy = raptor_alloc_memory(name.size() + 1);
  if (copy != nullptr) std::memcpy(copy, name.c_str(), name.size() + 1);
  return static_cast<unsigned char*>(copy);
}

void XmlTriples::on_statement(void* self, raptor_statement* statement) {
  guarded(self, [&](XmlTriples& reader) {
    const std::array triple{reader.term(*statement->subject), reader.term(*statement->predicate),
                            reader.term(*statement->object)};
    reader.add(triple[0], triple[1], triple[2]);
  });
}

void XmlTriples::add(std::string_view subject, std::string_view property, std::string_view object) {
  if (holding_) {
    held_.push_back({std::string{subject}, std::string{property}, std::string{object}});
  } else if (document_->options.graph.empty()) {
    batcher_.add(subject, property, object);
  } else {
    ++document_->report.in_other_graphs;
  }
}

std::string XmlTriples::term(const raptor_term& term) const {
  if (term.type == RAPTOR_TERM_TYPE_LITERAL) {
    std::string literal = outline_.term(text_of(term.value.literal.string));
    if (literal.empty()) throw fault("this property element is neither a literal nor a node");
    return literal;
  }
  const bool blank = term.type == RAPTOR_TERM_TYPE_BLANK;
  const std::string_view found =
      text_of(blank ? term.value.blank.string : raptor_uri_as_string(term.value.uri));
  std::string spelled = outline_.term(found);
  if (spelled.empty()) return blank ? fmt::format("_:{}", found) : iri_term(found);
  if (is_iri(spelled) && !is_absolute(iri_of(spelled))) {
    throw fault(fmt::format("the namespace of {} is not an absolute IRI", spelled));
  }
  return spelled;
}

XmlFault XmlTriples::fault(std::string_view cause, const raptor_locator* at) const {
  if (at == nullptr && parser_) at = raptor_parser_get_locator(parser_.get());
  return guard_->fault(cause, at != nullptr ? outline_.document_line(at->line) : 0);
}

}  // namespace rdfsum
