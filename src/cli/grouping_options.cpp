#include "cli/grouping_options.hpp"

#include "base/text.hpp"
#include "rdf/short_names.hpp"

namespace rdfsum::cli {

Options typing_options(Typing& typing, const std::string& condition) {
  return {{"--type-property", &typing.type_properties, "IRI",
           "A property to read as rdf:type, such as wdt:P31; may be repeated" + condition},
          {"--subclass-property", &typing.subclass_properties, "IRI",
           "A property to read as rdfs:subClassOf; may be repeated" + condition}};
}

Options GroupingOptions::options() {
  return Options{{"--groups", &groups_, "N",
                  "The most groups in an overview, from 1 to 1,000, not counting the group of "
                  "literals; default: up to 30"}} +
         meaning_options();
}

Options GroupingOptions::meaning_options() {
  return typing_options(typing_) +
         Options{{"--language", &language_, "TAG", "The language of labels; default: en"}};
}

void GroupingOptions::add_choices(std::vector<std::string>& choices, const Typing& used,
                                  const Prefixes& prefixes,
                                  std::optional<std::int64_t> groups) const {
  if (!has_typing() && !used.empty()) {
    choices.push_back(
        fmt::format("{}, since this is Wikibase's data; --type-property rdf:type turns that off",
                    flags_for(used, prefixes)));
  }
  if (groups && !has_groups()) {
    choices.push_back(counted(*groups, "group") + "; --groups N gives more or fewer");
  }
  if (!has_language()) {
    choices.emplace_back("labels in English where there are any; --language TAG picks another");
  }
}

void GroupingOptions::apply(Request& request) const {
  request.typing = typing_;
  request.groups = has_sizes(request.kind) ? groups_ : std::nullopt;
  if (has_language()) request.language = language_;
  check(request);
}

void GroupingOptions::apply(DescribeOptions& options) const {
  Request request{{Kind::Family::overview}};
  apply(request);
  if (has_typing()) options.typing = request.typing;
  options.groups = request.groups;
  options.language = request.language;
}

std::string flags_for(const Typing& typing, const Prefixes& prefixes) {
  const ShortNames names{prefixes};
  std::string flags;
  const auto add = [&](std::string_view flag, const std::vector<std::string>& terms) {
    for (const std::string& term : terms) {
      append_item(flags, flag, " ");
      append_item(
          flags, names.prefixed(term).value_or("'" + replace_all(term, "'", R"('\'')") + "'"), " ");
    }
  };
  add("--type-property", typing.type_properties);
  add("--subclass-property", typing.subclass_properties);
  return flags;
}

void warn_of_unused_typing(Console& console, const Summary& summary) {
  for (const auto* const terms :
       {&summary.typing.type_properties, &summary.typing.subclass_properties}) {
    for (const std::string& term : *terms) {
      if (!find_node(summary, term)) console.warn("no triple has the property " + term);
    }
  }
}

}  // namespace rdfsum::cli
