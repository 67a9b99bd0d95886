#include <algorithm>

#include "analysis/oddities.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

Description::Totals totals_of(const Analysis& analysis, const Summary& summary) {
  Description::Totals totals{analysis.triples};
  for (const Analysis::Term& term : analysis.terms) {
    totals.properties += term.triples > 0 ? 1 : 0;
    totals.classes += term.instances > 0 ? 1 : 0;
  }
  std::vector<bool> is_end(summary.nodes.size());
  for (const Summary::Edge& edge : summary.edges) {
    if (!edge.implied) is_end[edge.subject] = is_end[edge.object] = true;
  }
  for (std::size_t node = 0; node < is_end.size(); ++node) {
    if (!is_end[node]) continue;
    totals.resources += summary.nodes[node].size - summary.nodes[node].literals;
    totals.literals += summary.nodes[node].literals;
  }
  return totals;
}

std::vector<Description::Namespace> vocabularies_of(const Analysis& analysis,
                                                    const ShortNames& names) {
  std::map<std::string_view, Description::Namespace> by_iri;
  for (const Analysis::Term& term : analysis.terms) {
    if (!is_iri(term.term) || term.triples + term.instances == 0) continue;
    Description::Namespace& found = by_iri[namespace_of(term.term).substr(1)];
    found.properties += term.triples > 0 ? 1 : 0;
    found.classes += term.instances > 0 ? 1 : 0;
    found.triples += term.triples + term.instances;
  }
  std::vector<Description::Namespace> all;
  for (auto& [iri, found] : by_iri) {
    found.iri = iri;
    const std::string name = names.prefixed("<" + found.iri + ">").value_or("");
    if (name.ends_with(':')) found.prefix = name;
    all.push_back(std::move(found));
  }
  std::ranges::stable_sort(all, std::greater{}, &Description::Namespace::triples);
  return all;
}

void clear_examples(Statistics& statistics) {
  statistics.examples.clear();
  for (Statistics::Values& values : statistics.values) {
    values.min_value = values.max_value = values.commonest = "";
    values.commonest_triples = 0;
  }
}

}  // namespace

Statistics::Values spelled_out(const Analysis& analysis, const Analysis::Level::Values& row) {
  const auto sample = [&](Analysis::Id id) {
    return id == Analysis::none ? "" : analysis.samples[id];
  };
  const Analysis::Form& form = analysis.forms[row.form];
  return {row.node,
          row.property,
          form.kind,
          form.datatype,
          form.language,
          row.triples,
          row.distinct_values,
          sample(row.min_value),
          sample(row.max_value),
          row.ill_formed,
          sample(row.commonest),
          row.commonest_triples};
}

Statistics statistics_of(const Analysis& analysis, std::size_t level) {
  const Analysis::Level& own = analysis.levels.at(level);
  Statistics statistics{own.cardinalities, {}, own.examples, analysis.scheme_twins};
  statistics.values.reserve(own.values.size());
  for (const auto& row : own.values) statistics.values.push_back(spelled_out(analysis, row));
  return statistics;
}

Description description_of(const Analysis& analysis, const std::string& dataset) {
  const Analysis::Level& level = analysis.levels.at(analysis.stored);
  const ShortNames names{analysis.prefixes};
  Description description{totals_of(analysis, level.summary),
                          vocabularies_of(analysis, names),
                          statistics_of(analysis, analysis.stored),
                          {},
                          analysis.labels,
                          level.titles};
  if (analysis.read_triples)
    description.oddities = find_oddities(analysis, names, "rdf_" + dataset);
  return description;
}

Zoom zoom_of(const Analysis& analysis) {
  Zoom zoom{{}, analysis.stored, analysis.labels};
  for (const Analysis::Level& level : analysis.levels) {
    zoom.levels.push_back(
        {level.summary, statistics_of(analysis, zoom.levels.size()), level.parents});
  }
  return zoom;
}

void remove_examples(Description& description) {
  clear_examples(description.statistics);
  description.labels.clear();
}

void remove_examples(Zoom& zoom) {
  for (Zoom::Level& level : zoom.levels) clear_examples(level.statistics);
  zoom.labels.clear();
}

}  // namespace rdfsum
