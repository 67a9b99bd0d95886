#include "analysis/oddities.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <span>

#include "analysis/case_lists.hpp"
#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/names.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;
using Odd = Oddity::Kind;

bool is_few(std::int64_t part, std::int64_t whole) { return part > 0 && 10 * part <= whole; }

/// The W3C's own vocabularies need no declaring, though ontologies declare a few of their terms.
bool is_standard(std::string_view space) {
  return space == "<http://www.w3.org/1999/02/22-rdf-syntax-ns#" ||
         space == "<http://www.w3.org/2000/01/rdf-schema#" ||
         space == "<http://www.w3.org/2002/07/owl#" ||
         space == "<http://www.w3.org/2001/XMLSchema#";
}

class Finder {
 public:
  Finder(const Analysis& analysis, const ShortNames& names, const std::string& schema)
      : analysis_{&analysis},
        level_{&analysis.levels.at(analysis.stored)},
        names_{&names},
        lists_{schema, level_->summary} {}

  std::vector<Oddity> find() {
    find_in_values();
    for (const Statistics::Cardinality& row : level_->cardinalities) {
      find_in_counts(row);
    }
    for (const bool classes : {false, true}) {
      find_similar_names(classes);
      find_undeclared(classes);
    }
    if (const std::int64_t twins = analysis_->scheme_twins; twins > 0) {
      add({Odd::similar_names, counted(twins, "IRI") + " with https also written with http", twins,
           lists_.scheme_twins()});
    }
    std::stable_sort(found_.begin(), found_.end(), [](const auto& a, const auto& b) {
      return std::pair{a.second.kind, -a.first} < std::pair{b.second.kind, -b.first};
    });
    std::vector<Oddity> oddities;
    oddities.reserve(found_.size());
    for (auto& entry : found_) oddities.push_back(std::move(entry.second));
    return oddities;
  }

 private:
  /// Triples by datatype.
  struct Objects {
    std::map<std::string, std::int64_t> literals;
    std::map<std::string, std::int64_t> ill_formed;
    std::int64_t resources = 0;
  };

  [[nodiscard]] const Summary::Node& node(Index index) const {
    return level_->summary.nodes[index];
  }

  /// The more that `weight` is, the more striking. By default it is the count.
  void add(Oddity oddity, std::optional<std::int64_t> weight = std::nullopt) {
    found_.emplace_back(weight.value_or(oddity.count), std::move(oddity));
  }

  void find_in_values() {
    std::map<Index, Objects> by_property;
    for (const Analysis::Level::Values& values : level_->values) {
      Objects& objects = by_property[values.property];
      const Analysis::Form& form = analysis_->forms[values.form];
      (form.kind == TermKind::literal ? objects.literals[form.datatype] : objects.resources) +=
          values.triples;
      if (values.ill_formed > 0) objects.ill_formed[form.datatype] += values.ill_formed;
    }
    for (const auto& [property, objects] : by_property) {
      for (const auto& [datatype, triples] : objects.ill_formed) {
        add({Odd::ill_formed,
             fmt::format("{} has {} of type {}", node(property).label,
                         counted(triples, "ill-formed literal"), (*names_)(datatype)),
             triples,
             lists_.ill_formed(node(property).term, datatype),
             {node(property).term}});
      }
      find_mixtures(node(property), objects);
    }
  }

  void find_mixtures(const Summary::Node& property, const Objects& objects) {
    std::vector<std::pair<std::int64_t, std::string>> datatypes;
    std::int64_t literals = 0;
    for (const auto& [datatype, triples] : objects.literals) {
      datatypes.emplace_back(-triples, datatype);
      literals += triples;
    }
    std::sort(datatypes.begin(), datatypes.end());
    if (datatypes.size() > 1) {
      std::string list;
      for (const auto& [triples, datatype] : up_to(3, datatypes)) {
        append_item(list, with_commas(-triples) + " " + (*names_)(datatype));
      }
      add({Odd::mixed_datatypes,
           fmt::format("{} mixes datatypes: {}{}", property.label, list,
                       datatypes.size() > 3 ? ", …" : ""),
           literals + datatypes.front().first,
           lists_.other_datatypes(property.term, datatypes.front().second),
           {property.term}});
    }
    if (literals > 0 && objects.resources > 0) {
      add({Odd::iris_and_literals,
           fmt::format("{} leads to {} and to {}", property.label,
                       counted(objects.resources, "resource"), counted(literals, "literal")),
           std::min(literals, objects.resources),
           lists_.of_kind(property.term, literals <= objects.resources),
           {property.term}});
    }
  }

