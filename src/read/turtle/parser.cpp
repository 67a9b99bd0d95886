// Directives, statements and graphs. What is inside a statement is in triples.cpp.

#include "read/turtle/parser.hpp"

#include "base/text.hpp"
#include "rdf/term.hpp"
#include "read/turtle/recovery.hpp"

namespace rdfsum::turtle {
namespace {

constexpr std::string_view a_subject = "a subject: an <IRI>, a prefixed name or a blank node";

bool is_word(std::string_view word, std::string_view lower) {
  return word.size() == lower.size() && lower_case(word) == lower;
}

}  // namespace

Parser::Parser(const Document& document, Text& text, const State& state, Statements& statements,
               std::function<void()> when_full)
    : options_{&document.options},
      text_{&text},
      terms_{text, state.declarations, document.options.repair, statements},
      statements_{&statements},
      when_full_{std::move(when_full)},
      graph_{state.graph},
      quads_{state.quads} {}

bool Parser::next() {
  const std::string_view rest = text_->rest();
  if (rest.empty()) {
    if (graph_ && !text_->is_piece()) {
      Mistake mistake = text_->mistake_at_end("the file is cut short: it ends inside a graph");
      if (!options_->skip_invalid) throw Fault{std::move(mistake), Fault::Cure::skipping};
      statements_->skip(std::move(mistake));
      graph_.reset();
    }
    return false;
  }
  const std::string_view word = terms_.keyword();
  const bool is_directive = !graph_ && (rest.front() == '@' || is_word(word, "prefix") ||
                                        is_word(word, "base") || is_word(word, "version"));
  const auto line = is_directive ? std::optional{text_->line()} : std::nullopt;
  try {
    if (is_directive) {
      directive();
    } else if (graph_ && terms_.take("}")) {
      graph_.reset();
    } else {
      statement();
    }
  } catch (Fault& fault) {
    if (!options_->skip_invalid || fault.cure == Fault::Cure::none) throw;
    recover(fault, line);
  }
  if (statements_->batch().full()) when_full_();
  return true;
}

void Parser::recover(Fault& fault, std::optional<std::int64_t> directive_line) {
  terms_.nest(false);
  if (directive_line) {
    if (text_->line() == *directive_line) skip_directive(*text_);
  } else if (!skip_statement(*text_, graph_.has_value())) {
    fault.mistake.cause += "; a '{' after it is never closed";
    throw Fault{fault.mistake, Fault::Cure::none};
  }
  statements_->skip(std::move(fault.mistake));
}

void Parser::directive() {
  if (options_->syntax == Syntax::ntriples || options_->syntax == Syntax::nquads) {
    terms_.mend(repair::prefixed_quads, "N-Triples and N-Quads have no directives");
  }
  const std::string word = lower_case(terms_.keyword());
  text_->skip(word.size());
  if (word == "prefix" || (word.empty() && terms_.take("@prefix"))) {
    terms_.declare_prefix();
  } else if (word == "base" || (word.empty() && terms_.take("@base"))) {
    terms_.declare_base();
  } else if (word == "version" || terms_.take("@version")) {
    terms_.version();
  } else {
    terms_.expected("@prefix, @base or @version");
  }
  if (word.empty()) terms_.expect(".", "'.' to end the directive");
  statements_->keep({});
}

bool Parser::open_graph(const std::string& name) {
  const std::string_view rest = text_->rest();
  if (graph_ || !rest.starts_with('{') || rest.starts_with("{|") ||
      options_->syntax.value_or(Syntax::trig) != Syntax::trig) {
    return false;
  }
  text_->skip(1);
  graph_ = name;
  quads_ = false;
  statements_->keep({});
  return true;
}

void Parser::statement() {
  std::string subject;
  if (open_graph(subject)) return;
  const std::string_view rest = text_->rest();
  bool needs_properties = true;
  if (!graph_ && is_word(terms_.keyword(), "graph")) {
    text_->skip(std::string_view{"graph"}.size());
    if (!resource(subject)) terms_.expected("a graph's name");
    if (!open_graph(subject)) terms_.expected("'{' to begin a graph of TriG");
    return;
  }
  if (rest.starts_with("<<(")) terms_.fail("a triple term cannot be a subject");
  if (rest.starts_with("<<")) {
    reified_triple(subject);
    needs_properties = false;
  } else if (rest.starts_with('[')) {
    subject = unwritten_blank(text_->offset());
    if (!brackets(subject) && open_graph(subject)) return;
    needs_properties = false;
  } else if (rest.starts_with('(')) {
    object({}, {}, subject, NamePlace::alone);
  } else if (rest.starts_with('"') || rest.starts_with('\'') || is_digit(rest.front())) {
    terms_.fail("a literal cannot be a subject");
  } else {
    if (!resource(subject)) terms_.expected(a_subject);
    if (open_graph(subject)) return;
  }
  const bool ends = text_->rest().starts_with('.') || text_->rest().starts_with('}');
  end_statement((needs_properties || !ends) && properties(subject));
}

void Parser::end_statement(bool single_triple) {
  if (terms_.take(".") || (graph_ && text_->rest().starts_with('}'))) {
    if (!quads_) quads_ = false;
    return statements_->keep(graph_ ? std::string_view{*graph_} : "");
  }
  const std::string_view rest = text_->rest();
  const bool may_be_graph =
      is_iri(rest) || is_blank(rest) || rest.substr(leading_word(rest).size()).starts_with(':');
  if (graph_ || !single_triple || !quads_.value_or(true) || !may_be_graph) {
    terms_.expected(graph_ ? "',', ';', '.' or '}'" : "',', ';' or '.'");
  }
  terms_.mend(repair::prefixed_quads,
              "expected ',', ';' or '.', and found a fourth term, as in N-Quads");
  std::string graph;
  resource(graph);
  terms_.expect(".", "'.' to end the statement");
  quads_ = true;
  statements_->keep(graph);
}

}  // namespace rdfsum::turtle
