#include "rdfsum/store/embedded_server.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>

#include <cerrno>

#include "database/server/cluster.hpp"
#include "database/server/server_home.hpp"

namespace rdfsum {
namespace {

namespace fs = std::filesystem;

/// The lock is held while the cluster is made, started or stopped. The system frees it if we are
/// killed.
Descriptor lock(const fs::path& home) {
  std::error_code failure;
  fs::create_directories(home, failure);
  errno = failure.value();
  Descriptor file =
      failure ? Descriptor{} : open_file(home / "lock", O_RDWR | O_CREAT | O_NOFOLLOW, 0600);
  if (!file || ::flock(file.get(), LOCK_EX) != 0) {
    throw_system_error(
        fmt::format("cannot use {} for the embedded server (see RDFSUM_HOME)", home.string()));
  }
  return file;
}

Cluster cluster_in(const fs::path& home) {
  return Cluster{fs::weakly_canonical(home / "postgresql")};
}

}  // namespace

EmbeddedServer::EmbeddedServer() : EmbeddedServer{default_home()} {}

EmbeddedServer::EmbeddedServer(const fs::path& home) : home_{fs::absolute(home)} {}

bool EmbeddedServer::exists() const { return cluster_in(home_).exists(); }

bool EmbeddedServer::running() const { return exists() && cluster_in(home_).running(); }

std::string EmbeddedServer::start(const Observer& observer) const {
  const Descriptor held = lock(home_);
  make_server_folder(home_, observer);
  const Cluster cluster = cluster_in(home_);
  if (!cluster.exists()) {
    observer.notice(fmt::format("making an embedded PostgreSQL server in {}", home_.string()));
    cluster.create();
  }
  cluster.start(observer);
  return cluster.url();
}

void EmbeddedServer::stop() const {
  if (!exists()) return;
  const Descriptor held = lock(home_);
  cluster_in(home_).stop();
}

}  // namespace rdfsum
