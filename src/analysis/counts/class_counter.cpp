#include "analysis/counts/class_counter.hpp"

#include <algorithm>
#include <numeric>

#include "base/ranges.hpp"
#include "rdf/typed_value.hpp"
#include "rdf/vocabularies.hpp"
#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

/// For each node of the last level, its group at the stored one; empty without an overview.
std::vector<Summary::Index> stored_groups(const Analysis& analysis) {
  if (analysis.levels.empty() || !has_sizes(analysis.levels.back().summary.kind)) return {};
  std::vector<Summary::Index> groups(analysis.levels.back().summary.nodes.size());
  std::iota(groups.begin(), groups.end(), 0);
  for (std::size_t level = analysis.levels.size() - 1; level > analysis.stored; --level) {
    const auto& parents = analysis.levels[level].parents;
    for (Summary::Index& group : groups) {
      group = parents.contains(group) ? parents.at(group) : no_id<Summary::Index>;
    }
  }
  return groups;
}

}  // namespace

ClassCounter::ClassCounter(Analysis& analysis, const Reading& reading, const TermIndex& terms)
    : analysis_{&analysis},
      is_object_{reading.graph.node_count()},
      sorts_{reading.graph.node_count(), Analysis::none} {
  const Graph& graph = reading.graph;
  for (const auto [s, p, o] : graph.edges()) {
    sorts_[s] = 0;
    is_object_[o] = true;
    ++analysis.terms[terms.ids[p]].triples;
    if (!contains(terms.type_properties, p)) continue;
    std::vector<Id>& given_by = analysis.terms[terms.ids[o]].given_by;
    if (!contains(given_by, terms.ids[p])) {
      given_by.insert(std::ranges::lower_bound(given_by, terms.ids[p]), terms.ids[p]);
    }
  }
  Buckets<NodeId, NodeId> classes{graph.node_count(), [&](const auto& add) {
                                    for (const auto [s, p, o] : graph.edges()) {
                                      if (contains(terms.type_properties, p)) {
                                        add(s, id_at<NodeId>(terms.ids[o]));
                                      }
                                    }
                                  }};
  const std::vector<Summary::Index> groups = stored_groups(analysis);
  SetPool sets;
  tsl::robin_map<std::pair<SetId, Summary::Index>, Id, IdHash> known;
  for (const NodeId node : graph.nodes()) {
    analysis.objects += is_object_[node] ? 1 : 0;
    if (sorts_[node] == Analysis::none) continue;
    const std::pair key{sets.intern(classes[node]),
                        groups.empty() || reading.groups[node] >= groups.size()
                            ? Analysis::none
                            : groups[reading.groups[node]]};
    const auto [entry, fresh] = known.try_emplace(key, static_cast<Id>(known.size()));
    if (fresh) {
      Analysis::TypeSet& added = analysis.type_sets.emplace_back(Analysis::TypeSet{{}, key.second});
      for (const NodeId type : sets[key.first]) added.classes.push_back(static_cast<Id>(type));
    }
    ++analysis.type_sets[sorts_[node] = entry->second].size;
  }
  const std::vector<Id> positions = put_in_order(
      analysis.type_sets, [](const auto& set) { return std::tie(set.classes, set.group); });
  std::vector<std::size_t> starts;
  for (const Analysis::TypeSet& set : analysis.type_sets) {
    const auto id = static_cast<Id>(starts.size());
    const bool same = id > 0 && analysis.type_sets[id - 1].classes == set.classes;
    general_sets_.push_back(same ? general_sets_.back() : id);
    if (set.classes.empty()) general_sets_.back() = Analysis::none;
    starts.push_back(
        static_cast<std::size_t>(std::exchange(analysis.subjects, analysis.subjects + set.size)));
    for (const Id type : set.classes) analysis.terms[type].instances += set.size;
  }
  subjects_.resize(static_cast<std::size_t>(analysis.subjects));
  for (const NodeId node : graph.nodes()) {
    if (sorts_[node] != Analysis::none) {
      subjects_[starts[sorts_[node] = positions[sorts_[node]]]++] = node;
    }
  }
}

Analysis::Id ClassCounter::form_of(const Analysis::Form& form) {
  const auto [known, fresh] = forms_.try_emplace(form, static_cast<Id>(forms_.size()));
  if (fresh) analysis_->forms.push_back(form);
  return known->second;
}

Analysis::Id ClassCounter::sort_of(Analysis::Sort sort) {
  const auto [known, fresh] =
      sort_ids_.try_emplace({sort.form, sort.type_set}, static_cast<Id>(sort_ids_.size()));
  if (fresh) analysis_->sorts.push_back(sort);
  return known->second;
}

