#include "rdf/term.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "rdf/escape.hpp"

namespace rdfsum {
namespace {

template <bool (*fits)(char)>
void append_escaped(std::string& out, std::string_view text, std::string_view with_letters) {
  static constexpr auto table = [] {
    std::array<bool, 256> fitting{};
    for (std::size_t byte = 0; byte < fitting.size(); ++byte) {
      fitting.at(byte) = fits(static_cast<char>(byte));
    }
    return fitting;
  }();
  constexpr std::string_view letters = "\"\\nrtbf";
  for (;;) {
    const auto* const special = std::find_if(
        text.begin(), text.end(), [](char c) { return !table.at(static_cast<unsigned char>(c)); });
    out.append(text.begin(), special);
    if (special == text.end()) return;
    if (const std::size_t letter = with_letters.find(*special); letter != std::string_view::npos) {
      out += {'\\', letters[letter]};
    } else {
      out += fmt::format("\\u{:04X}", static_cast<unsigned char>(*special));
    }
    text = {special + 1, text.end()};
  }
}

}  // namespace

void append_iri_text(std::string& out, std::string_view text) {
  append_escaped<fits_in_iri>(out, text, "");
}

void append_literal_text(std::string& out, std::string_view text) {
  append_escaped<fits_in_literal>(out, text, "\"\\\n\r\t\b\f");
}

std::string iri_term(std::string_view iri) {
  std::string term;
  term.reserve(iri.size() + 2);
  term += '<';
  append_iri_text(term, iri);
  term += '>';
  return term;
}

std::string literal_term(std::string_view text, std::string_view language,
                         std::string_view datatype) {
  std::string term;
  term.reserve(text.size() + language.size() + datatype.size() + 4);
  term += '"';
  append_literal_text(term, text);
  term += '"';
  if (!language.empty()) {
    term.append("@").append(lower_case(language));
  } else if (!datatype.empty() && datatype != xsd_string) {
    term.append("^^").append(datatype);
  }
  return term;
}

Literal split_literal(std::string_view term) {
  const std::size_t close = term.rfind('"');
  const std::string_view escaped = term.substr(1, close - 1);
  const std::string_view rest = term.substr(close + 1);
  if (rest.starts_with('@')) {
    const std::string_view language = rest.substr(1, rest.find("--") - 1);
    return {escaped, language,
            language.size() + 1 < rest.size() ? rdf_dir_lang_string : rdf_lang_string};
  }
  return {escaped, {}, rest.empty() ? xsd_string : rest.substr(2)};
}

std::string unescaped(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 0; (at = text.find('\\')) != std::string_view::npos;) {
    decoded += text.substr(0, at);
    const Escape escape = read_escape(text.substr(at));
    append_utf8(decoded, escape.problem.empty() ? escape.code : U'\\');
    text.remove_prefix(at + std::max<std::size_t>(escape.length, 1));
  }
  return decoded.append(text);
}

bool is_language_tag(std::string_view tag) {
  bool in_first_part = true;
  char previous = '-';
  for (const char c : tag) {
    if (c == '-') {
      if (previous == '-') return false;
      in_first_part = false;
    } else if (!is_letter(c) && (in_first_part || !is_digit(c))) {
      return false;
    }
    previous = c;
  }
  return previous != '-';
}

}  // namespace rdfsum
