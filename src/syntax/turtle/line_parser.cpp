#include "syntax/turtle/line_parser.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "input/transcode.hpp"
#include "rdf/term.hpp"
#include "rdf/term_scanner.hpp"

namespace rdfsum {
namespace {

enum class Position { subject, predicate, object, end, after_end };

bool starts_with_word(std::string_view text, std::string_view word) {
  return lower_case(text.substr(0, word.size())) == word &&
         (text.size() == word.size() || !is_letter(text[word.size()]));
}

/// `rest` is the line from where N-Triples has no way on.
TurtleSign turtle_sign(std::string_view rest, Position position) {
  if (rest.empty() || rest.starts_with('#')) return TurtleSign::unfinished;
  const auto starts_with_any = [&](std::string_view bytes) {
    return bytes.find(rest.front()) != std::string_view::npos;
  };
  bool token = false;
  switch (position) {
    case Position::subject:
      for (const std::string_view word : {"@prefix", "@base", "prefix", "base"}) {
        if (starts_with_word(rest, word)) return TurtleSign::directive;
      }
      token = starts_with_any("[({") || starts_with_word(rest, "graph");
      break;
    case Position::predicate: token = starts_with_any("{") || starts_with_word(rest, "a"); break;
    case Position::object:
      token = starts_with_any("[('+-0123456789") || starts_with_word(rest, "true") ||
              starts_with_word(rest, "false");
      break;
    case Position::end: token = starts_with_any(";,"); break;
    case Position::after_end: token = starts_with_any("<_[(@"); break;
  }
  return token ? TurtleSign::token : TurtleSign::none;
}

class LineParser {
 public:
  LineParser(const LineRules& rules, ParsedLines& result) : rules_{&rules}, result_{&result} {}

  /// Adds the line's triple, if it has one, or says what is wrong with it.
  std::optional<BadLine> parse(std::string_view line, bool has_line_end) {
    while (line.starts_with(utf8_bom)) line.remove_prefix(utf8_bom.size());
    TermScanner scanner{line};
    const std::string_view text = scanner.rest();
    if (text.empty() || text.starts_with('#') || statement(scanner)) return std::nullopt;

    const std::size_t offset = scanner.offset();
    const std::string_view rest = line.substr(offset);
    BadLine bad{{result_->lines, count_characters(line.substr(0, offset)) + 1,
                 std::string{scanner.problem()}, excerpt_around(line, offset)}};
    if (scanner.problem() == relative_iri) {
      bad.sign = TurtleSign::relative;
    } else if (position_ == Position::end && line.substr(0, offset + 1).ends_with(R"(""")")) {
      bad.sign = TurtleSign::token;
    } else if (offset == token_start_) {
      bad.sign = turtle_sign(rest, position_);
    }
    // The last few bytes may be half of an escape or of a character.
    const bool stops_early = rest.empty() || (offset != token_start_ && rest.size() < 4 &&
                                              rest.find_first_of(" .>\"") == std::string::npos);
    if (!has_line_end && stops_early) bad.mistake.cause = cut_short;
    return bad;
  }

 private:
  std::string_view begin(TermScanner& scanner, Position position) {
    const std::string_view rest = scanner.rest();
    position_ = position;
    token_start_ = scanner.offset();
    return rest;
  }

  bool statement(TermScanner& scanner) {
    if (is_literal(begin(scanner, Position::subject))) {
      return refuse(scanner, "a literal cannot be a subject");
    }
    const auto subject = scanner.term(subject_, "expected a subject: an <IRI> or a _:blank node");
    if (subject.empty()) return false;

    const std::string_view next = begin(scanner, Position::predicate);
    if (is_literal(next) || is_blank(next)) return refuse(scanner, "a property must be an <IRI>");
    const auto predicate = scanner.term(predicate_, "expected a property: an <IRI>");
    if (predicate.empty()) return false;

    begin(scanner, Position::object);
    const auto object =
        scanner.term(object_, "expected an object: an <IRI>, a _:blank node or a \"literal\"");
    if (object.empty()) return false;

    std::string_view graph;
    if (const auto rest = begin(scanner, Position::end);
        rules_->allow_graphs && (is_iri(rest) || is_blank(rest))) {
      graph = scanner.term(graph_, "expected a graph name");
      if (graph.empty()) return false;
    }
    if (!end(scanner)) return false;
    add(subject, predicate, object, graph);
    return true;
  }

  bool end(TermScanner& scanner) {
    const std::string_view rest = begin(scanner, Position::end);
    if (rest.starts_with("{|")) return refuse(scanner, rdf_12);
    if (!rest.starts_with('.')) return refuse(scanner, "expected '.' to end the statement");
    scanner.skip(1);
    const std::string_view after = begin(scanner, Position::after_end);
    return after.empty() || after.starts_with('#') ||
           refuse(scanner, "more text follows the '.' that ends the statement");
  }

  static bool refuse(TermScanner& scanner, std::string_view problem) {
    scanner.fail(problem);
    return false;
  }

  void add(std::string_view subject, std::string_view predicate, std::string_view object,
           std::string_view graph) {
    if (!rules_->only_graph.empty() && graph != rules_->only_graph) {
      ++result_->in_other_graphs;
      return;
    }
    if (!graph.empty()) ++result_->in_named_graphs;
    Batch& batch = result_->batch;
    // Dumps come grouped by subject, and comparing is cheaper than hashing.
    const bool same = !batch.triples().empty() && batch.term(batch.triples().back()[0]) == subject;
    batch.add({same ? batch.triples().back()[0] : batch.intern(subject), batch.intern(predicate),
               batch.intern(object)});
  }

  const LineRules* rules_;
  ParsedLines* result_;
  Position position_ = Position::subject;
  std::size_t token_start_ = 0;
  std::string subject_, predicate_, object_, graph_;
};

}  // namespace

ParsedLines parse_lines(std::string_view chunk, const LineRules& rules) {
  ParsedLines result{Batch{rules.scope, chunk.size()}};
  LineParser parser{rules, result};
  std::size_t line_feed = chunk.find('\n');
  std::size_t carriage_return = chunk.find('\r');
  for (std::size_t start = 0; start < chunk.size(); ++result.lines) {
    if (line_feed < start) line_feed = chunk.find('\n', start);
    if (carriage_return < start) carriage_return = chunk.find('\r', start);
    const std::size_t end = std::min({line_feed, carriage_return, chunk.size()});
    if (auto bad = parser.parse(chunk.substr(start, end - start), end < chunk.size())) {
      if (!rules.skip_below || bad->sign >= *rules.skip_below) {
        bad->offset = start;
        result.stop = std::move(bad);
        break;
      }
      ++result.skipped;
      if (result.first_skipped.size() < skipped_lines_shown) {
        result.first_skipped.push_back(std::move(bad->mistake));
      }
    }
    start = end + (end == carriage_return && line_feed == end + 1 ? 2 : 1);
  }
  return result;
}

}  // namespace rdfsum
