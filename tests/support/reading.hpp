#pragma once

#include <string>
#include <string_view>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/graphs.hpp"

namespace rdfsum::test {

/// Reads these bytes as a file of this name.
inline MemoryGraph read_as(std::string_view name, std::string_view bytes,
                           const ReadOptions& options = {}) {
  const Folder folder;
  return MemoryGraph::from_files({folder.write(name, bytes)}, options);
}

inline Triples triples_in(std::string_view name, std::string_view bytes,
                          const ReadOptions& options = {}) {
  return triples_of(read_as(name, bytes, options));
}

/// The error that they give.
inline std::string refusal_of(std::string_view name, std::string_view bytes,
                              const ReadOptions& options = {}) {
  return error_of([&] { read_as(name, bytes, options); });
}

inline ReadOptions skipping() {
  ReadOptions options;
  options.skip_invalid = true;
  return options;
}

inline ReadOptions repairing() {
  ReadOptions options;
  options.repair = true;
  return options;
}

/// Distinct triples of about 40 bytes, a line each.
inline std::string many_lines(int count, int first = 0) {
  std::string text;
  for (int i = first; i < first + count; ++i) {
    text.append("<x:subject").append(std::to_string(i)).append("> <x:property> <x:o> .\n");
  }
  return text;
}

inline std::string rdfxml(std::string_view body, std::string_view prolog = {}) {
  return std::string{prolog} +
         "<rdf:RDF xmlns:rdf=\"http://www.w3.org/1999/02/22-rdf-syntax-ns#\" "
         "xmlns=\"http://example.org/\">\n" +
         std::string{body} + "\n</rdf:RDF>\n";
}

}  // namespace rdfsum::test
