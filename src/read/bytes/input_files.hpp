#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/rdf/read_options.hpp"

namespace rdfsum {

struct InputFile {
  std::string path;
  /// Whether the user named this very file. A file that was only found in a folder need not be RDF.
  bool named = true;
};

/// Lists the files that the paths stand for. A folder gives all the files under it, in order, and
/// links are followed. Whatever else it holds goes to `passed_over`. A URL stands for itself.
/// Throws an Error for a path that does not exist.
std::vector<InputFile> list_files(const std::vector<std::string>& paths,
                                  std::vector<PassedOver>& passed_over);
std::vector<InputFile> list_files(const std::vector<std::string>& paths);

/// Whether a path inside a folder or an archive is one that systems hide.
bool is_hidden(std::string_view relative_path);

}  // namespace rdfsum
