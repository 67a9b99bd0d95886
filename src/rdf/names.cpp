#include "rdf/names.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

/// Without case, spaces and punctuation, so that `hasPart` equals "has part".
std::string letters_of(std::string_view text) {
  std::string letters = lower_case(text);
  std::erase_if(letters, [](char c) {
    return !is_letter(c) && !is_digit(c) && static_cast<unsigned char>(c) < 0x80;
  });
  return letters;
}

}  // namespace

std::string one_line(std::string_view text, std::size_t limit) {
  std::string line;
  for (const char c : shorten(text, 4 * limit)) {
    const bool space = c == ' ' || c == '\t' || c == '\n' || c == '\r';
    if (!space || (!line.empty() && line.back() != ' ')) line += space ? ' ' : c;
  }
  if (line.ends_with(' ')) line.pop_back();
  return shorten(printable(line), limit);
}

std::string_view Names::label(const std::string& term) const {
  const auto found = labels_.find(term);
  return found == labels_.end() ? std::string_view{} : found->second;
}

std::string Names::operator()(const std::string& term, bool apart) const {
  constexpr std::size_t longest = 60;
  const std::string_view text = label(term);
  if (text.empty() || (is_iri(term) && letters_of(text) == letters_of(local_name(term)))) {
    return short_names_(term, apart ? 2 : 1);
  }
  if (!is_iri(term)) return one_line(text, longest);
  return fmt::format("{} ({})", one_line(text, longest),
                     apart ? short_names_(term, 2) : shorten(local_name(term), longest));
}

}  // namespace rdfsum
