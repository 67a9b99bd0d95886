// What is inside a statement: properties, objects, lists, and the triples about triples.

#include <algorithm>

#include "rdf/term.hpp"
#include "rdf/triple_term.hpp"
#include "read/turtle/parser.hpp"

namespace rdfsum::turtle {
namespace {

constexpr std::string_view owl_same_as = "<http://www.w3.org/2002/07/owl#sameAs>";

constexpr std::string_view an_object =
    "an object: an <IRI>, a prefixed name, a blank node or a literal";

/// A statement that may be skipped is held whole.
constexpr std::size_t max_statement_size = std::size_t{1} << 30U;

}  // namespace

class Parser::Level {
 public:
  explicit Level(Parser& parser) : depth_{&parser.depth_} {
    if (*depth_ == max_nesting) parser.terms_.fail(nested_too_deep);
    ++*depth_;
  }
  Level(const Level&) = delete;
  Level& operator=(const Level&) = delete;
  ~Level() { --*depth_; }

 private:
  int* depth_;
};

void Parser::add(std::string_view subject, std::string_view predicate, std::string_view object) {
  if (std::max({subject.size(), predicate.size(), object.size()}) > max_term_size) {
    terms_.fail(term_too_long, Fault::Cure::none);
  }
  if (statements_->batch().full()) {
    if (text_->is_piece()) {
      when_full_();
    } else if (!options_->skip_invalid && quads_ != true) {
      statements_->keep(graph_.value_or(""));
      when_full_();
    } else if (statements_->batch().bytes() > max_statement_size) {
      terms_.fail("a statement is over the limit of 1 GB that holds with --skip-invalid",
                  Fault::Cure::none);
    }
  }
  statements_->add(subject, predicate, object);
}

/// Whether there was just one property, with one object.
bool Parser::properties(const std::string& subject) {
  std::string predicate;
  std::string value;
  for (bool single = true;; single = false) {
    predicate.clear();
    verb(predicate);
    for (;; single = false) {
      object(subject, predicate, value, NamePlace::alone);
      annotations(subject, predicate, value);
      if (!terms_.take(",")) break;
    }
    if (!terms_.take(";")) return single;
    while (terms_.take(";")) {
    }
    const std::string_view rest = text_->rest();
    if (rest.empty() || std::string_view{".]}|"}.find(rest.front()) != std::string_view::npos) {
      return false;
    }
  }
}

void Parser::verb(std::string& out) {
  if (terms_.iri(out, NamePlace::property)) return;
  const std::string_view rest = text_->rest();
  if (terms_.keyword() == "a") {
    out += rdf_type;
  } else if (rest.starts_with('=') && !rest.starts_with("=>")) {
    terms_.mend(repair::equals, "'=' is N3, and not Turtle");
    out += owl_same_as;
  } else {
    terms_.expected("a property: an <IRI>, a prefixed name or 'a'");
  }
  text_->skip(1);
}

/// Gives the object, and adds the triple before any that are nested in it. A list that is a subject
/// has no such triple.
void Parser::object(std::string_view subject, std::string_view predicate, std::string& out,
                    NamePlace place) {
  const std::string_view rest = text_->rest();
  if (rest.starts_with('[')) {
    out = unwritten_blank(text_->offset());
    add(subject, predicate, out);
    brackets(out);
  } else if (rest.starts_with('(')) {
    const Level level{*this};
    out = unwritten_blank(text_->offset(), 'l');
    text_->skip(1);
    const bool empty = terms_.take(")");
    if (empty) out = rdf_nil;
    if (!subject.empty()) add(subject, predicate, out);
    if (!empty) list_items(out);
  } else {
    out.clear();
    if (!quotable_object(out, place, true)) terms_.expected(an_object);
    add(subject, predicate, out);
  }
}

/// Whether there were properties between them.
bool Parser::brackets(const std::string& node) {
  const Level level{*this};
  text_->skip(1);
  if (terms_.take("]")) return false;
  properties(node);
  terms_.expect("]", "',', ';' or ']'");
  return true;
}

void Parser::list_items(std::string cell) {
  for (std::string item;;) {
    object(cell, rdf_first, item, NamePlace::in_list);
    if (terms_.take(")")) return add(cell, rdf_rest, rdf_nil);
    std::string next = unwritten_blank(text_->offset(), 'c');
    add(cell, rdf_rest, next);
    cell = std::move(next);
  }
}

bool Parser::resource(std::string& out) { return terms_.iri(out) || terms_.blank(out); }

bool Parser::quotable_object(std::string& out, NamePlace place, bool may_reify) {
  const std::string_view rest = text_->rest();
  if (rest.starts_with("<<(")) {
    triple_term(out);
  } else if (rest.starts_with("<<") && may_reify) {
    reified_triple(out);
  } else {
    return terms_.literal(out, place) || terms_.iri(out, place) || terms_.blank(out);
  }
  return true;
}

void Parser::triple_term(std::string& out) {
  const Level level{*this};
  const bool nested = terms_.nest(true);
  text_->skip(3);
  out += "<<( ";
  if (!resource(out)) terms_.expected("the subject of a triple term: an IRI or a blank node");
  out += ' ';
  verb(out);
  out += ' ';
  if (out.size() > max_term_size) terms_.fail(term_too_long, Fault::Cure::none);
  if (!quotable_object(out, NamePlace::alone, false)) terms_.expected(an_object);
  terms_.expect(")>>", "')>>' to end the triple term");
  out += " )>>";
  terms_.nest(nested);
}

/// Appends the reifier.
void Parser::reified_triple(std::string& out) {
  const Level level{*this};
  const bool nested = terms_.nest(true);
  const std::uint64_t offset = text_->offset();
  text_->skip(2);
  std::string term = "<<( ";
  if (const auto rest = text_->rest(); rest.starts_with("<<") && !rest.starts_with("<<(")) {
    reified_triple(term);
  } else if (!resource(term)) {
    terms_.expected("the subject of a reified triple: an IRI or a blank node");
  }
  term += ' ';
  verb(term);
  term += ' ';
  if (!quotable_object(term, NamePlace::alone, true)) terms_.expected(an_object);
  term += " )>>";
  std::string reifier;
  if (!terms_.take("~") || !resource(reifier)) reifier = unwritten_blank(offset);
  terms_.expect(">>", "'>>' to end the reified triple");
  terms_.nest(nested);
  add(reifier, rdf_reifies, term);
  out += reifier;
}

void Parser::annotations(const std::string& subject, const std::string& predicate,
                         const std::string& object) {
  // A block is about the reifier just before it, or else about a new one.
  for (std::string reifier;;) {
    const std::string_view rest = text_->rest();
    const bool is_block = rest.starts_with("{|");
    if (!is_block && !rest.starts_with('~')) return;
    const std::uint64_t offset = text_->offset();
    text_->skip(is_block ? 2 : 1);
    if (!is_block || reifier.empty()) {
      reifier.clear();
      if (is_block || !resource(reifier)) reifier = unwritten_blank(offset);
      add(reifier, rdf_reifies, rdfsum::triple_term(subject, predicate, object));
    }
    if (!is_block) continue;
    const Level level{*this};
    properties(reifier);
    terms_.expect("|}", "',', ';' or '|}'");
    reifier.clear();
  }
}

}  // namespace rdfsum::turtle
