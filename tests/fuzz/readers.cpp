// A libFuzzer target for the readers that we wrote: the line parser, the guard before serd, format
// detection and the unwrapping of compression. See docs/development.md.

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <optional>

#include "base/text.hpp"
#include "input/sniff.hpp"
#include "rdf/term.hpp"
#include "rdf/term_scanner.hpp"
#include "rdfsum/base/error.hpp"
#include "syntax/read.hpp"

namespace rdfsum {
namespace {

void require(bool holds, std::string_view claim, std::string_view text) {
  if (holds) return;
  std::cerr << "it is not true that " << claim << ": " << printable(text) << "\n";
  std::abort();
}

/// The statements as text; none if the input is refused.
std::optional<std::string> read(std::string_view input, const ReadOptions& options) {
  std::string statements;
  TextSource source{"input", input};
  try {
    read_source(source, Scope{1}, options, [&](const Batch& batch) {
      for (const Batch::Triple& triple : batch.triples()) {
        require(!is_literal(batch.term(triple[0])) && is_iri(batch.term(triple[1])),
                "a triple is well-formed", input);
        for (const Batch::Index index : triple) {
          const std::string_view term = batch.term(index);
          require(is_blank(term) || spell_term(term).term == term, "a term is canonical", term);
          statements.append(term).push_back(' ');
        }
      }
    });
  } catch (const Error&) {
    return std::nullopt;
  }
  return statements;
}

void check_readers(std::string_view input) {
  // Expat, Raptor and libxml2 have fuzzers of their own.
  const Content content = sniff(input);
  if (content == Content::rdfxml || content == Content::other_xml) return;
  const auto detected = read(input, {std::nullopt, "http://example.org/a/b"});
  const auto lines = read(input, {Syntax::ntriples});
  const auto turtle = read(input, {Syntax::turtle});
  require(!lines || !turtle || lines == turtle, "our reader and serd agree", input);
  require(!lines || !detected || lines == detected, "detection changes nothing", input);
  const auto skipping = read(input, {Syntax::ntriples, "", "", "", true});
  require(!lines || lines == skipping, "valid lines are not skipped", input);
}

}  // namespace
}  // namespace rdfsum

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  rdfsum::check_readers(std::string_view{reinterpret_cast<const char*>(data), size});
  return 0;
}
