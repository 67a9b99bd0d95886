#include "analysis/class_targets.hpp"

#include <algorithm>
#include <set>

#include "analysis/extents.hpp"
#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/short_names.hpp"
#include "rdf/vocabularies.hpp"
#include "summary/graph/builtins.hpp"
#include "summary/overview/structures.hpp"

namespace rdfsum {
namespace {

/// Triples by the type set of their objects.
using BySet = std::map<Analysis::Id, std::int64_t>;

/// Up to four classes. Each has the most triples that those before lack; of equals, the best named
/// and then the narrowest. There are none unless they have nine tenths between them.
std::vector<Description::ClassTarget> cover_targets(const Analysis& analysis, const BySet& all,
                                                    std::int64_t triples) {
  std::vector<Description::ClassTarget> targets;
  BySet left = all;
  for (std::int64_t uncovered = triples; 10 * uncovered > triples;) {
    BySet by_class;
    for (const auto& [set, count] : left) {
      for (const Analysis::Id type : analysis.type_sets[set].classes) by_class[type] += count;
    }
    std::erase_if(by_class, [&](const auto& each) {
      const Analysis::Term& term = analysis.terms[each.first];
      return !has_name(term) || says_nothing(term.term) ||
             term.term.ends_with("owl#NamedIndividual>");
    });
    if (by_class.empty() || targets.size() == 4) return {};
    const auto [type, gained] = *std::ranges::max_element(by_class, {}, [&](const auto& each) {
      const Analysis::Term& term = analysis.terms[each.first];
      return std::tuple{each.second,
                        !term.label.empty() || !is_digit(term.term[term.term.size() - 2]),
                        -term.instances};
    });
    const auto has_it = [&, type = type](const auto& each) {
      return std::ranges::binary_search(analysis.type_sets[each.first].classes, type);
    };
    Description::ClassTarget& target =
        targets.emplace_back(Description::ClassTarget{analysis.terms[type].term});
    for (const auto& each : all) target.triples += has_it(each) ? each.second : 0;
    std::erase_if(left, has_it);
    uncovered -= gained;
  }
  return targets;
}

}  // namespace

decltype(Description::targets) class_targets(const Analysis& analysis) {
  const Analysis::Level& level = analysis.levels.at(analysis.stored);
  std::map<Summary::Index, Extent> groups;
  for (Analysis::Id set = 0; set < analysis.type_sets.size(); ++set) {
    if (analysis.type_sets[set].group != Analysis::none) {
      groups[analysis.type_sets[set].group].push_back(set);
    }
  }
  decltype(Description::targets) targets;
  for (const auto& [group, sets] : groups) {
    std::vector<PropertyUse> uses = uses_without_sorts(analysis, sets);
    std::erase_if(uses, [size = level.summary.nodes[group].size](const PropertyUse& use) {
      return 100 * use.nodes < size;
    });
    add_sorts(uses, analysis, sets);
    for (const PropertyUse& use : uses) {
      BySet by_set;
      std::set<Summary::Index> homes;
      std::int64_t resources = 0;
      for (const auto& [sort, triples] : use.sorts) {
        const auto [form, set] = analysis.sorts[sort];
        resources += analysis.forms[form].datatype.empty() ? triples : 0;
        if (set == Analysis::none) continue;
        by_set[set] += triples;
        homes.insert(analysis.type_sets[set].group);
      }
      const auto title = homes.size() == 1 ? level.titles.find(*homes.begin()) : level.titles.end();
      const auto property = find_node(level.summary, analysis.terms[use.property].term);
      if (!property || (title != level.titles.end() && title->second.parts.size() == 1)) continue;
      if (auto found = cover_targets(analysis, by_set, resources); !found.empty()) {
        targets[{group, *property}] = std::move(found);
      }
    }
  }
  return targets;
}

}  // namespace rdfsum
