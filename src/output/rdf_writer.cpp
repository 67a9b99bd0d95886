#include <fmt/core.h>

#include <set>

#include "base/text.hpp"
#include "output/writers.hpp"
#include "rdf/faulty_iri.hpp"
#include "rdf/term.hpp"

// The terms are spelled already, and Raptor's serializers would cut a literal at a NUL.

namespace rdfsum {

std::string to_ntriples(const Summary& summary) {
  std::string text;
  for (const Summary::Edge& edge : summary.edges) {
    for (const Summary::Index node : {edge.subject, edge.predicate, edge.object}) {
      text.append(with_iri_controls(summary.nodes[node].term)).push_back(' ');
    }
    text += ".\n";
  }
  return text;
}

std::string to_turtle(const Summary& summary, const ShortNames& names) {
  std::set<std::string> used;
  const auto spell = [&](Summary::Index node) {
    const std::string& term = summary.nodes[node].term;
    const auto name = names.prefixed(term);
    if (name) used.insert(name->substr(0, name->find(':')));
    return name.value_or(with_iri_controls(term));
  };
  const auto type = find_node(summary, rdf_type);

  std::string body;
  const Summary::Edge* last = nullptr;
  for (const Summary::Edge& edge : summary.edges) {
    const bool same_subject = last != nullptr && last->subject == edge.subject;
    if (!same_subject) {
      const Summary::Node& subject = summary.nodes[edge.subject];
      body += last != nullptr ? " .\n\n" : "\n";
      if (!subject.schema) {
        body +=
            fmt::format("# {}: {}\n", printable(subject.label), counted(subject.size, "member"));
      }
      body += spell(edge.subject);
    }
    if (same_subject && last->predicate == edge.predicate) {
      body += ",\n        ";
    } else {
      body += fmt::format("{}\n    {} ", same_subject ? " ;" : "",
                          edge.predicate == type ? "a" : spell(edge.predicate));
    }
    body += spell(edge.object);
    last = &edge;
  }
  std::string text;
  for (const std::string& prefix : used) {
    text += fmt::format("@prefix {}: <{}> .\n", prefix, names.prefixes().at(prefix));
  }
  return text + body + (last != nullptr ? " .\n" : "");
}

}  // namespace rdfsum