  void find_in_counts(const Statistics::Cardinality& row) {
    const Summary::Node& group = node(row.node);
    const Summary::Node& property = node(row.property);
    if (group.schema || row.max_count == 0) return;
    const std::string title = one_line(group.label, 60);
    if (const std::int64_t lacking = group.size - row.members; is_few(lacking, group.size)) {
      add({Odd::nearly_always_present,
           fmt::format("{}: {} is missing on {} of {}", title, property.label, with_commas(lacking),
                       with_commas(group.size)),
           lacking,
           lists_.lacking(group.term, property.term),
           {property.term}},
          group.size / lacking);
    }
    if (is_few(row.repeating, row.members) && !is_type_property(level_->summary, row.property)) {
      add({Odd::nearly_always_once,
           fmt::format("{}: {} has several values on {} of {}, and else one", title, property.label,
                       with_commas(row.repeating), with_commas(row.members)),
           row.repeating,
           lists_.repeating(group.term, property.term),
           {property.term}},
          row.members / row.repeating);
    }
  }

  /// The IRIs of the classes or of the properties, by a key.
  template <class Key>
  [[nodiscard]] auto terms_by(bool classes, const Key& key) const {
    std::map<std::string, std::vector<std::string>> terms;
    for (const Analysis::Term& term : analysis_->terms) {
      if (is_iri(term.term) && (classes ? term.instances : term.triples) > 0) {
        terms[std::string{key(term.term)}].push_back(term.term);
      }
    }
    return terms;
  }

  /// A class and a property often differ in case only, on purpose, so each is compared with its
  /// like.
  void find_similar_names(bool classes) {
    const auto folded = [](const std::string& term) {
      std::string key = lower_case(term);
      return key.starts_with("<https:") ? key.erase(5, 1) : key;
    };
    for (const auto& [key, terms] : terms_by(classes, folded)) {
      if (terms.size() < 2) continue;
      const bool by_case = lower_case(terms.front()) == lower_case(terms.back());
      std::string list;
      for (const std::string& term : terms) {
        append_item(list, names_->prefixed(term).value_or(shorten(term, 80)));
      }
      add({Odd::similar_names,
           fmt::format("{} {} differ only in {}: {}", terms.size(),
                       classes ? "classes" : "properties", by_case ? "case" : "http and https",
                       shorten(list, 200)),
           std::ssize(terms), lists_.uses(terms, classes), terms});
    }
  }

  /// Only in a namespace of which the data declares something: the others are borrowed.
  void find_undeclared(bool classes) {
    std::set<std::string_view> own;
    for (const Analysis::Term& term : analysis_->terms) {
      if (term.declared) own.insert(namespace_of(term.term));
    }
    for (auto& [space, terms] : terms_by(classes, namespace_of)) {
      if (!own.contains(space) || is_standard(space)) continue;
      std::erase_if(terms, [&](const std::string& term) {
        return analysis_->terms[find_term(*analysis_, term)].declared;
      });
      if (terms.empty()) continue;
      std::string list;
      for (const std::string& term : up_to(3, terms)) {
        append_item(list, (*names_)(term));
      }
      add({Odd::undeclared,
           fmt::format("{} of {}> used but not declared: {}{}",
                       counted(std::ssize(terms), classes ? "class" : "property"),
                       shorten(space, 80), list, terms.size() > 3 ? ", …" : ""),
           std::ssize(terms), lists_.undeclared(space, classes), terms});
    }
  }

  const Analysis* analysis_;
  const Analysis::Level* level_;
  const ShortNames* names_;
  CaseLists lists_;
  std::vector<std::pair<std::int64_t, Oddity>> found_;
};

}  // namespace

std::string_view to_string(Oddity::Kind kind) {
  constexpr std::array<std::string_view, 7> names{
      "ill_formed", "mixed_datatypes",       "iris_and_literals", "similar_names",
      "undeclared", "nearly_always_present", "nearly_always_once"};
  return names.at(static_cast<std::size_t>(kind));
}

std::vector<Oddity> find_oddities(const Analysis& analysis, const ShortNames& names,
                                  const std::string& schema) {
  return Finder{analysis, names, schema}.find();
}

}  // namespace rdfsum
