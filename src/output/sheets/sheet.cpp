#include "output/sheets/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "output/phrases.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;
using Cardinality = Statistics::Cardinality;

constexpr std::size_t vocabularies_shown = 5;
constexpr std::size_t oddities_shown = 10;
constexpr std::size_t value_groups_shown = 12;
constexpr std::size_t most_rows = 16;

/// Phrases with their triples.
using Shares = std::vector<std::pair<std::int64_t, std::string>>;

void sort_falling(Shares& shares) {
  std::stable_sort(shares.begin(), shares.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
}

class SheetMaker {
 public:
  SheetMaker(const Summary& summary, const Description& description, const Prefixes& prefixes)
      : summary_{&summary},
        description_{&description},
        names_{names_for(description, prefixes)},
        triples_(summary.nodes.size()) {
    for (const Summary::Edge& edge : summary.edges) {
      if (edge.implied) continue;
      triples_[edge.subject] += edge.triples.value_or(0);
      edges_[{edge.subject, edge.predicate}].push_back(&edge);
    }
    for (const Cardinality& row : description.statistics.cardinalities) {
      if (!is_type_property(summary, row.property)) properties_[row.node].push_back(&row);
    }
    for (const Summary::Instances& instances : summary.classes) {
      classes_[instances.group].push_back(&instances);
    }
  }

  Sheet make(std::size_t lines) {
    const Description::Totals& totals = description_->totals;
    const bool has_triple_terms =
        std::ranges::any_of(description_->statistics.values,
                            [](const auto& row) { return row.kind == TermKind::triple; });
    sheet_.totals = fmt::format(
        "{} over {} and {}, with {} and {}", counted(totals.triples, "triple"),
        counted(totals.resources, "resource"),
        counted(totals.literals, "literal") + (has_triple_terms ? " or triple terms" : ""),
        counted(totals.properties, "property"), counted(totals.classes, "class"));
    add_groups(lines);
    add_vocabularies();
    add_oddities();
    return std::move(sheet_);
  }

 private:
  [[nodiscard]] const Summary::Node& node(Index index) const { return summary_->nodes[index]; }

  void leave_out(std::size_t count, std::string_view noun) {
    if (count > 0) sheet_.left_out.push_back(counted(static_cast<std::int64_t>(count), noun));
  }

  void add_vocabularies() {
    const auto& all = description_->vocabularies;
    for (const auto& space : up_to(vocabularies_shown, all)) {
      std::string uses = space.properties > 0 ? counted(space.properties, "property") : "";
      if (space.classes > 0) append_item(uses, counted(space.classes, "class"));
      sheet_.vocabularies.push_back(
          fmt::format("{}{}<{}>: {}, in {}", space.prefix, space.prefix.empty() ? "" : " ",
                      one_line(space.iri, 80), uses, counted(space.triples, "triple")));
    }
    leave_out(all.size() - sheet_.vocabularies.size(), "namespace");
  }

  void add_oddities() {
    sheet_.oddities = by_turns(description_->oddities);
    sheet_.oddities.resize(std::min(sheet_.oddities.size(), oddities_shown));
    std::sort(sheet_.oddities.begin(), sheet_.oddities.end());
    leave_out(description_->oddities.size() - sheet_.oddities.size(), "oddity");
  }

  void add_groups(std::size_t lines) {
    std::vector<Index> described;
    std::vector<Index> values;
    std::size_t schema_nodes = 0;
    for (Index index = 0; index < summary_->nodes.size(); ++index) {
      if (node(index).schema) {
        schema_nodes += triples_[index] > 0 ? 1U : 0U;
      } else if (node(index).literals < node(index).size) {
        (properties_.contains(index) ? described : values).push_back(index);
      }
    }
    std::stable_sort(described.begin(), described.end(),
                     [&](Index a, Index b) { return triples_[a] > triples_[b]; });
    std::stable_sort(values.begin(), values.end(),
                     [&](Index a, Index b) { return node(a).size > node(b).size; });
    const std::size_t all = described.size() + values.size();
    values.resize(std::min(values.size(), value_groups_shown));
    lines -= values.size();
    constexpr std::size_t least_lines = 4;
    described.resize(std::min(described.size(), lines / least_lines));

    const std::vector<std::size_t> rows =
        share_out(described, lines - (least_lines - 1) * described.size());
    std::size_t more = 0;
    for (std::size_t i = 0; i < described.size(); ++i) {
      more += sheet_.groups.emplace_back(group(described[i], rows[i])).more_properties;
    }
    for (const Index index : values) sheet_.values.push_back(group(index, 0));
    leave_out(all - described.size() - values.size(), "group");
    if (more > 0) {
      sheet_.left_out.push_back(counted(static_cast<std::int64_t>(more), "rarer property") +
                                " of these groups");
    }
    if (schema_nodes > 0) {
      sheet_.left_out.push_back("what is said of " +
                                with_commas(static_cast<std::int64_t>(schema_nodes)) +
                                " classes and properties");
    }
  }

  /// Gives each group a row, and the rest to those with many triples and few rows so far.
  std::vector<std::size_t> share_out(const std::vector<Index>& groups, std::size_t rows) {
    std::vector<std::size_t> given(groups.size(), 1);
    std::vector<std::size_t> wanted;
    for (const Index group : groups) {
      const auto is_usual = [&](const Cardinality* row) {
        return 20 * row->members >= node(group).size;
      };
      const auto usual =
          std::count_if(properties_[group].begin(), properties_[group].end(), is_usual);
      wanted.push_back(std::min(most_rows, static_cast<std::size_t>(usual)));
    }
    for (std::size_t used = groups.size(); used < rows; ++used) {
      std::optional<std::size_t> best;
      const auto claim = [&](std::size_t i) {
        return std::cbrt(static_cast<double>(triples_[groups[i]])) / static_cast<double>(given[i]);
      };
      for (std::size_t i = 0; i < groups.size(); ++i) {
        if (given[i] < wanted[i] && (!best || claim(i) > claim(*best))) best = i;
      }
      if (!best) break;
      ++given[*best];
    }
    return given;
  }

  Sheet::Group group(Index index, std::size_t rows) {
    Sheet::Group group{node(index).label, with_commas(node(index).size), about(index), {}};
    if (rows == 0) return group;
    std::vector<const Cardinality*>& all = properties_[index];
    // Of those that as many members have, first the ones that few other groups have.
    std::stable_sort(all.begin(), all.end(), [&](auto a, auto b) {
      return std::pair{a->members, -sharers(a->property)} >
             std::pair{b->members, -sharers(b->property)};
    });
    for (const Cardinality* const row : std::span{all}.first(rows)) {
      group.rows.push_back({one_line(node(row->property).label, 44),
                            percent(row->members, node(index).size), how_many(*row),
                            leads_to(*row)});
    }
    group.more_properties = all.size() - rows;
    return group;
  }

  int sharers(Index property) {
    if (sharers_.empty()) {
      for (const Cardinality& row : description_->statistics.cardinalities) {
        ++sharers_[row.property];
      }
    }
    return sharers_[property];
  }

  std::string about(Index index) {
    std::string text;
    const auto& examples = description_->statistics.examples;
    if (const auto found = examples.find(index); found != examples.end()) {
      text = "such as " + show_value(found->second.front(), names_);
    }
    Shares others;
    for (const Summary::Instances* const instances : classes_[index]) {
      const Summary::Node& type = node(instances->type);
      const std::int64_t members = instances->members.value_or(0);
      if (is_iri(type.term) && 5 * members >= node(index).size && members < node(index).size &&
          node(index).label.find(type.label) == std::string::npos) {
        others.emplace_back(members, one_line(type.label, 40));
      }
    }
    sort_falling(others);
    if (!others.empty()) {
      append_item(text,
                  percent(others.front().first, node(index).size) + " are " + others.front().second,
                  "; ");
    }
    return text;
  }

  std::string leads_to(const Cardinality& row) {
    const auto values = values_of(description_->statistics, row.node, row.property);
    Shares targets = literal_targets(values);
    std::int64_t plain = 0;
    for (const Summary::Edge* const edge : edges_[{row.node, row.property}]) {
      const Summary::Node& target = node(edge->object);
      if (target.literals == target.size && !values.empty()) continue;
      if (triples_[edge->object] > 0 || target.schema || values.empty()) {
        targets.emplace_back(edge->triples.value_or(0), "→ " + short_title(target.label));
      } else {
        plain += edge->triples.value_or(0);
      }
    }
    if (plain > 0) {
      targets.emplace_back(plain, plural_of(values.front().kind));
    }
    sort_falling(targets);
    std::int64_t all = 0;
    for (const auto& entry : targets) all += entry.first;
    std::string text;
    for (const auto& [triples, phrase] : up_to(2, targets)) {
      if (!text.empty() && (text.size() > 36 || 10 * triples < all)) break;
      append_item(text,
                  triples == all ? phrase : fmt::format("{} {}", phrase, percent(triples, all)));
    }
    return text + sample(values);
  }

  /// A phrase for each datatype, with its languages or its range.
  [[nodiscard]] Shares literal_targets(std::span<const Statistics::Values> values) const {
    Shares targets;
    Shares languages;
    for (const Statistics::Values& row : values) {
      if (row.kind == TermKind::triple) targets.emplace_back(row.triples, plural_of(row.kind));
      if (row.kind != TermKind::literal) continue;
      if (!row.language.empty()) {
        languages.emplace_back(row.triples, row.language);
        continue;
      }
      std::string phrase = datatype_name(row.datatype, names_);
      if (!row.min_value.empty()) phrase += " " + show_value(row.min_value, names_);
      if (row.max_value != row.min_value) phrase += " to " + show_value(row.max_value, names_);
      targets.emplace_back(row.triples, std::move(phrase));
    }
    if (languages.empty()) return targets;
    sort_falling(languages);
    std::int64_t triples = 0;
    std::string tags;
    for (const auto& [count, tag] : languages) {
      triples += count;
      if (languages.size() <= 3) append_item(tags, tag, "/");
    }
    targets.emplace_back(
        triples, "text in " + (tags.empty() ? counted(std::ssize(languages), "language") : tags));
    return targets;
  }

  /// The commonest value where one stands out, or else any, unless a range says enough.
  [[nodiscard]] std::string sample(std::span<const Statistics::Values> values) const {
    const Statistics::Values* best = nullptr;
    std::int64_t triples = 0;
    for (const Statistics::Values& row : values) {
      triples += row.triples;
      if (best == nullptr || std::pair{row.commonest_triples, row.language == "en"} >
                                 std::pair{best->commonest_triples, best->language == "en"}) {
        best = &row;
      }
    }
    if (best == nullptr || best->commonest.empty() || !best->min_value.empty()) return "";
    const std::string value = show_value(best->commonest, names_);
    if (triples > 1 && best->commonest_triples == triples) return "; always " + value;
    if (best->commonest_triples > 2 && 20 * best->commonest_triples >= triples) {
      return fmt::format("; {} are {}", percent(best->commonest_triples, triples), value);
    }
    return "; such as " + value;
  }

  const Summary* summary_;
  const Description* description_;
  Names names_;
  /// By subject.
  std::vector<std::int64_t> triples_;
  std::map<std::pair<Index, Index>, std::vector<const Summary::Edge*>> edges_;
  std::map<Index, std::vector<const Cardinality*>> properties_;
  std::map<Index, std::vector<const Summary::Instances*>> classes_;
  std::map<Index, int> sharers_;
  Sheet sheet_;
};

}  // namespace

Sheet sheet_of(const Summary& summary, const Description& description, const Prefixes& prefixes,
               std::size_t lines) {
  return SheetMaker{summary, description, prefixes}.make(lines);
}

}  // namespace rdfsum
