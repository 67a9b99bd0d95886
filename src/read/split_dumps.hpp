#pragma once

#include <tsl/robin_map.h>

#include <string>

#include "rdf/batch.hpp"
#include "rdfsum/rdf/read_options.hpp"

namespace rdfsum {

/// Notices files that seem to be parts of one document, whose blank nodes and relative IRIs the
/// standards keep apart. It looks at a sample of the names, so its memory is bounded.
class SplitDumps {
 public:
  SplitDumps(const ReadOptions& options, Occurrences& doubts)
      : options_{&options}, doubts_{&doubts} {}

  void begin_file(const std::string& name, const std::string& base);
  void add(const Batch& batch);
  void end_file();

 private:
  /// Maps the hash of each name to bits that say how the name is used.
  using Uses = tsl::robin_map<std::uint64_t, unsigned>;

  void note(std::string_view name, unsigned use);

  const ReadOptions* options_;
  Occurrences* doubts_;
  std::string file_;
  /// What the file's own relative IRIs begin with.
  std::string own_start_;
  Uses earlier_, current_;
  /// Only the names whose hashes have none of these bits are kept.
  std::uint64_t mask_ = 0;
};

}  // namespace rdfsum
