#include "input/input_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> files_under(const fs::path& folder) {
  std::vector<std::string> found;
  for (fs::recursive_directory_iterator entry{folder}, end; entry != end; ++entry) {
    if (is_hidden(entry->path().filename().string())) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file()) {
      found.push_back(entry->path().string());
    }
  }
  std::sort(found.begin(), found.end());
  return found;
}

}  // namespace

std::vector<InputFile> list_files(const std::vector<std::string>& paths) {
  std::vector<InputFile> files;
  for (const std::string& path : paths) {
    std::error_code failure;
    const bool is_folder = path != "-" && fs::is_directory(fs::status(path, failure));
    if (failure) {
      throw Error{
          fmt::format("cannot open {}: {}", path, failure.message()),
          path.find("://") != std::string::npos ? "download it first, or pipe it to -" : ""};
    }
    if (!is_folder) {
      files.push_back({path});
      continue;
    }
    const std::vector<std::string> found = files_under(path);
    if (found.empty()) throw Error{fmt::format("the folder {} holds no files", path)};
    for (const std::string& file : found) files.push_back({file, false});
  }
  return files;
}

bool is_hidden(std::string_view relative_path) {
  const fs::path path{relative_path};
  return std::any_of(path.begin(), path.end(), [](const fs::path& part) {
    return part == "__MACOSX" || (part.string().starts_with('.') && part != "." && part != "..");
  });
}

}  // namespace rdfsum
