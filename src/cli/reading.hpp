#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "cli/command.hpp"
#include "rdfsum/store/endpoint.hpp"
#include "rdfsum/store/load.hpp"

namespace rdfsum::cli {

/// The options of the commands that read files.
class Reading {
 public:
  Options options();
  /// With those that only a new dataset takes.
  Options loading_options();
  /// Throws UsageError.
  [[nodiscard]] ReadOptions read_options() const;
  /// Whether any of them was given.
  [[nodiscard]] bool used() const;
  /// Throws UsageError if one was given that only files have a use for: any but --graph.
  void refuse_file_options(bool for_endpoint) const;
  [[nodiscard]] bool profile_only() const { return profile_only_; }

 private:
  bool profile_only_ = false;
  std::string format_;
  std::string parser_;
  std::string blank_scope_;
  std::vector<std::string> contexts_;
  ReadOptions options_;
};

struct EndpointOptions {
  std::string url;
  bool unverified = false;

  Options options();
  void check() const;
  [[nodiscard]] Endpoint with(const ReadOptions& options) const;
};

/// Runs work that is all or nothing, and adds `outcome` to the hint of its Error.
void or_nothing(std::string_view outcome, const std::function<void()>& work);

}  // namespace rdfsum::cli
