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
  /// Gives `options`, and also those that only a new dataset takes.
  Options loading_options();
  /// Throws UsageError if the options are invalid or contradict each other.
  [[nodiscard]] ReadOptions read_options() const;
  /// Whether any of the options was given.
  [[nodiscard]] bool used() const;
  /// Throws UsageError if an option was given that only files can use. Any source takes --graph,
  /// and an endpoint also takes --base, --repair and --skip-invalid.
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

/// Runs work that changes nothing if it fails. If it throws an Error, `outcome` is added to the
/// hint.
void or_nothing(std::string_view outcome, const std::function<void()>& work);

}  // namespace rdfsum::cli
