#include "rdfsum/store/describe.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "cli/grouping_options.hpp"
#include "cli/inputs.hpp"
#include "cli/read_reports.hpp"
#include "cli/reports.hpp"
#include "cli/writing.hpp"
#include "output/sheets/description_json.hpp"
#include "output/sheets/sheet.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum::cli {
namespace {

/// With all else that is printed, this stays under 200.
constexpr std::size_t lines_for_groups = 140;

std::string groups_text(const Sheet& sheet) {
  std::string text;
  for (const Sheet::Group& group : sheet.groups) {
    text += fmt::format("\n{} × {}{}{}\n", group.size, group.title, group.about.empty() ? "" : ": ",
                        group.about);
    std::vector<std::vector<std::string>> rows;
    rows.reserve(group.rows.size());
    for (const Sheet::Row& row : group.rows) {
      rows.push_back({"", fmt::format("{:>4}", row.share), row.property, row.each, row.values});
    }
    text += table(rows, "13");
    if (group.more_properties > 0) {
      text += fmt::format("        and {} more\n", group.more_properties);
    }
  }
  if (sheet.values.empty()) return text;
  std::vector<std::vector<std::string>> rows;
  rows.reserve(sheet.values.size());
  for (const Sheet::Group& group : sheet.values) {
    rows.push_back(
        {"", group.size + " ×", group.title + (group.about.empty() ? "" : ": ") + group.about});
  }
  return text + "\nWithout properties of their own\n" + table(rows, "1");
}

std::string oddities_text(const Sheet& sheet) {
  std::string text = sheet.oddities.empty() ? "" : "\nWhat is odd, with the SQL that lists it\n";
  for (const Oddity* const oddity : sheet.oddities) {
    text += fmt::format("  {}\n      {}\n", oddity->text, oddity->sql);
  }
  return text;
}

struct Describe {
  std::string summary;
  Inputs inputs;
  GroupingOptions grouping;
  Writing writing{Writing::Endings::compound};

  Options options() {
    return inputs.arguments() +
           Options{{"--summary", &summary, "SUMMARY",
                    "Describe this stored summary, and make no overview"},
                   inputs.strict_option()} +
           grouping.options() + writing.options() + inputs.reading_options();
  }

  [[nodiscard]] DescribeOptions wanted() const {
    if (!summary.empty() &&
        (grouping.has_groups() || grouping.has_typing() || grouping.has_language())) {
      throw UsageError{"--summary names a summary that is made already",
                       "give --groups, --language and the typing properties to `summarize`, or "
                       "leave out --summary"};
    }
    DescribeOptions options{summary};
    grouping.apply(options);
    return options;
  }

  void run(Console& console) const {
    const DescribeOptions options = wanted();
    writing.check(console);
    writing.keep_off(inputs.paths());
    if (writing.has_any_by_class()) inputs.require_triples(console);
    const auto [dataset, from_files, loaded] = inputs.open_repairing(console, grouping.typing());
    DescribeReport report = describe_dataset(console.database(), dataset, options);
    if (writing.no_examples()) remove_examples(report.description);
    const Summary& made = report.stored.summary;
    warn_of_unused_typing(console, made);
    const DatasetInfo info = dataset_info(console.database(), dataset);
    const Sheet sheet = sheet_of(made, report.description, info.prefixes, lines_for_groups);
    std::vector<std::string> chosen = inputs.choices(loaded);
    if (summary.empty())
      grouping.add_choices(chosen, made.typing, info.prefixes, count_groups(made));

    Json json = heading_json(console, dataset);
    json.update({{"triples", report.description.totals.triples},
                 {"load", loaded ? to_json(*loaded) : Json(nullptr)},
                 {"repairs", occurrences_json(info.repairs)},
                 {"warnings", occurrences_json(info.warnings)},
                 {"summary", made.name},
                 {"type_properties", made.typing.type_properties},
                 {"subclass_properties", made.typing.subclass_properties},
                 {"choices", chosen},
                 {"outputs", Json::array()}});
    if (console.settings().json) json.update(to_json(made, report.description));

    std::string text =
        heading(console, dataset) + (loaded ? describe(*loaded) : findings_text(info));
    text +=
        fields("Chose", chosen) + field("Holds", sheet.totals) + fields("Uses", sheet.vocabularies);
    if (!sheet.groups.empty()) {
      text +=
          "\nEach row has the share of members with a property, how many values each has, and what "
          "those are.\n";
    }
    text += groups_text(sheet) + oddities_text(sheet) + "\n";
    if (!sheet.left_out.empty()) {
      text += field("Left out", joined(sheet.left_out) + "; --json has everything");
    }
    if (info.origin == Origin::profile) {
      text += field("Left out", "values and oddities, which need the triples themselves");
    }
    std::vector<StoredSummary> summaries;
    summaries.push_back(std::move(report.stored));
    const auto files =
        writing.write_files(console, dataset, std::move(summaries), std::nullopt, &report);
    json["outputs"] = files;
    if (!files.empty()) text += field("Wrote", joined(files));
    text += time_field(console, json);
    // With files to write, --quiet leaves just those. Else the description is the answer.
    files.empty() ? console.answer(json, text) : console.report(json, text);
  }
};

}  // namespace

Command describe_command() {
  return make_command<Describe>(
      "describe", "Say what is in RDF files or a dataset",
      {"describe dump.nt.gz",
       "describe dump --groups 12 -o schema.svg -o sheet.md -o dump.shacl.ttl"});
}

}  // namespace rdfsum::cli
