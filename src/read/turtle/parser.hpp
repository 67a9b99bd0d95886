#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "read/turtle/terms.hpp"

namespace rdfsum::turtle {

/// All that one statement leaves to the next.
struct State {
  std::shared_ptr<const Declarations> declarations;
  /// Inside a block of TriG, its graph: a term, or empty.
  std::optional<std::string> graph = std::nullopt;
  /// Whether a fourth term is a graph, as in N-Quads. The first statement decides, if no name has.
  std::optional<bool> quads = std::nullopt;

  bool operator==(const State&) const = default;
};

/// Parses Turtle and TriG, of RDF 1.1 and 1.2.
class Parser {
 public:
  /// `when_full` may hand the statements on, and start them afresh.
  Parser(const Document& document, Text& text, const State& state, Statements& statements,
         std::function<void()> when_full);

  /// Parses a directive, a statement or a block's start or end. False at the end of the text.
  /// Throws Fault, unless the options say to skip it.
  bool next();

  [[nodiscard]] State state() const { return {terms_.declarations(), graph_, quads_}; }

 private:
  /// Counts a level of nesting for as long as it lives.
  class Level;

  void directive();
  void statement();
  bool open_graph(const std::string& name);
  void end_statement(bool single_triple);
  void recover(Fault& fault, std::optional<std::int64_t> directive_line);

  bool properties(const std::string& subject);
  void verb(std::string& out);
  void object(std::string_view subject, std::string_view predicate, std::string& out,
              NamePlace place);
  void annotations(const std::string& subject, const std::string& predicate,
                   const std::string& object);
  bool brackets(const std::string& node);
  void list_items(std::string cell);
  bool resource(std::string& out);
  bool quotable_object(std::string& out, NamePlace place, bool may_reify);
  void triple_term(std::string& out);
  void reified_triple(std::string& out);
  void add(std::string_view subject, std::string_view predicate, std::string_view object);

  const ReadOptions* options_;
  Text* text_;
  Terms terms_;
  Statements* statements_;
  std::function<void()> when_full_;
  std::optional<std::string> graph_;
  std::optional<bool> quads_;
  int depth_ = 0;
};

}  // namespace rdfsum::turtle
