#include "read/turtle/line_parser.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "rdf/term.hpp"
#include "rdf/term_scanner.hpp"
#include "rdf/triple_term.hpp"
#include "read/bytes/sniff.hpp"
#include "read/bytes/transcode.hpp"
#include "read/turtle/reader.hpp"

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
      for (const std::string_view word :
           {"@prefix", "@base", "@version", "prefix", "base", "version"}) {
        if (starts_with_word(rest, word)) return TurtleSign::directive;
      }
      token = starts_with_any("[({") || starts_with_word(rest, "graph");
      break;
    case Position::predicate: token = starts_with_any("{=") || starts_with_word(rest, "a"); break;
    case Position::object:
      token = starts_with_any("[('+-0123456789") || starts_with_word(rest, "true") ||
              starts_with_word(rest, "false");
      break;
    case Position::end: token = starts_with_any(";,~") || rest.starts_with("{|"); break;
    case Position::after_end: token = starts_with_any("<_[(@"); break;
  }
  return token ? TurtleSign::token : TurtleSign::none;
}

/// The weakest sign of Turtle at which to give the rest to the Turtle reader; none to never do so.
/// It takes more to overrule a name like `.nt`, and more again when bad lines are expected.
std::optional<TurtleSign> hand_over_at(const ReadOptions& options, bool named_lines,
                                       bool named_turtle) {
  if (options.syntax) return options.repair ? std::optional{TurtleSign::directive} : std::nullopt;
  if (options.skip_invalid) {
    return named_turtle && options.base.empty() ? TurtleSign::token : TurtleSign::directive;
  }
  if (named_turtle) return TurtleSign::none;
  if (!named_lines) return TurtleSign::unfinished;
  return options.base.empty() ? TurtleSign::token : TurtleSign::relative;
}

class LineParser {
 public:
  LineParser(const ReadOptions& options, Statements& statements)
      : options_{&options}, statements_{&statements} {}

  /// Adds the line's triples, or says what is wrong with it.
  std::optional<BadLine> parse(std::string_view line, std::int64_t number,
                               std::uint64_t line_offset, bool has_line_end) {
    if (take_usual_line(line)) return std::nullopt;
    while (line.starts_with(utf8_bom)) line.remove_prefix(utf8_bom.size());
    TermScanner scanner{line, options_->repair};
    const std::string_view text = scanner.rest();
    if (text.empty() || text.starts_with('#')) return std::nullopt;
    line_offset_ = line_offset;
    if (std::string_view graph; statement(scanner, graph)) {
      for (const std::string_view kind : scanner.repairs()) statements_->repaired(kind, number);
      statements_->keep(graph);
      return std::nullopt;
    }
    statements_->drop();

    const std::size_t offset = scanner.offset();
    const std::string_view rest = line.substr(offset);
    BadLine bad{{number, count_characters(line.substr(0, offset)) + 1,
                 std::string{scanner.problem()}, excerpt_around(line, offset)}};
    if (scanner.problem() == relative_iri) {
      bad.sign = TurtleSign::relative;
    } else if (position_ == Position::end && line.substr(0, offset + 1).ends_with(R"(""")")) {
      bad.sign = TurtleSign::token;
    } else if (offset == token_start_) {
      bad.sign = turtle_sign(rest, position_);
    }
    bad.mendable = scanner.mendable() || bad.sign == TurtleSign::directive;
    // The last few bytes may be half of an escape or of a character.
    const bool stops_early = rest.empty() || (offset != token_start_ && rest.size() < 4 &&
                                              rest.find_first_of(" .>\"") == std::string::npos);
    if (!has_line_end && stops_early) bad.mistake.cause = cut_short;
    return bad;
  }

 private:
  /// Takes a line as programs write it: plain IRIs and a valid object, with single spaces between
  /// them. Any other line is left to `statement`, which would give this one the same meaning.
  bool take_usual_line(std::string_view line) {
    const auto take_iri = [&] {
      const std::string_view term = plain_iri(line);
      if (!term.empty()) line.remove_prefix(term.size() + 1);
      return term;
    };
    if (line.size() > max_term_size) return false;
    const std::string_view subject = take_iri();
    const std::string_view predicate = take_iri();
    std::string_view object = take_iri();
    if (predicate.empty()) return false;
    if (object.empty()) {
      if (!is_literal(line)) return false;
      TermScanner scanner{line};
      object = scanner.term(scratch_.object, {});
      if (object.empty()) return false;
      line = scanner.rest();
    }
    const bool may_have_graph = line.size() > 1 && options_->syntax != Syntax::ntriples;
    const std::string_view graph = may_have_graph ? take_iri() : std::string_view{};
    if (line.size() != 1 || line.front() != '.') return false;
    statements_->add(subject, predicate, object);
    statements_->keep(graph);
    return true;
  }

  std::string_view begin(TermScanner& scanner, Position position) {
    const std::string_view rest = scanner.rest();
    position_ = position;
    token_start_ = scanner.offset();
    return rest;
  }

  struct Scratch {
    std::string subject, predicate, object;
  };
  using Terms = std::array<std::string_view, 3>;

