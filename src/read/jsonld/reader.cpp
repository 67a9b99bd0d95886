#include "read/jsonld/reader.hpp"

#include <fmt/core.h>

#include <tuple>

#include "read/bytes/sniff.hpp"
#include "read/jsonld/detection.hpp"
#include "read/jsonld/record_splitter.hpp"

namespace rdfsum {
namespace {

using jsonld::Evidence;

bool is_jsonld(const Document& document, bool named) {
  if ((named && document.options.syntax) || !document.context.empty()) return true;
  const bool by_name = plain_name(document.text.name()).ends_with(".jsonld");
  const Evidence enough =
      named || by_name || document.options.syntax ? Evidence::weak : Evidence::clear;
  for (const std::size_t size : {std::size_t{1} << 16U, std::size_t{16} << 20U}) {
    if (jsonld::evidence_of_jsonld(document.text.peek(size).substr(0, size)) >= enough) return true;
  }
  return false;
}

/// The fields of a report that reading a file may change before it delivers a triple.
auto findings(ReadReport& report) {
  return std::tie(report.skipped, report.first_skipped, report.prefixes, report.repairs,
                  report.dropped);
}

void count_unread(const Document& document, const Mistake& mistake) {
  Occurrences& dropped = document.report.dropped;
  const std::string kind = "JSON-LD files that need --context URL=FILE or --fetch-contexts";
  const std::string with_url = fmt::format("{}, as {}", kind, mistake.cause);
  const bool has_room = dropped.size() < jsonld::max_named_kinds || dropped.contains(with_url);
  count_at(dropped, has_room ? with_url : kind, document.text.name(), mistake.line);
}

}  // namespace

bool JsonLdReader::read(const Document& document, bool named) {
  const std::string& name = document.text.name();
  if (!is_jsonld(document, named)) {
    if (!named) return false;
    throw Error{name +
                    " seems to be JSON that is not JSON-LD: it has no @context, and no keyword or "
                    "IRI as a top-level key",
                "add a @context that maps its keys to IRIs; --format jsonld reads it as it is"};
  }
  ReadReport before;
  if (!named) findings(before) = findings(document.report);

  jsonld::Records records{document, remote_};
  try {
    jsonld::RecordSplitter{document, records}.read();
  } catch (const jsonld::Fault& fault) {
    if (named || fault.kind != jsonld::Fault::Kind::no_context ||
        records.emitter().has_delivered()) {
      throw SyntaxError{name, fault.mistake, fault.hint};
    }
    findings(document.report) = findings(before);
    count_unread(document, fault.mistake);
    return false;
  }
  records.emitter().flush();
  document.report.syntaxes.insert(Syntax::jsonld);
  return true;
}

}  // namespace rdfsum
