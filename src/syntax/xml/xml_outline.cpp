#include "syntax/xml/xml_outline.hpp"

#include <charconv>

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
  if (form == Form::vocabulary) text_ += '/';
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

std::string XmlOutline::term(std::string_view found) const {
  if (found.starts_with(before_name)) found.remove_prefix(before_name.size());
  if (!found.starts_with('n')) return {};
  std::uint64_t number = 0;
  const char* const end = found.data() + found.size();
  const char* const rest = std::from_chars(found.data() + 1, end, number).ptr;
  std::string term = terms_.at(Token{number});
  // What follows a vocabulary is an XML name, which needs no escapes in an IRI.
  if (rest != end) term.insert(term.size() - 1, std::string_view{rest + 1, end});
  return term;
}

std::int64_t XmlOutline::document_line(int outline_line) const {
  const std::uint32_t index = static_cast<std::uint32_t>(outline_line) - first_line_;
  return index < lines_.size() ? lines_[index] : 0;
}

}  // namespace rdfsum
