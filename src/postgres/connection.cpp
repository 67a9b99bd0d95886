#include "postgres/connection.hpp"

#include <fmt/core.h>
#include <libpq-fe.h>

#include <array>
#include <mutex>
#include <pqxx/pqxx>
#include <set>

#include "base/embedded.hpp"
#include "base/environment.hpp"
#include "base/handle.hpp"
#include "base/text.hpp"
#include "postgres/conninfo.hpp"
#include "postgres/database_error.hpp"
#include "rdfsum/store/database.hpp"

namespace rdfsum {
namespace {

using RawConnection = Handle<PGconn, PQfinish>;

RawConnection connect(const std::string& url) {
  Conninfo conninfo = parse_conninfo(url);
  conninfo["client_encoding"] = "UTF8";
  conninfo.emplace("fallback_application_name", "rdfsum");
  if (environment("PGCONNECT_TIMEOUT").empty()) conninfo.emplace("connect_timeout", "10");
  std::vector<const char*> keywords;
  std::vector<const char*> values;
  for (const auto& [keyword, value] : conninfo) {
    keywords.push_back(keyword.c_str());
    values.push_back(value.c_str());
  }
  keywords.push_back(nullptr);
  values.push_back(nullptr);
  RawConnection raw{PQconnectdbParams(keywords.data(), values.data(), 0)};
  if (!raw) throw std::bad_alloc{};
  if (PQstatus(raw.get()) != CONNECTION_OK) throw connection_error(PQerrorMessage(raw.get()));
  return raw;
}

// libpqxx is given a connection that libpq made, so that we keep the handle that it hides.
#if PQXX_VERSION_MAJOR >= 7
struct Adopted {
  explicit Adopted(RawConnection raw)
      : connection{pqxx::connection::seize_raw_connection(raw.release())} {}
  pqxx::connection connection;
};

pqxx::result execute(pqxx::nontransaction& work, const std::string& sql,
                     const std::vector<Parameter>& parameters) {
  pqxx::params values;
  for (const Parameter& parameter : parameters) values.append(parameter.text);
#if PQXX_VERSION_MAJOR > 7 || PQXX_VERSION_MINOR >= 10
  return work.exec(sql, values);
#else
  return work.exec_params(sql, values);
#endif
}
#else
struct Adopted {
  struct Policy : pqxx::connectionpolicy {
    explicit Policy(RawConnection made) : pqxx::connectionpolicy{""}, raw{std::move(made)} {}
    /// Only once: reconnecting behind our back would lose the transaction and the locks.
    handle do_startconnect(handle current) override {
      return current != nullptr ? current : raw.release();
    }
    RawConnection raw;
  };
  struct Base : pqxx::connection_base {
    explicit Base(Policy& policy) : pqxx::connection_base{policy} { init(); }
    Base(const Base&) = delete;
    Base& operator=(const Base&) = delete;
    ~Base() { close(); }
  };

  explicit Adopted(RawConnection raw) : policy{std::move(raw)} {}
  Policy policy;
  Base connection{policy};
};

pqxx::result execute(pqxx::nontransaction& work, const std::string& sql,
                     const std::vector<Parameter>& parameters) {
  std::vector<const char*> values;
  values.reserve(parameters.size());
  for (const Parameter& parameter : parameters) {
    values.push_back(parameter.text ? parameter.text->c_str() : nullptr);
  }
  return work.exec_params(sql, pqxx::prepare::make_dynamic_params(values));
}
#endif

void send_cancel(PGcancel* request) {
  std::array<char, 256> ignored{};
  PQcancel(request, ignored.data(), ignored.size());
}

/// The open sessions of this process.
struct Cancellable {
  std::mutex mutex;
  std::set<PGcancel*> requests;
};

Cancellable& cancellable() {
  static Cancellable sessions;
  return sessions;
}

std::string doubling(std::string_view text, const std::string& quote) {
  return quote + replace_all(std::string{text}, quote, quote + quote) + quote;
}

}  // namespace

Parameter::Parameter(const std::vector<std::int64_t>& values) {
  std::string array = "{";
  for (const std::int64_t value : values) {
    array += (array.size() > 1 ? "," : "") + std::to_string(value);
  }
  text = array + "}";
}

Parameter::Parameter(const std::vector<std::string>& values) {
  std::string array = "{";
  for (const std::string& value : values) {
    array += array.size() > 1 ? ",\"" : "\"";
    for (const char c : value) array.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
    array += '"';
  }
  text = array + "}";
}

struct Connection::Session {
  explicit Session(RawConnection made) : raw{made.get()}, adopted{std::move(made)} {
    // It puts the SQLSTATE in the message. libpqxx drops it from some exceptions, deadlocks' too.
    PQsetErrorVerbosity(raw, PQERRORS_VERBOSE);
    PQsetNoticeProcessor(raw, [](void* /*unused*/, const char* /*notice*/) {}, nullptr);
    const std::scoped_lock lock{cancellable().mutex};
    cancellable().requests.insert(cancel.get());
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() {
    const std::scoped_lock lock{cancellable().mutex};
    cancellable().requests.erase(cancel.get());
  }

  PGconn* raw;
  Handle<PGcancel, PQfreeCancel> cancel{PQgetCancel(raw)};
  Adopted adopted;
};

Connection::Connection(const std::string& url) : session_{std::make_unique<Session>(connect(url))} {
  query(sql_file("session_settings"));
}

Connection::Connection(Connection&&) noexcept = default;
Connection& Connection::operator=(Connection&&) noexcept = default;
Connection::~Connection() = default;

Rows Connection::query(std::string_view sql, const std::vector<Parameter>& parameters) {
  // libpqxx 6 would try to reconnect, and free the handle that we keep.
  if (PQstatus(session_->raw) != CONNECTION_OK) {
    throw DatabaseError{PQerrorMessage(session_->raw), false};
  }
  try {
    pqxx::nontransaction work{session_->adopted.connection};
    const std::string text{sql};
    return Rows{parameters.empty() ? work.exec(text) : execute(work, text, parameters)};
  } catch (const pqxx::failure& error) {
    if (std::string_view{error.what()}.starts_with("out of memory")) throw std::bad_alloc{};
    throw DatabaseError{error.what(), PQstatus(session_->raw) == CONNECTION_OK};
  }
}

void Connection::run_each(const Rows& statements) {
  for (const Row& statement : statements) query(statement.bytes(0));
}

void Connection::use_schema(std::string_view schema) {
  query("SET search_path = " + quote_name(schema));
}

void Connection::cancel() const { send_cancel(session_->cancel.get()); }

pg_conn* Connection::handle() const { return session_->raw; }

void cancel_server_work() {
  const std::scoped_lock lock{cancellable().mutex};
  for (PGcancel* const request : cancellable().requests) send_cancel(request);
}

std::string quote_name(std::string_view name) { return doubling(name, "\""); }

std::string quote_text(std::string_view text) { return doubling(text, "'"); }

std::string_view sql_file(std::string_view name) {
  return embedded_file(fmt::format("sql/{}.sql", name));
}

}  // namespace rdfsum
