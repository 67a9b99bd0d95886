#include "read/jsonld/remote_contexts.hpp"

#include <fmt/core.h>

#include "rdf/iri.hpp"
#include "read/bytes/retries.hpp"
#include "read/bytes/source.hpp"
#include "read/bytes/url.hpp"
#include "read/jsonld/json.hpp"

namespace rdfsum::jsonld {
namespace {

constexpr std::size_t max_context_size = std::size_t{16} << 20U;
constexpr int max_fetches = 1000;

std::string name_of(const std::string& url) {
  return replace_all(printable(shorten(without_secrets(url), 500)), "\n", "\\n");
}

std::shared_ptr<const Json> parse_all(Source& text) {
  if (text.peek(max_context_size + 1).size() > max_context_size) {
    throw Error{"it is over the limit of 16 MB"};
  }
  if (text.peek(3).starts_with("\xEF\xBB\xBF")) text.skip(3);
  try {
    Scanner scanner{text};
    if (scanner.peek() != '{') throw scanner.expected("a JSON object", Fault::Kind::fatal);
    auto document = parse(scanner.cut(0));
    if (scanner.peek() != Scanner::end) throw scanner.expected("the end", Fault::Kind::fatal);
    return document;
  } catch (const Fault& fault) {
    throw Error{"invalid remote context: " + describe(text.name(), fault.mistake)};
  }
}

bool is_json(const std::string& content_type) {
  const std::string type = lower_case(content_type.substr(0, content_type.find_first_of("; ")));
  return type == "application/json" || type.ends_with("+json");
}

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

std::string alternate_in(std::string_view links) {
  for (;;) {
    const std::size_t open = links.find('<');
    const std::size_t close = links.find('>', open);
    if (close == std::string_view::npos) return "";
    const std::string_view target = links.substr(open + 1, close - open - 1);
    links.remove_prefix(close + 1);
    bool alternate = false;
    bool jsonld = false;
    for (take_until(links, ";,"); links.starts_with(';');) {
      links.remove_prefix(1);
      const std::string parameter = take_until(links, ";,");
      jsonld = jsonld || parameter.starts_with("type=application/ld+json");
      if (parameter.starts_with("rel=")) {
        alternate =
            fmt::format(" {} ", parameter.substr(4)).find(" alternate ") != std::string::npos;
      }
    }
    if (alternate && jsonld) return std::string{target};
  }
}

const RemoteContexts::Loaded& RemoteContexts::load(const std::string& url,
                                                   const std::string& written,
                                                   const ReadOptions& options) {
  if (const auto found = loaded_.find(url); found != loaded_.end()) return found->second;
  auto file = options.contexts.find(url);
  if (file == options.contexts.end()) file = options.contexts.find(written);
  const std::string name = name_of(url);
  const std::string by_file = fmt::format("--context {}=FILE reads it from a file", name);
  if (file == options.contexts.end() && !(options.fetch_contexts && is_url(url))) {
    Fault fault{fmt::format("the context {} is not at hand", name), nullptr,
                Fault::Kind::no_context};
    fault.hint = by_file + (is_url(url) ? ", and --fetch-contexts fetches it"
                                        : "; --fetch-contexts fetches only http and https");
    throw Fault{fault};
  }
  try {
    if (file == options.contexts.end()) return loaded_.emplace(url, fetch(url)).first->second;
    FileSource text{file->second};
    return loaded_.emplace(url, Loaded{parse_all(text), url}).first->second;
  } catch (const Error& error) {
    Fault fault{fmt::format("cannot load the context {}: {}", name, error.what()), nullptr,
                Fault::Kind::fatal};
    if (file == options.contexts.end()) fault.hint = by_file;
    throw Fault{fault};
  }
}

RemoteContexts::Loaded RemoteContexts::fetch(const std::string& url) {
  if (++fetches_ > max_fetches) throw Error{"a load is over the limit of 1,000 fetched contexts"};
  if (!client_) client_ = std::make_unique<HttpClient>();
  const auto ask = [&](const std::string& where) {
    client_->send({.url = where,
                   .headers = {"Accept: application/ld+json, application/json;q=0.9, */*;q=0.1"},
                   .compressed = true,
                   .with_credentials = false});
  };
  const Observer silent;
  return Retries{silent}.run([&] {
    ask(url);
    if (!is_json(client_->header("Content-Type"))) {
      if (const std::string link = alternate_in(client_->header_list("Link")); !link.empty()) {
        const std::string target = resolve_iri(client_->url(), link);
        if (!is_url(target)) {
          throw Error{
              fmt::format("it links to {}, which is neither http nor https", name_of(target))};
        }
        ask(target);
      }
    }
    TextSource text{name_of(client_->url()), client_->read_all(max_context_size + 1)};
    return Loaded{parse_all(text), client_->url()};
  });
}

}  // namespace rdfsum::jsonld
