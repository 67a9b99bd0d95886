#include "database/postgres/script.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "base/ranges.hpp"
#include "base/text.hpp"

namespace rdfsum {
namespace {

bool in_word(char c) { return is_letter(c) || is_digit(c) || c == '_'; }

/// The length up to and with `close`, looked for from `from` on.
std::size_t through(std::string_view text, std::string_view close, std::size_t from) {
  const std::size_t at = text.find(close, from);
  return at == std::string_view::npos ? text.size() : at + close.size();
}

/// The length of the word, quoted text, comment or single sign that the text begins with.
std::size_t token_length(std::string_view text) {
  if (text.starts_with("--")) return through(text, "\n", 2);
  if (text.starts_with("/*")) return through(text, "*/", 2);
  if (text.starts_with("e'")) {
    std::size_t end = 2;
    while (end < text.size() && text[end] != '\'') end += text[end] == '\\' ? 2U : 1U;
    return std::min(end + 1, text.size());
  }
  if (text.front() == '\'' || text.front() == '"') return through(text, text.substr(0, 1), 1);
  const auto word = static_cast<std::size_t>(
      std::find_if_not(text.begin() + 1, text.end(), in_word) - text.begin());
  if (text.front() == '$' && text.substr(word).starts_with('$')) {
    return through(text, text.substr(0, word + 1), word + 1);
  }
  return in_word(text.front()) || text.front() == '\\' ? word : 1;
}

/// The tokens of each statement. A command of psql's own is one, up to the end of its line.
std::vector<std::vector<std::string_view>> split_statements(std::string_view text) {
  std::vector<std::vector<std::string_view>> statements{{}};
  while (!text.empty()) {
    const std::string_view token = text.substr(0, token_length(text));
    const bool command = token.front() == '\\';
    text.remove_prefix(command ? through(text, "\n", 0) : token.size());
    if (command) statements.push_back({token});
    if (command || token == ";") {
      statements.emplace_back();
    } else if (static_cast<unsigned char>(token.front()) > ' ' && !token.starts_with("--") &&
               !token.starts_with("/*")) {
      statements.back().push_back(token);
    }
  }
  std::erase_if(statements, [](const auto& tokens) { return tokens.empty(); });
  return statements;
}

}  // namespace

bool outlives_transaction(std::string_view script) {
  constexpr std::array<std::string_view, 6> endings{"commit",   "end", "abort",
                                                    "rollback", "\\c", "\\connect"};
  const std::string lower = lower_case(script);
  const auto statements = split_statements(lower);
  return statements.size() > 1 &&
         std::any_of(statements.begin(), statements.end() - 1, [&](const auto& tokens) {
           return contains(endings, tokens.front()) && !contains(tokens, "to");
         });
}

}  // namespace rdfsum
