#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "database/postgres/connection.hpp"
#include "database/postgres/copy_in.hpp"
#include "database/postgres/statements.hpp"

namespace rdfsum {

/// One schema, over a connection that outlives this. Statements write `{schema}` for its name.
class Schema {
 public:
  /// The name must need no quotes, since it is also filled into SQL's strings.
  Schema(Connection& connection, std::string name)
      : connection_{&connection}, name_{std::move(name)} {}

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] Connection& connection() const { return *connection_; }

  /// The text to send, with these placeholders filled in too.
  [[nodiscard]] std::string sql(std::string_view text, Placeholders placeholders = {}) const {
    placeholders.emplace_back("schema", name_);
    return fill(text, placeholders);
  }

  // NOLINTNEXTLINE(modernize-use-nodiscard): many statements give no rows
  Rows query(std::string_view text, const std::vector<Parameter>& parameters = {}) const {
    return connection_->query(sql(text), parameters);
  }
  /// Runs the statements that a query gives, one a row.
  void run_each(std::string_view text, const std::vector<Parameter>& parameters = {}) const {
    connection_->run_each(query(text, parameters));
  }
  void for_each_row(std::string_view text, Fetch fetch,
                    const std::function<void(const Row&)>& visit) const {
    connection_->for_each_row(sql(text), fetch, visit);
  }
  /// `fill_in` gets a CopyIn, to give it the rows.
  template <class Fill>
  void copy_into(std::string_view table, const Fill& fill_in, bool frozen = false) const {
    CopyIn copy{*connection_, sql("{schema}.").append(table), frozen};
    fill_in(copy);
    copy.finish();
  }

 private:
  Connection* connection_;
  std::string name_;
};

}  // namespace rdfsum
