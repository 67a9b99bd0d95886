#include "rdfsum/store/load.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "base/text.hpp"
#include "input/input_files.hpp"
#include "rdfsum/base/error.hpp"
#include "syntax/read.hpp"
#include "tables/bulk_load.hpp"

namespace rdfsum {
namespace {

namespace fs = std::filesystem;

std::string digest_of(const std::set<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) text.append(line).push_back('\0');
  return to_hex(digest(text));
}

/// Says which files these are, and in what state. A pipe is never the same twice, so with one the
/// identity stays empty.
DatasetState describe_files(const std::vector<std::string>& paths, const ReadOptions& options) {
  check(options);
  if (paths.empty()) throw UsageError{"there are no files to load"};
  bool repeatable = true;
  std::set<std::string> states;
  for (const InputFile& file : list_files(paths)) {
    struct stat status{};
    repeatable =
        file.path != "-" && ::stat(file.path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
    if (!repeatable) break;
    // The change time moves even when a tool restores the modification time.
    states.insert(fmt::format("{} {} {}.{} {}.{}", fs::canonical(file.path).string(),
                              status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec,
                              status.st_ctim.tv_sec, status.st_ctim.tv_nsec));
  }
  DatasetState state;
  state.source = paths.front() == "-"
                     ? "stdin"
                     : printable(fs::absolute(paths.front()).lexically_normal().string());
  if (paths.size() > 1) state.source += fmt::format(" and {} more", paths.size() - 1);
  if (!options.graph.empty()) state.source += fmt::format(", graph <{}>", printable(options.graph));
  if (!repeatable) return state;

  std::set<std::string> names{options.graph};
  for (const std::string& path : paths) names.insert(fs::canonical(path).string());
  state.source_identity = digest_of(names);
  state.source_state = digest_of(states);
  if (options.syntax || !options.base.empty() || !options.encoding.empty()) {
    state.source_options =
        fmt::format("{} {} {}", options.syntax ? to_string(*options.syntax) : "-", options.encoding,
                    printable(options.base));
  }
  return state;
}

LoadReport load_files(NewDataset& dataset, const DatasetState& state,
                      const std::vector<std::string>& paths, ReadOptions options) {
  if (options.jobs == 0) options.jobs = dataset.database().jobs;
  return bulk_load(dataset, state,
                   [&](const BatchSink& sink) { return read_files(paths, options, sink); });
}

}  // namespace

LoadReport load(const Database& database, const std::string& dataset,
                const std::vector<std::string>& paths, const ReadOptions& options, bool replace) {
  const DatasetState files = describe_files(paths, options);
  NewDataset target{database, dataset};
  target.create(replace, "triples");
  return load_files(target, files, paths, options);
}

std::optional<LoadReport> load_if_changed(const Database& database, const std::string& dataset,
                                          const std::vector<std::string>& paths,
                                          const ReadOptions& options) {
  const DatasetState files = describe_files(paths, options);
  NewDataset target{database, dataset};
  if (const auto& old = target.existing()) {
    const bool same_files =
        !files.source_identity.empty() && old->source_identity == files.source_identity;
    if (!same_files || old->revision > 0) {
      throw Error{
          same_files ? fmt::format("the dataset {} was edited since it was loaded from these files",
                                   dataset)
                     : fmt::format("the dataset {} already exists, and came from {}", dataset,
                                   old->source),
          fmt::format("`rdfsum summarize {}` takes it as it is, --name makes another, and "
                      "`rdfsum load --replace` replaces it",
                      dataset)};
    }
    const bool same_options =
        files.source_options.empty() || files.source_options == old->source_options;
    if (old->source_state == files.source_state && same_options) return std::nullopt;
  }
  target.create(true, "triples");
  return load_files(target, files, paths, options);
}

}  // namespace rdfsum
