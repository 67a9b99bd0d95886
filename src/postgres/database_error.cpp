#include "postgres/database_error.hpp"

#include <sstream>

#include "base/text.hpp"

namespace rdfsum {
namespace {

/// Without the severity, and without the lines that point into our own SQL.
std::string tidy(std::string_view message) {
  std::istringstream lines{std::string{message}};
  std::string text;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("CONTEXT:") || line.starts_with("QUERY:") || line.starts_with("LINE ")) {
      break;
    }
    for (const std::string_view severity : {"ERROR:  ", "FATAL:  "}) {
      if (line.starts_with(severity)) line.erase(0, severity.size());
    }
    line.erase(0, line.find_first_not_of(" \t"));
    if (!line.empty()) append_item(text, line, "\n  ");
  }
  return text;
}

bool is_lost(std::string_view state) {
  return state.empty() || state.starts_with("08") || state.starts_with("57P");
}

std::string_view advice(std::string_view state) {
  if (is_lost(state)) return "once the server is back, run this again; nothing is half-written";
  if (state == "42501") {
    return "this role lacks a privilege: reading a dataset takes GRANT USAGE on its schema and "
           "GRANT SELECT on its tables, and changing one takes being its owner";
  }
  if (state == "53100") return "free some disk space on the server, or drop a dataset";
  if (state == "53200") return "the server ran out of memory: try --jobs 1";
  if (state == "25006") return "this connection is read-only: use the primary server";
  if (state == "57014") return "if nobody cancelled it, raise statement_timeout for this role";
  if (state == "40001" || state == "40P01") {
    return "someone changed the dataset meanwhile: run this again";
  }
  return {};
}

}  // namespace

DatabaseError::DatabaseError(std::string_view message, std::string state)
    : Error{(is_lost(state) ? "lost the connection to PostgreSQL: " : "PostgreSQL says: ") +
                tidy(message),
            std::string{advice(state)}},
      state_{std::move(state)} {}

Error connection_error(std::string_view message) {
  const auto says = [&](std::string_view words) {
    return message.find(words) != std::string_view::npos;
  };
  std::string hint = "check that the server runs, and the address in --db, RDFSUM_DB or PGHOST";
  if (says("does not exist")) hint = "check the names in the URL, or have it created";
  if (says("password")) {
    hint = "check the user and the password, which can be in PGPASSWORD or ~/.pgpass";
  }
  if (says("too many")) hint = "wait for connections to free up, or try --jobs 1";
  return Error{"cannot connect to PostgreSQL: " + tidy(message), hint};
}

}  // namespace rdfsum