Analysis::Id ClassCounter::add_term(NodeId node, std::string_view term, const Literal& literal,
                                    const LiteralValue& value) {
  if (sorts_[node] == Analysis::none && !is_object_[node]) return Analysis::none;
  const TermKind kind = kind_of(term);
  const std::string_view ending =
      kind == TermKind::literal ? term.substr(literal.escaped.size() + 1) : to_string(kind);
  auto known = forms_by_ending_.find(ending);
  if (known == forms_by_ending_.end()) {
    const Id plain = form_of({kind, std::string{literal.datatype}, std::string{literal.language}});
    known = forms_by_ending_.emplace(ending, std::vector{plain}).first;
  }
  constexpr std::size_t longest_key = 2'000;
  ValueType type = kind == TermKind::literal ? typed_value(literal, value).type : ValueType::text;
  if (kind == TermKind::iri && is_suspect_iri(term)) type = ValueType::suspect;
  if (!is_value(term) && term.size() > longest_key) type = ValueType::oversized;
  const std::size_t variant = 2 * static_cast<std::size_t>(type) + (value.well_formed ? 0 : 1);
  std::vector<Id>& forms = known->second;
  if (variant >= forms.size()) forms.resize(variant + 1, Analysis::none);
  if (forms[variant] == Analysis::none) {
    forms[variant] = form_of({kind, std::string{literal.datatype}, std::string{literal.language},
                              value.well_formed, type});
  }
  sorts_[node] = sort_of({forms[variant], sorts_[node]});
  return forms.front();
}

std::vector<Analysis::Id> ClassCounter::finish_terms() {
  std::vector<Id> general;
  // The general sorts join the list, and are their own.
  while (general.size() < analysis_->sorts.size()) {
    const auto [id, set] = analysis_->sorts[general.size()];
    const Analysis::Form form = analysis_->forms[id];
    general.push_back(sort_of({form_of({form.kind, form.datatype, {}, form.well_formed}),
                               set == Analysis::none ? set : general_sets_[set]}));
  }
  std::vector<Id> forms = put_in_order(analysis_->forms);
  for (Analysis::Sort& sort : analysis_->sorts) sort.form = forms[sort.form];
  const std::vector<Id> sorts = put_in_order(analysis_->sorts);
  general_sorts_.resize(sorts.size());
  for (std::size_t old = 0; old < sorts.size(); ++old) {
    general_sorts_[sorts[old]] = sorts[general[old]];
  }
  for (const NodeId node : sorts_.ids()) {
    if (sorts_[node] != Analysis::none) sorts_[node] = sorts[sorts_[node]];
  }
  return forms;
}

void ClassCounter::add_node(NodeId node, Arcs arcs) {
  if (const Id set = analysis_->sorts[sorts_[node]].type_set; set != type_set_) {
    finish_type_set();
    type_set_ = set;
  }
  const auto language = [&](Id sort) -> const std::string& {
    return analysis_->forms[analysis_->sorts[sort].form].language;
  };
  for (auto arc = arcs.begin(); arc != arcs.end();) {
    const Id property = arc->first;
    general_values_.clear();
    bool apart = true;
    for (Id last = Analysis::none; arc != arcs.end() && arc->first == property; ++arc) {
      const Id sort = arc->second;
      ++links_[{property, sort}];
      general_values_.push_back(id_at<NodeId>(general_sorts_[sort]));
      apart = apart && !language(sort).empty() &&
              (last == Analysis::none || language(last) != language(sort));
      last = sort;
    }
    const auto values = static_cast<Id>(general_values_.size());
    ++cardinalities_[{property, static_cast<Id>(sort_sets_.intern(general_values_)), values,
                      apart ? 1U : 0U}];
    ++analysis_->terms[property].subjects;
  }
}

void ClassCounter::finish_type_set() {
  if (type_set_ == Analysis::none) return;
  Analysis::TypeSet& set = analysis_->type_sets[type_set_];
  set.cardinalities.reserve(cardinalities_.size());
  for (const auto& [key, nodes] : std::exchange(cardinalities_, {})) {
    set.cardinalities.push_back({key[0], key[1], key[2], key[3] != 0, nodes});
  }
  set.links.reserve(links_.size());
  for (const auto& [key, triples] : std::exchange(links_, {})) {
    set.links.push_back({key.first, key.second, triples});
  }
  std::ranges::sort(set.links);
}

IdVector<NodeId, Analysis::Id> ClassCounter::finish() {
  finish_type_set();
  for (const SetId set : IdRange<SetId>{sort_sets_.size()}) {
    std::vector<Id>& sorts = analysis_->sort_sets.emplace_back();
    for (const NodeId sort : sort_sets_[set]) sorts.push_back(static_cast<Id>(sort));
  }
  const std::vector<Id> positions = put_in_order(analysis_->sort_sets);
  for (Analysis::TypeSet& set : analysis_->type_sets) {
    for (auto& cardinality : set.cardinalities) cardinality.sorts = positions[cardinality.sorts];
    std::ranges::sort(set.cardinalities);
  }
  return std::move(sorts_);
}

}  // namespace rdfsum
