#include "analysis/signatures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "analysis/oddities/findings.hpp"
#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/datatypes.hpp"
#include "rdf/short_names.hpp"
#include "rdf/string_types.hpp"
#include "rdf/term.hpp"
#include "rdf/vocabularies.hpp"

namespace rdfsum {
namespace {

using Triples = std::map<Analysis::Id, std::int64_t>;

bool is_datatype(std::string_view term) {
  const std::string_view name = local_name(term);
  return term.starts_with("<http://www.w3.org/2001/XMLSchema#") ||
         (is_of_rdf_itself(term) && (name.ends_with("Literal") || name.ends_with("angString") ||
                                     name == "HTML" || name == "JSON"));
}

/// Whether a range allows a datatype, going by their value spaces. Any integer type allows any
/// other, since the value may be in both.
bool allows(std::string_view range, std::string_view datatype) {
  const std::string_view name = local_name(range);
  const auto is_integer = [](std::string_view type) {
    return is_numeric_datatype(type) && !type.ends_with("#decimal>") &&
           !type.ends_with("#double>") && !type.ends_with("#float>");
  };
  const bool is_string =
      datatype == xsd_string ||
      (is_standard_term(datatype) && fits_string_type(local_name(datatype), "").has_value());
  if (range == datatype || name == "Literal" || name.starts_with("anyS") ||
      name.starts_with("anyA") || !is_standard_term(range) || !is_standard_term(datatype)) {
    return true;
  }
  if (name == "PlainLiteral") return is_string || datatype == rdf_lang_string;
  if (name == "decimal" || is_integer(range)) return is_integer(datatype);
  return (range == xsd_string && is_string) ||
         (name == "dateTime" && datatype.ends_with("#dateTimeStamp>")) ||
         (name == "duration" && datatype.ends_with("Duration>"));
}

/// The triples that break a property's domain or range.
struct Breaches {
  std::int64_t triples = 0;
  std::vector<std::string> conditions = {};
  std::vector<std::string> words = {};
};

class SignatureCheck {
 public:
  explicit SignatureCheck(Findings& findings)
      : findings_{&findings}, analysis_{&findings.analysis()} {
    std::vector<std::string> upward = analysis_->typing.subclass_properties;
    upward.insert(upward.end(), {rdfs_term("subClassOf"), owl_term("equivalentClass")});
    children_ =
        Hierarchy{*analysis_,
                  upward,
                  {owl_term("equivalentClass"), owl_term("unionOf"), owl_term("disjointUnionOf")}}
            .children();
  }

  void run() {
    std::map<Analysis::Id, Signature> signatures = signatures_of(*analysis_);
    std::vector<bool> has_signature(analysis_->terms.size());
    for (const auto& entry : signatures) has_signature[entry.first] = true;
    std::vector<std::pair<Triples, Triples>> ends(analysis_->terms.size());
    for (Analysis::Id set = 0; set < analysis_->type_sets.size(); ++set) {
      for (const auto& [property, sort, triples] : analysis_->type_sets[set].links) {
        if (!has_signature[property]) continue;
        ends[property].first[set] += triples;
        if (const Analysis::Id target = analysis_->sorts[sort].type_set; target != Analysis::none) {
          ends[property].second[target] += triples;
        }
      }
    }
    for (const auto& entry : findings_->values()) {
      const Analysis::Id property = entry.first;
      // What data says of RDF's own properties is a copy of the standard, which ontologies stretch.
      if (is_of_rdf_itself(term(property))) continue;
      const auto& [domain, range] = signatures[property];
      Breaches subjects;
      check_classes(subjects, property, domain, ends[property].first, "subject");
      report(Oddity::Kind::outside_domain, property, domain, subjects, {});
      Breaches objects;
      const std::set<std::string> wrong = check_values(objects, property, range);
      if (!wrong.contains("")) {
        check_classes(objects, property, range, ends[property].second, "object");
      }
      report(Oddity::Kind::outside_range, property, range, objects,
             findings_->example(property, [&](const Analysis::Form& form) {
               return wrong.contains(form.datatype);
             }));
    }
  }

