#include "input/sniff.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "input/url.hpp"
#include "rdf/iri.hpp"

namespace rdfsum {
namespace {

constexpr std::string_view spaces = " \t\r\n";
constexpr std::size_t nowhere = std::string_view::npos;

std::string_view from(std::string_view text, std::size_t offset) {
  return text.substr(std::min(offset, text.size()));
}

std::string_view trimmed(std::string_view text) {
  return from(text, text.find_first_not_of(spaces));
}

std::string_view after_comments(std::string_view text) {
  text = trimmed(text);
  while (text.starts_with('#')) text = trimmed(from(text, text.find_first_of("\r\n")));
  return text;
}

bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' && spaces.find(c) == nowhere; }

bool begins_statements(std::string_view text) {
  const std::string start = lower_case(text.substr(0, 200));
  for (const std::string_view opening :
       {"_:", "@prefix", "@base", "prefix ", "prefix\t", "base <", "graph <", "[]", "[ <", "<<"}) {
    if (start.starts_with(opening)) return true;
  }
  return start.starts_with('<') && is_absolute(start.substr(1));
}

bool begins_xml(std::string_view text) {
  if (text.starts_with("<?xml") || text.starts_with("<!") || text.starts_with("<rdf:RDF")) {
    return true;
  }
  const std::string_view tag = text.substr(0, text.find('>'));
  // A processing instruction has a space, unlike a relative IRI that is only a query.
  if (tag.starts_with("<?")) return tag.find_first_of(spaces) != nowhere;
  return tag.starts_with('<') && tag.find("xmlns", tag.find_first_of(spaces)) != nowhere;
}

bool begins_html(std::string_view text) {
  while (text.starts_with("<?") || text.starts_with("<!--")) {
    const std::string_view close = text[1] == '?' ? "?>" : "-->";
    text = trimmed(from(from(text, text.find(close)), close.size()));
  }
  const std::string start = lower_case(text.substr(0, 20));
  constexpr std::array<std::string_view, 8> openings{
      "<!doctype html", "<html>", "<html ", "<html\n", "<head>", "<body", "<title>", "<h1>"};
  return std::any_of(openings.begin(), openings.end(),
                     [&](std::string_view opening) { return start.starts_with(opening); });
}

bool begins_json(std::string_view text) {
  if (text.starts_with('[')) return trimmed(text.substr(1)).starts_with('{');
  return text.starts_with('{') && trimmed(text.substr(1)).starts_with('"');
}

}  // namespace

Content sniff(std::string_view head) {
  if (head.starts_with("$HDT")) return Content::hdt;
  const std::string_view text = after_comments(head);
  if (begins_html(text)) return Content::html;
  if (begins_xml(trimmed(head))) {
    return head.find("22-rdf-syntax-ns") != nowhere ? Content::rdfxml : Content::other_xml;
  }
  if (begins_json(text)) return Content::json;
  if (begins_statements(text)) return Content::statements;
  // One byte in nine of random data is a control character.
  const auto controls =
      static_cast<std::size_t>(std::count_if(head.begin(), head.end(), is_control));
  const std::string_view magic = head.substr(0, 8);
  const bool binary = controls * 16 > head.size() || head.starts_with("%PDF-") ||
                      std::any_of(magic.begin(), magic.end(), is_control);
  return binary ? Content::binary : Content::other_text;
}

std::optional<std::string_view> unreadable(Content content) {
  switch (content) {
    case Content::html: return "an HTML page, such as a failed download leaves";
    case Content::json: return "JSON or JSON-LD";
    case Content::hdt: return "HDT";
    case Content::binary:
      return "a binary file (or UTF-16 with no byte order mark: see --encoding)";
    default: return std::nullopt;
  }
}

std::string plain_name(std::string_view path) {
  if (is_url(path)) {
    // A member of an archive comes after the URL's query.
    const std::size_t query = path.find_first_of("?#", path.rfind('/'));
    path = from(path.substr(0, query), path.substr(0, path.find('/', 8)).rfind('@') + 1);
  }
  while (path.ends_with('/')) path.remove_suffix(1);
  const std::string lower = lower_case(path.substr(path.rfind('/') + 1));
  std::string_view name = lower;
  for (const std::string_view wrapping :
       {".gz", ".bz2", ".xz", ".zst", ".zstd", ".zip", ".tgz", ".tar"}) {
    if (name.ends_with(wrapping)) name.remove_suffix(wrapping.size());
  }
  return std::string{name};
}

std::optional<Syntax> syntax_by_name(std::string_view path) {
  constexpr std::array<std::pair<std::string_view, Syntax>, 11> extensions{{
      {".nt", Syntax::ntriples},
      {".ntriples", Syntax::ntriples},
      {".nq", Syntax::nquads},
      {".nquads", Syntax::nquads},
      {".ttl", Syntax::turtle},
      {".turtle", Syntax::turtle},
      {".n3", Syntax::turtle},
      {".trig", Syntax::trig},
      {".rdf", Syntax::rdfxml},
      {".rdfs", Syntax::rdfxml},
      {".owl", Syntax::rdfxml},
  }};
  const std::string name = plain_name(path);
  for (const auto& [extension, syntax] : extensions) {
    if (name.ends_with(extension)) return syntax;
  }
  return std::nullopt;
}

}  // namespace rdfsum
