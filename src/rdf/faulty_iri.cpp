#include "rdf/faulty_iri.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text.hpp"
#include "rdf/escape.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

constexpr std::size_t longest_faulty_iri = 1U << 14U;

/// Whether an IRI's closing bracket may be followed by this text. Inside `<< >>`, more may follow.
bool may_follow_iri(std::string_view text, bool nested) {
  if (text.empty() || is_among(" \t\r\n", text.front())) return true;
  if (is_among(".;,)]}", text.front())) {
    return text.size() == 1 || is_among(" \t\r\n.;,)]}<\"#", text[1]) || (nested && text[1] == '>');
  }
  if (text.front() == '<') return is_absolute(text.substr(1));
  return text.front() == '"' || text.starts_with("_:") || (nested && text.starts_with(">>"));
}

}  // namespace

std::size_t size_of_faulty_iri(std::string_view text, bool nested) {
  text = text.substr(0, longest_faulty_iri);
  for (std::size_t at = 1; at < text.size() && !is_among("\r\n", text[at]); ++at) {
    if (text[at] == '>' && may_follow_iri(text.substr(at + 1), nested)) {
      return is_utf8(text.substr(0, at)) ? at + 1 : 0;
    }
    // The bracket was lost, and this is the next term.
    if (text[at] == '<' && is_among(" \t^", text[at - 1]) && is_absolute(text.substr(at + 1))) {
      break;
    }
  }
  return 0;
}

std::size_t size_past_early_bracket(std::string_view text, std::size_t size) {
  text = text.substr(0, longest_faulty_iri);
  for (std::size_t at = size; at < text.size() && !is_among(" \t\r\n<\"'#", text[at]); ++at) {
    if (text[at] == '>' && may_follow_iri(text.substr(at + 1), false)) {
      return is_utf8(text.substr(0, at)) ? at + 1 : 0;
    }
  }
  return 0;
}

std::string mended_iri_term(std::string_view written) {
  std::string text;
  for (written = written.substr(1, written.size() - 2); !written.empty();) {
    const Escape escape = written.front() == '\\' ? read_escape(written) : Escape{};
    if (escape.length > 2) {
      append_utf8(text, escape.code);
    } else {
      text += written.front();
    }
    written.remove_prefix(escape.length > 2 ? escape.length : 1);
  }
  return "<" + mended_iri(text) + ">";
}

std::size_t find_high_control(std::string_view text) {
  const std::size_t del = text.find('\x7F');
  text = text.substr(0, del);
  for (std::size_t at = text.find('\xC2'); at != nowhere; at = text.find('\xC2', at + 1)) {
    if (at + 1 < text.size() && static_cast<unsigned char>(text[at + 1]) < 0xA0) return at;
  }
  return del;
}

std::string with_iri_controls(std::string_view term, ControlSpelling spelling) {
  std::string out{term.substr(0, is_iri(term) ? 0 : term.rfind('"'))};
  term.remove_prefix(out.size());
  for (std::size_t at = 0; (at = find_high_control(term)) != nowhere;) {
    const Character control = first_character(term.substr(at));
    out += term.substr(0, at);
    out += spelling == ControlSpelling::percent
               ? percent_encoded(term.substr(at, control.length))
               : fmt::format("\\u{:04X}", static_cast<unsigned>(control.code));
    term.remove_prefix(at + std::max<std::size_t>(control.length, 1));
  }
  return out.append(term);
}

}  // namespace rdfsum
