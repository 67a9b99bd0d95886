#include "rdf/faulty_iri.hpp"

#include "base/text.hpp"
#include "rdf/escape.hpp"
#include "rdf/iri.hpp"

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

}  // namespace rdfsum
