#include "rdfsum/store/embedded_server.hpp"

#include <unistd.h>

#include <csignal>

#include "support/catch.hpp"
#include "support/scratch.hpp"

namespace rdfsum::test {
namespace {

/// A home for the program's embedded server, which is stopped and removed afterwards.
class Home {
 public:
  explicit Home(const std::string& name = "") : path_{folder_ / name} {}
  Home(const Home&) = delete;
  Home& operator=(const Home&) = delete;
  ~Home() {
    error_of([&] { EmbeddedServer{path_}.stop(); });
    std::error_code ignored;
    fs::remove_all(fs::canonical(path_ / "postgresql", ignored), ignored);
  }

  [[nodiscard]] Command command(Strings arguments) const {
    arguments.insert(arguments.begin(), RDFSUM_PROGRAM);
    Command command{std::move(arguments),
                    {{"RDFSUM_HOME", path_}, {"PGPORT", "1"}, {"PGUSER", "someone_else"}}};
    for (const char* const name :
         {"RDFSUM_DB", "PGHOST", "PGHOSTADDR", "PGDATABASE", "PGSERVICE"}) {
      command.variables[name];
    }
    return command;
  }
  [[nodiscard]] std::string said(const Strings& arguments) const {
    const Finished finished = run(command(arguments));
    return finished.output + finished.errors;
  }
  [[nodiscard]] fs::path data() const { return path_ / "postgresql/data"; }
  void overwrite(const std::string& file, const std::string& text) const {
    folder_.write((data() / file).string(), text);
  }

 private:
  Folder folder_;
  fs::path path_;
};

}  // namespace

TEST_CASE(
    "two first runs racing to make the embedded server both succeed, in a long and odd home") {
  const Home home{repeat("long/", 30) + "it's a \"home\", $(really) `é`"};
  CHECK(home.said({"server", "status"}) == has("stopped"));
  const std::string example = project_file("examples/festival.ttl");
  Process first{home.command({"summarize", example})};
  Process second{home.command({"summarize", example})};
  for (const Finished& finished : {first.wait(), second.wait()}) {
    INFO(finished.errors);
    CHECK(finished.status == 0);
  }
  CHECK(home.said({"server", "status"}) == has("running"));
  CHECK(home.said({"server", "stop"}) == has("stopped"));
  CHECK(home.said({"list"}) == has("festival"));
}

TEST_CASE("a stale pid file does not stop the embedded server") {
  const Home home;
  REQUIRE(home.said({"load", project_file("examples/festival.ttl")}) == has("Loaded"));
  const std::string pid_file = read_file(home.data() / "postmaster.pid");
  ::kill(std::stoi(pid_file), SIGKILL);
  eventually([&] { return home.said({"server", "status"}) == has("stopped"); });
  CHECK(home.said({"list"}) == has("festival"));

  // As after a reboot, when another process has the old id.
  REQUIRE(home.said({"server", "stop"}) == has("stopped"));
  home.overwrite("postmaster.pid",
                 std::to_string(::getpid()) + pid_file.substr(pid_file.find('\n')));
  CHECK(home.said({"list"}) == has("festival"));

  REQUIRE(home.said({"server", "stop"}) == has("stopped"));
  home.overwrite("PG_VERSION", "9.6\n");
  CHECK(home.said({"list"}) == has("is from PostgreSQL 9.6, which is not installed"));
}

TEST_CASE("another local user cannot reach the embedded server") {
  const std::string url = EmbeddedServer{RDFSUM_TEST_SERVER}.start();
  Connection connection{url};
  CHECK(connection.query("SHOW listen_addresses").front().text(0).empty());
  const fs::path sockets =
      split(connection.query("SHOW unix_socket_directories").front().text(0), '"').back();
  CHECK(fs::status(sockets).permissions() == fs::perms::owner_all);
  CHECK(fs::status(sockets / ".s.PGSQL.5432").permissions() == fs::perms::owner_all);
  if (::geteuid() == 0) {
    const Account stranger{61'234, 61'234};
    CHECK(run({{"psql", url, "-c", "SELECT 1"}, {{"LC_ALL", "C"}}, {}, stranger}).errors ==
          has("Permission denied"));
  }
}

}  // namespace rdfsum::test
