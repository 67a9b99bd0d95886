#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/rdf/read_options.hpp"

namespace rdfsum {

struct InputFile {
  std::string path;
  /// Whether the user named this very file. One merely found in a folder need not be RDF.
  bool named = true;
};

/// The files that paths stand for: a folder gives all under it in order, also through links. What
/// else it holds goes to `passed_over`. Throws an Error for a path that does not exist.
/// A URL stands for itself.
std::vector<InputFile> list_files(const std::vector<std::string>& paths,
                                  std::vector<PassedOver>& passed_over);
std::vector<InputFile> list_files(const std::vector<std::string>& paths);

/// Whether a path inside a folder or an archive is one that systems hide.
bool is_hidden(std::string_view relative_path);

}  // namespace rdfsum
