#pragma once

#include <sys/types.h>

#include <chrono>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/descriptor.hpp"

namespace rdfsum {

struct Account {
  uid_t user;
  gid_t group;
};

/// A program to run. No shell sees it, so arguments are only ever text.
struct Command {
  std::vector<std::string> arguments;
  /// Changes to the environment; no value removes a variable.
  std::map<std::string, std::optional<std::string>> variables = {};
  std::string input = {};
  /// Root can run it as this account, which then starts in the root folder.
  std::optional<Account> account = std::nullopt;
};

struct Finished {
  int status = 0;  ///< 128 and the signal's number, if one ended it
  std::string output;
  std::string errors;
};

/// A running program, whose output gathers in memory. It is killed if this goes first.
class Process {
 public:
  /// Throws an Error if there is no such program.
  explicit Process(const Command& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void signal(int number) const;
  /// None if it still runs after this long.
  std::optional<Finished> wait_for(std::chrono::milliseconds limit);
  Finished wait();

 private:
  Finished finish(int status);

  Descriptor output_;
  Descriptor errors_;
  pid_t id_ = -1;
};

inline Finished run(const Command& command) { return Process{command}.wait(); }

/// Replaces this process by the program, with the same standard streams unless it has an input.
[[noreturn]] void become(const Command& command);

/// Where a program is on the PATH.
std::optional<std::filesystem::path> find_program(const std::string& name);

}  // namespace rdfsum