 private:
  [[nodiscard]] const std::string& term(Analysis::Id id) const { return analysis_->terms[id].term; }

  /// Gives the classes at or below `tops`. Gives `nullopt` if one of `tops` is a class expression,
  /// whose instances may be anything.
  const std::optional<std::set<Analysis::Id>>& classes_below(
      const std::vector<Analysis::Id>& tops) {
    if (below_.size() > 1'000) below_.clear();
    const auto [known, fresh] = below_.try_emplace(tops, std::set<Analysis::Id>{});
    std::set<Analysis::Id> found;
    for (std::vector<Analysis::Id> waiting = fresh ? tops : std::vector<Analysis::Id>{};
         !waiting.empty();) {
      const Analysis::Id type = waiting.back();
      waiting.pop_back();
      if (found.insert(type).second) {
        waiting.insert(waiting.end(), children_[type].begin(), children_[type].end());
      }
    }
    const auto is_defined = [&](Analysis::Id top) {
      return is_of_rdf_itself(term(top)) ||
             std::ranges::any_of(children_[top], [&](Analysis::Id child) {
               return is_blank(term(child)) &&
                      std::ranges::all_of(children_[child],
                                          [&](Analysis::Id below) { return below == top; });
             });
    };
    if (fresh) {
      known->second =
          std::ranges::any_of(tops, is_defined) ? std::nullopt : std::optional{std::move(found)};
    }
    return known->second;
  }

  /// Gives a type set's classes, without those that say nothing about their instances.
  [[nodiscard]] std::vector<Analysis::Id> classes_of(Analysis::Id set) const {
    std::vector<Analysis::Id> classes = analysis_->type_sets[set].classes;
    std::erase_if(classes, [&](Analysis::Id type) {
      return !is_named_parent(term(type)) || term(type).ends_with("owl#NamedIndividual>");
    });
    return classes;
  }

  /// Whether both classes are from another vocabulary than the property, which the data does not
  /// declare, so that one may well be below the other.
  [[nodiscard]] bool may_be_below(Analysis::Id type, Analysis::Id expected,
                                  Analysis::Id property) const {
    const std::string_view vocabulary = namespace_of(term(expected));
    return !analysis_->terms[type].declared && namespace_of(term(type)) == vocabulary &&
           namespace_of(term(property)) != vocabulary;
  }

  void check_classes(Breaches& breaches, Analysis::Id property, const Expected& expected,
                     const Triples& by_set, std::string_view column) {
    if (expected.open || expected.terms.empty()) return;
    const auto& allowed = classes_below(expected.terms);
    if (!allowed) return;
    const auto is_allowed = [&](Analysis::Id type) {
      return allowed->contains(type) || std::ranges::any_of(expected.terms, [&](Analysis::Id top) {
               return may_be_below(type, top, property);
             });
    };
    std::vector<std::string> wrong;
    std::int64_t count = 0;
    for (const auto& [set, triples] : by_set) {
      const std::vector<Analysis::Id> classes = classes_of(set);
      if (classes.empty() || std::ranges::any_of(analysis_->type_sets[set].classes, is_allowed)) {
        continue;
      }
      count += triples;
      if (std::ranges::none_of(classes,
                               [&](Analysis::Id type) { return contains(wrong, term(type)); })) {
        wrong.push_back(term(classes.front()));
      }
    }
    if (count == 0) return;
    // A node that has a wrong class is excused if it also has a right one.
    std::vector<std::string> excuses;
    for (const auto& entry : by_set) {
      const std::vector<Analysis::Id>& classes = analysis_->type_sets[entry.first].classes;
      const auto right = std::ranges::find_if(classes, is_allowed);
      if (right != classes.end() && !contains(excuses, term(*right)) &&
          std::ranges::any_of(classes,
                              [&](Analysis::Id type) { return contains(wrong, term(type)); })) {
        excuses.push_back(term(*right));
      }
    }
    const CaseLists& lists = findings_->lists();
    breaches.triples += count;
    breaches.conditions.push_back(
        fmt::format("{} IN ({}{})", column, lists.instances(wrong),
                    excuses.empty() ? "" : " EXCEPT " + lists.instances(excuses)));
    breaches.words.push_back("instances of " + findings_->some_names(wrong));
  }

  /// Gives the datatypes that break the range. An empty string among them means that resources do.
  std::set<std::string> check_values(Breaches& breaches, Analysis::Id property,
                                     const Expected& range) const {
    const auto all = [&](const auto& test) {
      return !range.open && !range.loose && !range.terms.empty() &&
             std::ranges::all_of(range.terms, test);
    };
    const bool wants_datatype = all([&](Analysis::Id id) { return is_datatype(term(id)); });
    const Analysis::Term& own = analysis_->terms[property];
    const bool wants_resource =
        !own.takes_literals && (own.takes_resources || all([&](Analysis::Id id) {
                                  return analysis_->terms[id].is_class &&
                                         is_named_parent(term(id)) && !is_datatype(term(id)) &&
                                         analysis_->terms[id].instances > 0;
                                }));
    const bool wants_literal = !own.takes_resources && (own.takes_literals || wants_datatype);
    std::set<std::string> wrong;
    for (const auto& [form, triples] : findings_->values().at(property)) {
      const std::string& datatype = analysis_->forms[form].datatype;
      const bool breaks =
          datatype.empty()
              ? wants_literal
              : wants_resource ||
                    (wants_datatype && std::ranges::none_of(range.terms, [&](Analysis::Id id) {
                       return allows(term(id), datatype);
                     }));
      if (!breaks) continue;
      breaches.triples += triples;
      if (!wrong.insert(datatype).second) continue;
      breaches.conditions.push_back(datatype.empty() ? "object NOT LIKE '\"%'"
                                                     : has_datatype(datatype));
      breaches.words.push_back(datatype.empty() ? "resources" : findings_->names()(datatype));
    }
    return wrong;
  }

  void report(Oddity::Kind kind, Analysis::Id property, const Expected& expected,
              const Breaches& breaches, std::string example) {
    if (breaches.triples == 0) return;
    const bool of_range = kind == Oddity::Kind::outside_range;
    std::vector<std::string> terms;
    terms.reserve(expected.terms.size());
    for (const Analysis::Id id : expected.terms) terms.push_back(term(id));
    const std::string wanted =
        terms.empty()
            ? fmt::format("is {} property",
                          analysis_->terms[property].takes_resources ? "an object" : "a datatype")
            : fmt::format("has the {} {}", of_range ? "range" : "domain",
                          findings_->some_names(terms, " or "));
    findings_->add({kind,
                    fmt::format("{} {}, but {} {}: {}", findings_->name(property), wanted,
                                counted(breaches.triples, of_range ? "value" : "triple"),
                                fmt::format("{} {}", breaches.triples == 1 ? "is" : "are",
                                            of_range ? "outside that" : "about something else"),
                                shorten(joined(breaches.words), 160)),
                    breaches.triples,
                    findings_->lists().triples(term(property),
                                               "(" + joined(breaches.conditions, " OR ") + ")"),
                    {term(property)},
                    Oddity::Severity::fault,
                    std::move(example)});
  }

  Findings* findings_;
  const Analysis* analysis_;
  std::vector<std::vector<Analysis::Id>> children_;
  std::map<std::vector<Analysis::Id>, std::optional<std::set<Analysis::Id>>> below_;
};

}  // namespace

void find_outside_signatures(Findings& findings) { SignatureCheck{findings}.run(); }

}  // namespace rdfsum
