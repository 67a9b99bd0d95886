#pragma once

#include <tsl/robin_map.h>

#include <exception>
#include <memory>
#include <string>
#include <string_view>

#include "rdf/prefixed_name.hpp"
#include "read/turtle/statements.hpp"
#include "read/turtle/text.hpp"

namespace rdfsum::turtle {

/// The base and the prefixes in force, spelled as inside an IRI term.
struct Declarations {
  struct Hash {
    std::size_t operator()(std::string_view text) const {
      return std::hash<std::string_view>{}(text);
    }
  };

  std::string base;
  tsl::robin_map<std::string, std::string, Hash, std::equal_to<>> prefixes = {};
};

/// A statement is invalid at the token that the text stands before.
struct Fault : std::exception {
  enum class Cure { skipping, repair, none };

  Fault(Mistake what, Cure how) : mistake{std::move(what)}, cure{how} {}

  Mistake mistake;
  Cure cure;
};

/// Reads Turtle's terms, and appends them in canonical N-Triples. It throws Fault.
class Terms {
 public:
  Terms(Text& text, std::shared_ptr<const Declarations> declarations, bool repair,
        Statements& statements)
      : text_{&text},
        declarations_{std::move(declarations)},
        repair_{repair},
        statements_{&statements} {}

  /// Each takes a term of its kind if one comes, and says so.
  /// @{
  bool iri(std::string& out, NamePlace place = NamePlace::alone);
  bool blank(std::string& out);  ///< a label, or `[]`
  bool literal(std::string& out, NamePlace place = NamePlace::alone);
  /// @}

  bool take(std::string_view token) {
    if (!text_->rest().starts_with(token)) return false;
    text_->skip(token.size());
    return true;
  }
  /// The keyword that comes next, if it is no prefix.
  std::string_view keyword();
  /// Takes a token that must come. `what` is what an error says was expected.
  void expect(std::string_view token, std::string_view what) {
    if (!take(token)) expected(what);
  }

  /// Each reads the rest of a directive, after its keyword and before any dot.
  /// @{
  void declare_prefix();
  void declare_base();
  void version();
  /// @}

  /// The same object for as long as nothing is declared anew.
  [[nodiscard]] const std::shared_ptr<const Declarations>& declarations() const {
    return declarations_;
  }

  /// Says whether what comes is inside `<< >>`, and gives what was said before.
  bool nest(bool nested) { return std::exchange(nested_, nested); }

  /// At a fault that has one plain meaning: counts a repair, or fails if none was asked for.
  void mend(std::string_view kind, std::string_view cause);
  [[noreturn]] void fail(std::string_view cause, Fault::Cure cure = Fault::Cure::skipping,
                         std::size_t ahead = 0);
  [[noreturn]] void expected(std::string_view what);

 private:
  template <class Scan>
  std::string_view scan(const Scan& scan_token);
  bool is_whole(std::string_view rest, std::size_t size);
  void reference(std::string& out);
  bool prefixed_name(std::string& out, NamePlace place);
  bool number(std::string& out);
  void language_or_datatype(std::string& out, NamePlace place);
  Declarations& own_declarations();

  Text* text_;
  std::shared_ptr<const Declarations> declarations_;
  Declarations* owned_ = nullptr;
  bool repair_;
  bool nested_ = false;
  Statements* statements_;
  std::string scratch_;
};

}  // namespace rdfsum::turtle
