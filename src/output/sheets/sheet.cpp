#include "output/sheets/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "output/group_report.hpp"
#include "output/phrases.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;

constexpr std::size_t vocabularies_shown = 5;
constexpr std::size_t oddities_shown = 10;
constexpr std::size_t value_groups_shown = 12;
constexpr std::size_t most_rows = 16;

class SheetMaker {
 public:
  SheetMaker(const Summary& summary, const Description& description, const Prefixes& prefixes)
      : summary_{&summary},
        description_{&description},
        reports_{reports_of(summary, description, prefixes)} {}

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
        schema_nodes += reports_[index].triples > 0 ? 1U : 0U;
      } else if (node(index).literals < node(index).size) {
        (reports_.properties(index).empty() ? values : described).push_back(index);
      }
    }
    std::stable_sort(described.begin(), described.end(),
                     [&](Index a, Index b) { return reports_[a].triples > reports_[b].triples; });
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
      const auto usual = std::ranges::count_if(reports_.properties(group), [&](const auto* row) {
        return 20 * row->counts->members >= node(group).size;
      });
      wanted.push_back(std::min(most_rows, static_cast<std::size_t>(usual)));
    }
    for (std::size_t used = groups.size(); used < rows; ++used) {
      std::optional<std::size_t> best;
      const auto claim = [&](std::size_t i) {
        return std::cbrt(static_cast<double>(reports_[groups[i]].triples)) /
               static_cast<double>(given[i]);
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
    const std::vector<const GroupReport::Row*> all = reports_.properties(index);
    for (const GroupReport::Row* const row : std::span{all}.first(rows)) {
      group.rows.push_back({one_line(node(row->term).label, 44),
                            percent(row->counts->members, node(index).size), how_many(*row->counts),
                            leads_to(*row)});
    }
    group.more_properties = all.size() - rows;
    return group;
  }

  [[nodiscard]] std::string about(Index index) const {
    const auto examples = reports_.examples(index);
    std::string text =
        examples.empty() ? "" : "such as " + show_value(examples.front(), reports_.names());
    for (const GroupReport::Row& row : reports_[index].classes) {
      const Summary::Node& type = node(row.term);
      const std::int64_t members = row.members.value_or(0);
      if (is_iri(type.term) && 5 * members >= node(index).size && members < node(index).size &&
          node(index).label.find(type.label) == std::string::npos) {
        append_item(text, percent(members, node(index).size) + " are " + one_line(type.label, 40),
                    "; ");
        break;
      }
    }
    return text;
  }

  [[nodiscard]] std::string leads_to(const GroupReport::Row& row) const {
    const std::vector<GroupReports::Target> targets = reports_.targets(row);
    std::int64_t all = 0;
    for (const auto& target : targets) all += target.triples;
    std::string text;
    for (const auto& [triples, what, detail] : up_to(2, targets)) {
      if (!text.empty() && (text.size() > 36 || 10 * triples < all)) break;
      append_item(text, what + detail + (triples == all ? "" : " " + percent(triples, all)));
    }
    if (const std::string sample = reports_.sample(row); !sample.empty()) text += "; " + sample;
    return text;
  }

  const Summary* summary_;
  const Description* description_;
  GroupReports reports_;
  Sheet sheet_;
};

}  // namespace

Sheet sheet_of(const Summary& summary, const Description& description, const Prefixes& prefixes,
               std::size_t lines) {
  return SheetMaker{summary, description, prefixes}.make(lines);
}

}  // namespace rdfsum
