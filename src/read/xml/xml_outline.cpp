#include "read/xml/xml_outline.hpp"

#include <charconv>

#include "rdf/term.hpp"

namespace rdfsum {
namespace {

constexpr std::string_view before_name = "t://t/#";
static_assert(before_name.starts_with(XmlOutline::base));

}  // namespace

XmlOutline::Token XmlOutline::keep(std::string term) {
  const Token token{++tokens_};
  kept_bytes_ += term.size();
  terms_.emplace(token, std::move(term));
  return token;
}

void XmlOutline::write(Token token, Form form) {
  if (form != Form::name) text_ += before_name;
  text_ += 'n';
  text_ += std::to_string(static_cast<std::uint64_t>(token));
}

void XmlOutline::write_name(std::string_view vocabulary, std::string_view local,
                            std::size_t ordinal) {
  auto known = vocabulary_numbers_.find(vocabulary);
  if (known == vocabulary_numbers_.end()) {
    known = vocabulary_numbers_.emplace(vocabulary, vocabularies_.size()).first;
    vocabularies_.push_back(iri_term(vocabulary));
  }
  text_.append("t:v").append(std::to_string(known->second));
  if (ordinal > 0) text_.append("-").append(std::to_string(ordinal));
  text_.append(".").append(local);
}

void XmlOutline::end_tag(std::int64_t line) {
  constexpr std::size_t piece_size = 1U << 16U;
  text_ += "\n>";
  lines_.push_back(line);
  if (text_.size() + kept_bytes_ >= piece_size) flush();
}

void XmlOutline::flush() {
  if (lines_.empty()) return;
  parse_(text_);
  text_.clear();
  kept_bytes_ = 0;
  first_line_ += static_cast<std::uint32_t>(lines_.size());
  lines_.clear();
  for (const Token token : expiring_) terms_.erase(token);
  expiring_.swap(released_);
  released_.clear();
}

void XmlOutline::clear() { *this = XmlOutline{std::move(parse_)}; }

std::string XmlOutline::term(std::string_view found) const {
  if (found.starts_with(before_name)) found.remove_prefix(before_name.size());
  if (!found.starts_with('n') && !found.starts_with('v')) return {};
  std::uint64_t number = 0;
  std::from_chars(found.data() + 1, found.data() + found.size(), number);
  if (found.starts_with('n')) return terms_.at(Token{number});
  // What follows a vocabulary is an XML name, which needs no escapes in an IRI.
  std::string term = vocabularies_.at(number);
  term.insert(term.size() - 1, found.substr(found.find('.') + 1));
  return term;
}

std::int64_t XmlOutline::document_line(int outline_line) const {
  const std::uint32_t index = static_cast<std::uint32_t>(outline_line) - first_line_;
  return index < lines_.size() ? lines_[index] : 0;
}

}  // namespace rdfsum
