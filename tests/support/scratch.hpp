#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/process.hpp"
#include "database/postgres/connection.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/load.hpp"
#include "rdfsum/store/summaries.hpp"
#include "support/files.hpp"
#include "support/naive.hpp"

namespace rdfsum::test {

using Strings = std::vector<std::string>;

/// A new database on the throwaway server, and a folder. Its `database` is that of an ordinary role
/// with only CREATE on it, so every test shows that this is enough.
class Scratch {
 public:
  /// `server` is a superuser's URL; `options` go to CREATE DATABASE.
  explicit Scratch(std::string server = {}, const std::string& options = {});
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string url_for(const std::string& role) const;
  [[nodiscard]] std::string superuser_url() const { return url_for("rdfsum"); }
  /// A new role that can do nothing but connect.
  std::string add_role(const std::string& suffix);

  /// Rows as "a|b", from a session that lasts.
  Strings rows(const std::string& sql);
  std::string value(const std::string& sql) { return rows(sql).at(0); }

  /// Loads Turtle, with the usual prefixes.
  LoadReport load(const std::string& dataset, std::string_view text, bool replace = false) const;
  [[nodiscard]] std::string dump_text(const std::string& dataset, bool saturated = false) const;
  [[nodiscard]] Triples dump(const std::string& dataset, bool saturated = false) const;
  /// A stored summary, from the SQL views alone.
  Shape shape(const std::string& dataset, const std::string& summary);

  /// The rdfsum program on this database.
  [[nodiscard]] Command command(Strings arguments) const;
  [[nodiscard]] Finished run(const Strings& arguments) const {
    return rdfsum::run(command(arguments));
  }
  /// The output of a run that must succeed.
  std::string ok(const Strings& arguments) const;

  Folder folder;
  Database database;

 private:
  std::string server_;
  std::string name_;
  std::optional<Connection> session_;
};

/// Polls for up to 30 seconds, and fails the test if the condition never holds.
void eventually(const std::function<bool()>& condition);

}  // namespace rdfsum::test