  bool statement(TermScanner& scanner, std::string_view& graph) {
    Terms terms;
    if (!triple(scanner, scratch_, terms, 0)) return false;
    if (const auto rest = begin(scanner, Position::end);
        options_->syntax != Syntax::ntriples && (is_iri(rest) || is_blank(rest))) {
      graph = scanner.term(graph_, "expected a graph name");
      if (graph.empty()) return false;
    }
    if (!end(scanner)) return false;
    statements_->add(terms[0], terms[1], terms[2]);
    return true;
  }

  bool triple(TermScanner& scanner, Scratch& scratch, Terms& terms, int depth) {
    auto& [subject, predicate, object] = terms;
    const std::string_view first = begin(scanner, Position::subject);
    if (is_literal(first)) return refuse(scanner, "a literal cannot be a subject");
    if (first.starts_with("<<(")) return refuse(scanner, "a triple term cannot be a subject");
    subject =
        node(scanner, scratch.subject, depth, "expected a subject: an <IRI> or a _:blank node");
    if (subject.empty()) return false;

    const std::string_view next = begin(scanner, Position::predicate);
    if (is_value(next) || is_blank(next)) return refuse(scanner, "a property must be an <IRI>");
    predicate = scanner.term(scratch.predicate, "expected a property: an <IRI>");
    if (predicate.empty()) return false;

    begin(scanner, Position::object);
    object = node(scanner, scratch.object, depth,
                  "expected an object: an <IRI>, a _:blank node or a \"literal\"");
    return !object.empty();
  }

  /// RDF-star's `<< s p o >>` means what it does in Turtle: a new node that reifies the triple.
  std::string_view node(TermScanner& scanner, std::string& scratch, int depth,
                        std::string_view expected) {
    const std::string_view rest = scanner.rest();
    if (!rest.starts_with("<<") || rest.starts_with("<<(")) return scanner.term(scratch, expected);
    if (depth == max_nesting) return scanner.fail(nested_too_deep);
    if (options_->syntax &&
        !scanner.mend(repair::quoted_triple, "<< >> is RDF-star, which this format has dropped")) {
      return {};
    }
    scratch = unwritten_blank(line_offset_ + scanner.offset(), 'q');
    scanner.skip(2);
    const bool was_nested = scanner.nest(true);
    Scratch inner;
    Terms terms;
    if (!triple(scanner, inner, terms, depth + 1)) return {};
    if (!begin(scanner, Position::end).starts_with(">>")) {
      return scanner.fail("expected '>>' to end the quoted triple");
    }
    scanner.skip(2);
    scanner.nest(was_nested);
    const std::string term = triple_term(terms[0], terms[1], terms[2]);
    if (term.size() > max_term_size) return scanner.fail(term_too_long);
    statements_->add(scratch, rdf_reifies, term);
    return scratch;
  }

  bool end(TermScanner& scanner) {
    const std::string_view rest = begin(scanner, Position::end);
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

  const ReadOptions* options_;
  Statements* statements_;
  Position position_ = Position::subject;
  std::size_t token_start_ = 0;
  std::uint64_t line_offset_ = 0;
  Scratch scratch_;
  std::string graph_;
};

/// Tells a bad line from the start of Turtle.
class TurtleTest {
 public:
  explicit TurtleTest(const Document& document) : document_{&document} {
    const std::optional<Syntax> named = syntax_by_name(document.text.name());
    const bool named_lines = named == Syntax::ntriples || named == Syntax::nquads;
    const ReadOptions& options = document.options;
    least_ = hand_over_at(options, named_lines, named == Syntax::turtle || named == Syntax::trig);
    tries_ = options.skip_invalid && !options.syntax && !named_lines;
  }

  /// `text` begins with the line. A valid statement of Turtle decides if it is the file's first, or
  /// has several lines, since skipping would tear that apart.
  [[nodiscard]] bool passes(TurtleSign sign, std::string_view text, std::size_t line_size,
                            bool first) const {
    if (least_ && sign >= *least_) return true;
    return tries_ && sign > TurtleSign::none &&
           turtle::size_of_first_statement(*document_, text) > (first ? 0 : line_size);
  }

 private:
  const Document* document_;
  std::optional<TurtleSign> least_;
  bool tries_;
};

}  // namespace

ParsedLines parse_lines(const Document& document, std::string_view chunk, std::uint64_t offset) {
  ParsedLines result{Statements{document, chunk.size()}};
  LineParser parser{document.options, result.statements};
  const TurtleTest turtle{document};
  bool first = offset == 0;
  std::size_t line_feed = chunk.find('\n');
  std::size_t carriage_return = chunk.find('\r');
  for (std::size_t start = 0; start < chunk.size(); ++result.lines) {
    if (line_feed < start) line_feed = chunk.find('\n', start);
    if (carriage_return < start) carriage_return = chunk.find('\r', start);
    const std::size_t end = std::min({line_feed, carriage_return, chunk.size()});
    if (auto bad = parser.parse(chunk.substr(start, end - start), result.lines, offset + start,
                                end < chunk.size())) {
      first = first && result.statements.batch().triples().empty();
      bad->is_turtle =
          turtle.passes(bad->sign, chunk.substr(start), end - start, std::exchange(first, false));
      if (bad->is_turtle || !document.options.skip_invalid) {
        bad->offset = start;
        result.stop = std::move(bad);
        break;
      }
      result.statements.skip(std::move(bad->mistake));
    }
    start = end + (end == carriage_return && line_feed == end + 1 ? 2 : 1);
  }
  return result;
}

}  // namespace rdfsum
