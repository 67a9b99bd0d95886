#include "rdfsum/rdf/read_options.hpp"

#include <fmt/core.h>

#include <array>

#include "rdfsum/base/error.hpp"

namespace rdfsum {

Syntax parse_syntax(std::string_view name) {
  for (const Syntax syntax : {Syntax::ntriples, Syntax::nquads, Syntax::turtle, Syntax::trig,
                              Syntax::rdfxml, Syntax::jsonld, Syntax::hdt}) {
    if (to_string(syntax) == name) return syntax;
  }
  throw UsageError{fmt::format("unknown input format '{}'", name),
                   "the formats are ntriples, nquads, turtle, trig, rdfxml, jsonld and hdt"};
}

std::string_view to_string(Syntax syntax) {
  switch (syntax) {
    case Syntax::ntriples: return "ntriples";
    case Syntax::nquads: return "nquads";
    case Syntax::turtle: return "turtle";
    case Syntax::trig: return "trig";
    case Syntax::jsonld: return "jsonld";
    case Syntax::hdt: return "hdt";
    case Syntax::rdfxml: break;
  }
  return "rdfxml";
}

}  // namespace rdfsum
