#include "read/xml/xml_controls.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "base/text.hpp"

namespace rdfsum {
namespace {

constexpr char32_t mark_code = 0xFDD0;
constexpr std::string_view mark = "\xEF\xB7\x90";
/// One letter for each control character, and the last for the mark itself.
constexpr std::string_view letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefg";
constexpr std::size_t longest_reference = 32;

constexpr bool is_forbidden(char32_t code) {
  return code < ' ' && code != '\t' && code != '\n' && code != '\r';
}

/// Reads the character reference that a text begins with. The length is 0 if there is none.
Character first_reference(std::string_view text) {
  if (!text.starts_with("&#")) return {};
  text = text.substr(0, longest_reference);
  const bool hexadecimal = text.starts_with("&#x");
  const char* const end = text.data() + text.size();
  std::uint32_t code = 0;
  const auto [rest, error] =
      std::from_chars(text.data() + (hexadecimal ? 3 : 2), end, code, hexadecimal ? 16 : 10);
  if (error != std::errc{} || rest == end || *rest != ';') return {};
  return {code, static_cast<std::size_t>(rest + 1 - text.data())};
}

bool may_matter(char c) {
  return c == '<' || c == '&' || c == ']' || c == '-' || c == '?' || c == mark.front() ||
         is_forbidden(static_cast<unsigned char>(c));
}

}  // namespace

bool begins_with_control(std::string_view text) {
  const Character first = text.starts_with('&') ? first_reference(text) : first_character(text);
  return first.length > 0 && is_forbidden(first.code);
}

std::string_view XmlControls::hide(std::string_view piece, bool last) {
  waiting_ += piece;
  hidden_.clear();
  std::string_view rest = waiting_;
  for (;;) {
    const std::string_view plain{rest.begin(), std::find_if(rest.begin(), rest.end(), may_matter)};
    hidden_ += plain;
    rest.remove_prefix(plain.size());
    if (rest.empty() || (!last && rest.size() < longest_reference)) break;
    rest.remove_prefix(hide_next(rest));
  }
  waiting_.erase(0, waiting_.size() - rest.size());
  return hidden_;
}

std::size_t XmlControls::hide_next(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 3> sections{
      {{"<![CDATA[", "]]>"}, {"<!--", "-->"}, {"<?", "?>"}}};
  const Character first =
      closer_.empty() && text.starts_with('&') ? first_reference(text) : first_character(text);
  if (first.length > 0 && (is_forbidden(first.code) || first.code == mark_code)) {
    used_ = true;
    hidden_.append(mark).push_back(first.code == mark_code ? letters.back() : letters[first.code]);
    return first.length;
  }
  std::size_t size = 1;
  if (closer_.empty()) {
    for (const auto& [opener, closer] : sections) {
      if (!text.starts_with(opener)) continue;
      closer_ = closer;
      size = opener.size();
    }
  } else if (text.starts_with(closer_)) {
    size = std::exchange(closer_, {}).size();
  }
  hidden_ += text.substr(0, size);
  return size;
}

std::int64_t XmlControls::restore(std::string_view found, std::string& out) {
  std::int64_t controls = 0;
  while (!found.empty()) {
    if (std::exchange(after_mark_, false)) {
      const std::size_t code = letters.find(found.front());
      if (code < letters.size() - 1) {
        out += static_cast<char>(code);
        ++controls;
      } else {
        out += mark;
      }
      if (code != std::string_view::npos) found.remove_prefix(1);
    }
    const std::size_t at = found.find(mark);
    out += found.substr(0, at);
    after_mark_ = at != std::string_view::npos;
    found.remove_prefix(after_mark_ ? at + mark.size() : found.size());
  }
  return controls;
}

}  // namespace rdfsum
