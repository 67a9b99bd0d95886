#include "query/check/literal_forms.hpp"

#include <algorithm>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/datatypes.hpp"
#include "rdf/short_names.hpp"
#include "rdf/term.hpp"
#include "rdf/vocabularies.hpp"

namespace rdfsum {
namespace {

std::string in_form(const Literal& literal, const ValueForm& form) {
  if (form.datatype.empty()) return {};
  const std::string term = literal_term(unescaped(literal.escaped), form.language,
                                        form.language.empty() ? form.datatype : "");
  return read_literal(split_literal(term)).well_formed ? term : "";
}

std::string form_words(const ValueForm& form) {
  if (form.datatype.empty()) return "resources";
  if (!form.language.empty()) return "text in " + form.language;
  return form.datatype == xsd_string ? "text without a language" : ShortNames{}(form.datatype);
}

}  // namespace

std::optional<Misfit> find_misfit(const std::string& term, const std::string& property,
                                  bool compared, const GroupsOf& groups_of,
                                  const QueryOptions& options) {
  const Literal literal = split_literal(term);
  const auto fits = [&](const ValueForm& form) {
    const auto both = [&](const auto& test) {
      return compared && test(form.datatype) && test(literal.datatype);
    };
    return (form.datatype == literal.datatype && form.language == literal.language) ||
           both(is_numeric_datatype) || both([](std::string_view type) {
             return type.starts_with("<http://www.w3.org/2001/XMLSchema#dateTime");
           }) ||
           both([](std::string_view type) { return type.ends_with("uration>"); });
  };
  const auto exists = [&](const std::string& other) {
    const auto groups = other.empty() ? std::nullopt : groups_of(other);
    return groups && !groups->empty();
  };
  std::vector<ValueForm> forms = options.forms_of(property, false);
  if (!forms.empty() && std::ranges::none_of(forms, fits)) forms = options.forms_of(property, true);
  const bool has_form = std::ranges::any_of(forms, fits);
  if (forms.empty() || (has_form && (compared || exists(term)))) return std::nullopt;
  for (const ValueForm& form : up_to(50, forms)) {
    if (exists(in_form(literal, form))) return Misfit{form_words(form), in_form(literal, form)};
  }
  if (has_form) return std::nullopt;
  Misfit misfit{{}, in_form(literal, forms.front())};
  for (const ValueForm& form : up_to(3, forms)) append_item(misfit.has, form_words(form));
  return misfit;
}

}  // namespace rdfsum
