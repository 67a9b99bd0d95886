// A libFuzzer target for the readers that we wrote, format detection and the unwrapping of
// compression.

#include <cstdint>
#include <optional>

#include "base/text.hpp"
#include "rdf/syntax_error.hpp"
#include "rdf/term.hpp"
#include "rdf/term_scanner.hpp"
#include "rdf/triple_term.hpp"
#include "rdfsum/base/error.hpp"
#include "read/bytes/sniff.hpp"
#include "read/read.hpp"
#include "read/turtle/reader.hpp"
#include "require.hpp"

namespace rdfsum {
namespace {

/// A sink that checks triples, and appends them as text.
BatchSink appending_to(std::string& statements) {
  return [&](const Batch& batch) {
    for (const Batch::Triple& triple : batch.triples()) {
      require(!is_value(batch.term(triple[0])) && is_iri(batch.term(triple[1])),
              "a triple is well-formed", batch.term(triple[0]));
      for (const Batch::Index index : triple) {
        const std::string_view term = batch.term(index);
        // A label that is not written depends on the reader.
        const auto plain = [](std::string_view blank) {
          return std::string{blank.starts_with("_:[") ? "_:unwritten" : blank};
        };
        const std::string spelled =
            is_blank(term) ? plain(term) : with_blanks_replaced(term, plain);
        require(is_blank(term) || spell_term(spelled).term == spelled, "a term is canonical", term);
        statements.append(spelled).push_back(' ');
      }
    }
  };
}

/// The statements as text; none if the input is refused.
std::optional<std::string> read(std::string_view input, const ReadOptions& options) {
  std::string statements;
  TextSource source{"input", input};
  try {
    read_source(source, Scope{1}, options, appending_to(statements));
  } catch (const Error&) {
    return std::nullopt;
  }
  return statements;
}

/// The statements and what was counted, or the error.
std::string read_in_pieces(std::string_view input, ReadOptions options, std::size_t size) {
  options.jobs = 2;
  std::string statements;
  TextSource source{"input", input};
  ReadReport report;
  try {
    turtle::read_in_pieces(
        {source, Scope{1}, options.base, options, report, appending_to(statements)}, 0, size);
  } catch (const Error& error) {
    return error.what();
  }
  for (const auto& [kind, met] : report.repairs) {
    statements += met.first + std::to_string(met.count);
  }
  return statements + std::to_string(report.skipped) + joined(report.first_skipped);
}

void check_readers(std::string_view input) {
  const ReadOptions strict{std::nullopt, "http://example.org/a/b"};
  ReadOptions lenient = strict;
  lenient.repair = lenient.skip_invalid = true;
  const auto detected = read(input, strict);
  const auto mended = read(input, lenient);
  const Content content = sniff(input);
  if (content != Content::statements && content != Content::other_text) return;

  const auto lines = read(input, {Syntax::ntriples});
  const auto turtle = read(input, {Syntax::turtle});
  require(!lines || !turtle || lines == turtle, "the two readers agree", input);
  require(!lines || !detected || lines == detected, "detection changes nothing", input);
  require(!lines || !detected || lines == mended, "valid lines are not touched", input);
  lenient.syntax = Syntax::turtle;
  require(!turtle || turtle == read(input, lenient), "valid Turtle is not touched", input);
  lenient.syntax.reset();
  const std::string in_pieces = read_in_pieces(input, lenient, 48);
  const std::string whole = read_in_pieces(input, lenient, 1U << 16U);
  require(in_pieces == whole, "pieces change nothing", in_pieces + "\nagainst\n" + whole);
}

}  // namespace
}  // namespace rdfsum

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  rdfsum::check_readers(std::string_view{reinterpret_cast<const char*>(data), size});
  return 0;
}
