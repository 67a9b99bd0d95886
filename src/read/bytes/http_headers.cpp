#include "read/bytes/http_headers.hpp"

#include <fmt/format.h>

#include "base/text.hpp"

namespace rdfsum {
namespace {

/// Takes the text up to one of the stops, outside quotes, and gives it without its quotes.
std::string take_until(std::string_view& text, std::string_view stops) {
  std::string taken;
  for (bool quoted = false; !text.empty(); text.remove_prefix(1)) {
    const char c = text.front();
    if (!quoted && stops.find(c) != std::string_view::npos) break;
    if (c == '"') {
      quoted = !quoted;
    } else if (quoted || (c != ' ' && c != '\t')) {
      taken += c;
    }
  }
  return lower_case(taken);
}

}  // namespace

MediaType parse_media_type(std::string_view header) {
  MediaType type{take_until(header, ";"), {}};
  while (header.starts_with(';')) {
    header.remove_prefix(1);
    const std::string parameter = take_until(header, ";");
    if (parameter.starts_with("charset=")) type.charset = parameter.substr(parameter.find('=') + 1);
  }
  return type;
}

bool offers_digest(std::string_view challenges) {
  while (!challenges.empty()) {
    const std::string start = lower_case(
        challenges.substr(std::min(challenges.find_first_not_of(' '), challenges.size()), 7));
    if (start == "digest ") return true;
    take_until(challenges, ",");
    challenges.remove_prefix(challenges.empty() ? 0 : 1);
  }
  return false;
}

std::string link_in(std::string_view links, std::string_view relation, std::string_view type) {
  for (;;) {
    const std::size_t open = links.find('<');
    const std::size_t close = links.find('>', open);
    if (close == std::string_view::npos) return "";
    const std::string_view target = links.substr(open + 1, close - open - 1);
    links.remove_prefix(close + 1);
    bool related = false;
    bool typed = type.empty();
    for (take_until(links, ";,"); links.starts_with(';');) {
      links.remove_prefix(1);
      const std::string parameter = take_until(links, ";,");
      typed = typed || parameter.starts_with(fmt::format("type={}", type));
      if (parameter.starts_with("rel=")) {
        related = fmt::format(" {} ", parameter.substr(4)).find(fmt::format(" {} ", relation)) !=
                  std::string::npos;
      }
    }
    if (related && typed) return std::string{target};
  }
}

}  // namespace rdfsum
