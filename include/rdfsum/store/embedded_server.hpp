#pragma once

#include <filesystem>
#include <string>

#include "rdfsum/base/observer.hpp"

namespace rdfsum {

/// A private PostgreSQL cluster, made and started on demand, that only its owner can reach.
/// It outlives the process that starts it. Processes may race to use one.
class EmbeddedServer {
 public:
  /// In RDFSUM_HOME, else in the XDG data folder.
  EmbeddedServer();
  explicit EmbeddedServer(const std::filesystem::path& home);

  [[nodiscard]] const std::filesystem::path& home() const { return home_; }
  /// Whether the cluster has been made.
  [[nodiscard]] bool exists() const;
  [[nodiscard]] bool running() const;

  /// Makes and starts it as needed, and gives its URL.
  std::string start(const Observer& observer = {}) const;  // NOLINT(modernize-use-nodiscard)
  /// Does nothing if it is not running.
  void stop() const;

 private:
  std::filesystem::path home_;
};

}  // namespace rdfsum
