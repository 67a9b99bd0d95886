#include "read/turtle/terms.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "rdf/faulty_iri.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "rdf/term_scanner.hpp"
#include "rdf/usual_prefixes.hpp"

namespace rdfsum::turtle {
namespace {

void append_typed(std::string& out, std::string_view text, std::string_view type) {
  out.append("\"").append(text).append("\"^^<http://www.w3.org/2001/XMLSchema#");
  out.append(type).push_back('>');
}

struct Number {
  std::size_t size = 0;
  std::string_view type = {};
};

Number leading_number(std::string_view text) {
  const auto is_at = [&](std::size_t at, std::string_view bytes) {
    return at < text.size() && bytes.find(text[at]) != nowhere;
  };
  const auto after_digits = [&](std::size_t at) {
    while (at < text.size() && is_digit(text[at])) ++at;
    return at;
  };
  const std::size_t start = is_at(0, "+-") ? 1 : 0;
  const std::size_t whole = after_digits(start);
  const std::size_t fraction = is_at(whole, ".") ? after_digits(whole + 1) : whole;
  if (whole == start && fraction <= whole + 1) return {};
  if (is_at(fraction, "eE")) {
    const std::size_t exponent = fraction + (is_at(fraction + 1, "+-") ? 2 : 1);
    if (after_digits(exponent) > exponent) return {after_digits(exponent), "double"};
  }
  return fraction > whole + 1 ? Number{fraction, "decimal"} : Number{whole, "integer"};
}

/// Turtle refuses these even as escapes, unlike N-Triples.
bool has_escaped_delimiter(std::string_view iri) {
  return iri.find('\\') != nowhere &&
         std::ranges::any_of(std::array{"\\u0000", "\\u0020", "\\u003C", "\\u003E"},
                             [&](const char* escape) { return iri.find(escape) != nowhere; });
}

}  // namespace

/// Whether a token of this size is surely not cut by the window's end. If not, the window grows.
bool Terms::is_whole(std::string_view rest, std::size_t size) {
  if (size > max_term_size) fail(term_too_long, Fault::Cure::none);
  return size + Text::margin / 2 < rest.size() || (text_->is_piece() && size < rest.size()) ||
         !text_->grow();
}

/// Takes a token with a scanner. The result lasts until the text is next looked at.
template <class Scan>
std::string_view Terms::scan(const Scan& scan_token) {
  for (;;) {
    const std::string_view rest = text_->here();
    TermScanner scanner{rest, repair_};
    scanner.nest(nested_);
    const std::string_view token = scan_token(scanner);
    if (!is_whole(rest, scanner.offset())) continue;
    if (token.empty()) {
      const std::string_view after = rest.substr(scanner.offset());
      if (after.size() < 4 && after.find_first_of(" .>\"\r\n") == nowhere) {
        fail(cut_short, Fault::Cure::skipping, after.empty() ? 0 : scanner.offset());
      }
      fail(scanner.problem(), scanner.mendable() ? Fault::Cure::repair : Fault::Cure::skipping,
           scanner.offset());
    }
    for (const std::string_view kind : scanner.repairs()) {
      statements_->repaired(kind, text_->line());
    }
    text_->skip(scanner.offset());
    return token;
  }
}

void Terms::reference(std::string& out) {
  std::string_view term = scan([&](TermScanner& scanner) { return scanner.reference(scratch_); });
  if (term.data() == scratch_.data() && has_escaped_delimiter(term)) {
    mend(repair::iri_characters, "an IRI cannot hold a space or a bracket, even as an escape");
    term = scratch_ = mended_iri_term(term);
  }
  if (is_absolute(term.substr(1))) {
    out += term;
  } else if (declarations_->base.empty()) {
    fail(relative_iri);
  } else {
    out.append("<").append(resolve_iri(declarations_->base, iri_of(term))).push_back('>');
  }
}

bool Terms::prefixed_name(std::string& out, NamePlace place) {
  for (const std::size_t start = out.size();; out.resize(start)) {
    const std::string_view rest = text_->here();
    const std::string_view prefix = leading_word(rest);
    if (!is_whole(rest, prefix.size())) continue;
    if (!rest.substr(prefix.size()).starts_with(':')) return false;

    const auto declared = declarations_->prefixes.find(prefix);
    const bool is_declared = declared != declarations_->prefixes.end();
    out += '<';
    out += is_declared ? declared->second : usual_namespace(prefix).value_or("");
    const LocalPart local = append_local_part(out, rest.substr(prefix.size() + 1), place);
    out += '>';
    const std::size_t size = prefix.size() + 1 + local.size;
    if (!is_whole(rest, size)) continue;

    if (!is_declared) {
      const auto cause = fmt::format("the prefix '{}:' is not declared", shorten(prefix, 60));
      if (!usual_namespace(prefix)) fail(cause);
      mend(repair::undeclared_prefix, cause);
    }
    if (local.faulty) {
      mend(repair::prefixed_name,
           fmt::format("'{}' has a character that a prefixed name cannot hold",
                       printable(shorten(rest.substr(0, size), 60))));
    }
    text_->skip(size);
    return true;
  }
}

bool Terms::iri(std::string& out, NamePlace place) {
  const std::string_view rest = text_->rest();
  if (!is_iri(rest)) return !rest.empty() && prefixed_name(out, place);
  reference(out);
  return true;
}

bool Terms::blank(std::string& out) {
  const std::string_view rest = text_->rest();
  if (rest.starts_with("_:")) {
    out += scan([](TermScanner& scanner) { return scanner.blank(); });
    for (; text_->here().starts_with(".."); text_->skip(1)) out += '.';
    return true;
  }
  if (!rest.starts_with('[')) return false;
  out += unwritten_blank(text_->offset());
  text_->skip(1);
  expect("]", "']', since a blank node has no properties here");
  return true;
}

bool Terms::number(std::string& out) {
  for (;;) {
    const std::string_view rest = text_->here();
    const auto [size, type] = leading_number(rest);
    if (size == 0) return false;
    if (!is_whole(rest, size)) continue;
    append_typed(out, rest.substr(0, size), type);
    text_->skip(size);
    return true;
  }
}

bool Terms::literal(std::string& out, NamePlace place) {
  const std::string_view rest = text_->rest();
  if (rest.empty()) return false;
  if (rest.front() == '"' || rest.front() == '\'') {
    out += scan([&](TermScanner& scanner) { return scanner.turtle_string(scratch_); });
    language_or_datatype(out, place);
    return true;
  }
  if (rest.front() != 't' && rest.front() != 'f') return number(out);
  // In `true.:s`, a statement ends. Prefixes such as `true.x:` are looked up first.
  const std::string_view word = leading_word(rest);
  const std::string_view value = rest.front() == 't' ? "true" : "false";
  if (!rest.starts_with(value) || (word != value && is_letter(word[value.size()])) ||
      (rest.substr(word.size()).starts_with(':') && declarations_->prefixes.contains(word))) {
    return false;
  }
  append_typed(out, value, "boolean");
  text_->skip(value.size());
  return true;
}

void Terms::language_or_datatype(std::string& out, NamePlace place) {
  const std::uint64_t end = text_->offset();
  const std::string_view rest = text_->rest();
  // After a space, this is rather a directive that follows a statement without its dot.
  if (rest.starts_with('@') && (text_->offset() == end || !rest.starts_with("@prefix"))) {
    out += scan([&](TermScanner& scanner) { return scanner.language(scratch_); });
  } else if (take("^^")) {
    const std::size_t size = out.size();
    out += "^^";
    if (!iri(out, place)) expected("a datatype's IRI after '^^'");
    if (std::string_view{out}.substr(size + 2) == xsd_string) out.resize(size);
  }
}

std::string_view Terms::keyword() {
  const std::string_view rest = text_->rest();
  const std::string_view word = leading_word(rest.substr(0, Text::margin / 2));
  return rest.substr(word.size()).starts_with(':') ? "" : word;
}

Declarations& Terms::own_declarations() {
  if (owned_ == nullptr) {
    auto copy = std::make_shared<Declarations>(*declarations_);
    owned_ = copy.get();
    declarations_ = std::move(copy);
  }
  return *owned_;
}

void Terms::declare_prefix() {
  const std::string prefix{leading_word(text_->rest().substr(0, Text::margin / 2))};
  if (!take(prefix + ":")) expected("a prefix, such as ex:");
  std::string term;
  try {
    if (!is_iri(text_->rest())) expected("the prefix's <IRI>");
    reference(term);
  } catch (const Fault&) {
    // If the declaration is skipped, an earlier one must not give the wrong IRIs.
    own_declarations().prefixes.erase(prefix);
    throw;
  }
  const std::string space{iri_of(term)};
  const auto known = declarations_->prefixes.find(prefix);
  if (known != declarations_->prefixes.end() && known->second == space) return;
  own_declarations().prefixes[prefix] = space;
  statements_->declared(prefix, space);
}

void Terms::declare_base() {
  std::string term;
  try {
    if (!is_iri(text_->rest())) expected("the base's <IRI>");
    const bool relative = !is_absolute(text_->rest().substr(1));
    reference(term);
    if (relative && term.size() > max_base_size) fail(base_too_long);
  } catch (const Fault&) {
    own_declarations().base.clear();
    throw;
  }
  if (declarations_->base != iri_of(term)) own_declarations().base = iri_of(term);
}

void Terms::version() {
  const std::string_view rest = text_->rest();
  if ((!rest.starts_with('"') && !rest.starts_with('\'')) || rest.starts_with(R"(""")") ||
      rest.starts_with("'''")) {
    expected("a version, such as \"1.2\"");
  }
  scan([&](TermScanner& scanner) { return scanner.turtle_string(scratch_); });
}

void Terms::mend(std::string_view kind, std::string_view cause) {
  if (!repair_) fail(cause, Fault::Cure::repair);
  statements_->repaired(kind, text_->line());
}

void Terms::fail(std::string_view cause, Fault::Cure cure, std::size_t ahead) {
  throw Fault{text_->mistake(std::string{cause}, ahead), cure};
}

void Terms::expected(std::string_view what) {
  const std::string_view rest = text_->rest();
  if (rest.empty() && !text_->grow()) fail(cut_short);
  if (first_character(rest).length == 0) fail(not_utf8);
  const std::string_view near = rest.substr(0, 200);
  fail(fmt::format("expected {}, and found '{}'", what,
                   printable(shorten(near.substr(0, near.find_first_of(" \t\r\n")), 30))));
}

}  // namespace rdfsum::turtle
