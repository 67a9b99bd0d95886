#include <fmt/core.h>

#include <csignal>
#include <thread>

#include "base/stopwatch.hpp"
#include "database/postgres/database_error.hpp"
#include "rdfsum/store/embedded_server.hpp"
#include "support/reading.hpp"
#include "support/scratch.hpp"

namespace rdfsum::test {
namespace {

using namespace std::chrono_literals;

/// All that users can see of the dataset d.
std::string state_of(const Scratch& scratch) {
  std::string state;
  const DatasetInfo info = dataset_info(scratch.database, "d");
  Connection connection{scratch.database.url};
  for (const char* const relation :
       {"triples_text", "summary_edges", "summary_members", "summary_nodes", "entailed_triples"}) {
    state +=
        connection.query(fmt::format("SELECT count(*) FROM rdf_d.{}", relation)).front().text(0) +
        " ";
  }
  return fmt::format("{}{} {} {}", state, info.triples, info.summaries.size(),
                     info.entailed.value_or(-1));
}

std::string sessions(Scratch& scratch, const std::string& condition = "true") {
  return scratch.value("SELECT pg_stat_clear_snapshot()") +
         scratch.value(
             "SELECT count(*) FROM pg_stat_activity WHERE usename = current_user AND pid <> "
             "pg_backend_pid() AND " +
             condition);
}

void wait_until_blocked(Scratch& scratch, const std::string& count = "1") {
  eventually([&] { return sessions(scratch, "wait_event_type = 'Lock'") == count; });
}

/// Interrupts a command at moments spread over its whole run, and finds the old state or the new.
void interrupt_throughout(Scratch& scratch, const std::string& command,
                          const std::function<void(Process&)>& interrupt) {
  const std::string schema = "<x:property> " + rdfs_domain + " <x:C> .\n";
  const std::string old_file =
      scratch.folder.write("old.nt", schema + many_lines(command == "load" ? 10 : 55'000));
  const std::string new_file = scratch.folder.write("new.nt", schema + many_lines(55'000));
  Strings arguments{command, "d"};
  if (command == "load") arguments = {"load", new_file, "--name", "d", "--replace"};
  if (command == "summarize") arguments.insert(arguments.end(), {"--kind", "weak,2fw"});
  const auto reset = [&] { load(scratch.database, "d", {old_file}, {}, true); };

  reset();
  const std::string before = state_of(scratch);
  const Stopwatch clock;
  scratch.ok(arguments);
  const std::chrono::duration<double> whole{clock.seconds()};
  const std::string after = state_of(scratch);
  REQUIRE(before != after);

  std::string state = after;
  int in_time = 0;
  for (const double share : {0.1, 0.3, 0.5, 0.7, 0.85, 0.95}) {
    INFO(command << " at " << share);
    if (state != before) reset();
    Process process{scratch.command(arguments)};
    std::this_thread::sleep_for(whole * share);
    interrupt(process);
    const Finished finished = process.wait();
    // A commit that was under way decides the state only when its session has gone.
    eventually([&] {
      return Connection{scratch.database.url}
                 .query("SELECT FROM pg_stat_activity WHERE usename = current_user")
                 .size() == 1;
    });
    state = state_of(scratch);
    in_time += state == before ? 1 : 0;
    CHECK((state == after || (state == before && finished.status != 0)));
    CHECK(Connection{scratch.database.url}
              .query("SELECT FROM pg_namespace WHERE nspname LIKE 'rdfsum%'")
              .empty());
  }
  // An interruption that comes after the commit proves nothing.
  CHECK(in_time > 0);
}

/// A server of the test's own, which it may crash.
struct OwnServer {
  OwnServer() = default;
  OwnServer(const OwnServer&) = delete;
  OwnServer& operator=(const OwnServer&) = delete;
  ~OwnServer() {
    error_of([&] { server.stop(); });
  }

  /// SIGQUIT ends every process of the server at once, without a checkpoint.
  void crash_and_restart() const {
    ::kill(std::stoi(read_file(home / "postgresql/data/postmaster.pid")), SIGQUIT);
    eventually([&] { return !server.running(); });
    server.start();
  }

  Folder home;
  EmbeddedServer server{home.path()};
};

}  // namespace

TEST_CASE("Ctrl-C or kill -9 at any phase leaves the old state or the new") {
  const std::string command = GENERATE("load", "summarize", "saturate");
  Scratch scratch;
  int count = 0;
  interrupt_throughout(scratch, command, [&](Process& process) {
    process.signal(++count % 2 == 0 ? SIGINT : SIGKILL);
  });
}

TEST_CASE("a server crash at any phase leaves the old state or the new, and what was done survives",
          "[heavy]") {
  const OwnServer own;
  Scratch scratch{own.server.start()};
  for (const char* const command : {"load", "summarize", "saturate"}) {
    interrupt_throughout(scratch, command, [&](Process& /*process*/) { own.crash_and_restart(); });
  }
  scratch.ok({"summarize", project_file("examples/festival.ttl"), "--name", "done"});
  const std::string exported = scratch.ok({"export", "done"}) + scratch.ok({"dump", "done"});
  own.crash_and_restart();
  CHECK(scratch.ok({"export", "done"}) + scratch.ok({"dump", "done"}) == exported);
}

TEST_CASE("Ctrl-C and kill -9 stop the server's work too", "[threads]") {
  const int signal = GENERATE(SIGINT, SIGKILL);
  Scratch scratch;
  scratch.load("d", ":a :p :b .");
  // The command waits for this lock, which is never released.
  scratch.rows("BEGIN; LOCK rdf_d.stored_edges");
  Process process{scratch.command({"summarize", "d"})};
  wait_until_blocked(scratch);
  process.signal(signal);
  CHECK(process.wait().status != 0);
  eventually([&] { return sessions(scratch) == "0"; });
}

TEST_CASE("a lost connection is reported as that", "[threads]") {
  Scratch scratch;
  scratch.load("d", ":a :p :b .");
  scratch.rows("BEGIN; LOCK rdf_d.stored_edges");
  Process process{scratch.command({"summarize", "d"})};
  wait_until_blocked(scratch);
  scratch.rows(
      "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = current_user AND pid "
      "<> pg_backend_pid()");
  const Finished finished = process.wait();
  CHECK(finished.status == 1);
  CHECK(finished.errors == has("lost the connection to PostgreSQL"));
}

TEST_CASE("commands on one dataset queue, readers see no half result, and other datasets go on",
          "[threads]") {
  Scratch scratch;
  scratch.load("d", ":a :p :b .");
  scratch.ok({"summarize", "d", "--kind", "weak"});
  const std::string before = scratch.ok({"export", "d"});
  // Stops the first command after it has deleted the old summary, and written most of the new.
  scratch.rows(
      "BEGIN; LOCK rdf_d.rdfsum_dataset IN ROW SHARE MODE; SELECT FROM rdf_d.stored_parts FOR "
      "UPDATE");
  Process first{scratch.command({"summarize", "d", "--kind", "weak"})};
  wait_until_blocked(scratch);
  Process second{scratch.command(
      {"load", scratch.folder.write("new.nt", many_lines(3)), "--name", "d", "--replace"})};
  wait_until_blocked(scratch, "2");

  CHECK(scratch.ok({"export", "d"}) == before);
  scratch.ok({"summarize", project_file("examples/festival.ttl")});
  scratch.rows("COMMIT");
  CHECK(first.wait().status == 0);
  const Finished queued = second.wait();
  CHECK(queued.status == 0);
  CHECK(queued.errors == has("waiting for another command that is changing the dataset d"));
  CHECK(scratch.dump("d").size() == 3);
}

TEST_CASE("a reader that waits for a replace gets the new dataset whole") {
  Scratch scratch;
  scratch.load("d", ":a :p :b .");
  scratch.rows("BEGIN; SELECT FROM rdf_d.triples_text");
  Process replace{scratch.command(
      {"load", scratch.folder.write("new.nt", many_lines(3)), "--name", "d", "--replace"})};
  wait_until_blocked(scratch);
  Process reader{scratch.command({"dump", "d"})};
  wait_until_blocked(scratch, "2");
  scratch.rows("COMMIT");
  CHECK(replace.wait().status == 0);
  CHECK(split_ntriples(reader.wait().output) == split_ntriples(many_lines(3)));
}

TEST_CASE("a wrong password is explained, and never printed") {
  const OwnServer own;
  const Scratch scratch{own.server.start()};
  own.home.write("postgresql/data/pg_hba.conf",
                 "local all rdfsum trust\nlocal all all scram-sha-256\n");
  Connection{scratch.superuser_url()}.query(
      fmt::format("ALTER ROLE {} PASSWORD 'right-secret'", scratch.name()));
  own.server.stop();
  own.server.start();
  const Finished wrong =
      scratch.run({"list", "--db", scratch.database.url + "&password=wrong-secret"});
  CHECK(wrong.errors == has("check the user and the password"));
  CHECK(wrong.errors != has("secret"));
  const std::string right = scratch.database.url + "&password=right-secret";
  CHECK(scratch.ok({"summarize", project_file("examples/festival.ttl"), "--db", right}) !=
        has("secret"));
  CHECK(scratch.ok({"sql", "--db", right, "-c",
                    "\\! tr '\\0' ' ' </proc/$PPID/cmdline; echo shown"}) != has("secret"));
}

#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
TEST_CASE("running out of memory says so, and keeps the old dataset", "[heavy]") {
  const Scratch scratch;
  scratch.load("d", ":a :p :b .");
  Command endless = scratch.command({});
  endless.arguments = {
      "sh", "-c",
      R"(ulimit -d 60000; seq -f '<x:%.0f> <x:p> <x:o> .' 1 100000000 | "$0" load - --name d --replace)",
      RDFSUM_PROGRAM};
  const Finished finished = run(endless);
  CHECK(finished.status == 1);
  CHECK(finished.errors == has("ran out of memory"));
  CHECK(scratch.dump("d").size() == 1);
}
#endif

}  // namespace rdfsum::test
