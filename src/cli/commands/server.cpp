#include <fmt/core.h>

#include "cli/command.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/embedded_server.hpp"

namespace rdfsum::cli {
namespace {

struct Server {
  std::string action;

  Options options() {
    return {{"ACTION", &action, "", "status, url (which starts it) or stop", "status url stop"}};
  }

  void run(Console& console) const {
    if (!console.settings().db.empty()) {
      console.warn("--db changes nothing here: this is about the embedded server");
    }
    const EmbeddedServer server;
    const std::string home = server.home().string();
    if (action == "url") {
      const std::string url = server.start(console.observer());
      console.answer({{"home", home}, {"running", true}, {"url", url}}, url + "\n");
    } else if (action == "stop") {
      server.stop();
      console.report({{"home", home}, {"running", false}},
                     fmt::format("stopped: the embedded server in {}\n", home));
    } else if (action == "status") {
      const bool running = server.running();
      console.answer(
          {{"home", home}, {"running", running}, {"exists", server.exists()}},
          fmt::format("{}: the embedded server in {}{}\n", running ? "running" : "stopped", home,
                      server.exists() ? "" : ", which is not made yet"));
    } else {
      throw UsageError{fmt::format("unknown action '{}'", action),
                       "the actions are status, url and stop"};
    }
  }
};

}  // namespace

Command server_command() {
  return make_command<Server>("server", "Look at or stop the embedded PostgreSQL server",
                              {"server status", "server stop"});
}

}  // namespace rdfsum::cli
