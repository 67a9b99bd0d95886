#include "rdf/triple_term.hpp"

#include <fmt/core.h>

#include "rdf/term.hpp"

namespace rdfsum {

std::string triple_term(std::string_view subject, std::string_view predicate,
                        std::string_view object) {
  return fmt::format("<<( {} {} {} )>>", subject, predicate, object);
}

std::array<std::string_view, 3> split_triple_term(std::string_view term) {
  const std::string_view inside = term.substr(4, term.size() - 8);
  const std::size_t first = inside.find(' ');
  const std::size_t second = inside.find(' ', first + 1);
  return {inside.substr(0, first), inside.substr(first + 1, second - first - 1),
          inside.substr(second + 1)};
}

std::vector<std::string_view> blanks_inside(std::string_view term) {
  std::vector<std::string_view> blanks;
  if (!is_triple_term(term)) return blanks;
  // Only a literal can hold a space, and only closing brackets follow it.
  for (std::size_t end = 0;
       !is_literal(term) && (end = term.find(' ')) != std::string_view::npos;) {
    if (is_blank(term)) blanks.push_back(term.substr(0, end));
    term.remove_prefix(end + 1);
  }
  return blanks;
}

std::string with_blanks_replaced(std::string_view term,
                                 const std::function<std::string(std::string_view)>& replace) {
  std::string replaced;
  const auto* copied = term.begin();
  for (const std::string_view blank : blanks_inside(term)) {
    replaced.append(copied, blank.begin()).append(replace(blank));
    copied = blank.end();
  }
  return replaced.append(copied, term.end());
}

}  // namespace rdfsum
