#pragma once

#include <filesystem>
#include <string>

#include "rdfsum/base/observer.hpp"

namespace rdfsum {

/// A private PostgreSQL cluster that only its owner can reach. It is made and started on demand,
/// and outlives the process that starts it. Several processes can safely start and use it at once.
class EmbeddedServer {
 public:
  /// Keeps the cluster in RDFSUM_HOME or, if that is not set, in the XDG data folder.
  EmbeddedServer();
  explicit EmbeddedServer(const std::filesystem::path& home);

  [[nodiscard]] const std::filesystem::path& home() const { return home_; }
  /// Whether the cluster has been made.
  [[nodiscard]] bool exists() const;
  [[nodiscard]] bool running() const;

  /// Makes and starts the cluster as needed, and gives its URL.
  std::string start(const Observer& observer = {}) const;  // NOLINT(modernize-use-nodiscard)
  /// Does nothing if the server is not running.
  void stop() const;

 private:
  std::filesystem::path home_;
};

}  // namespace rdfsum
