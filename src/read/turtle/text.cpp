#include "read/turtle/text.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "read/bytes/transcode.hpp"

namespace rdfsum::turtle {
namespace {

constexpr std::size_t excerpt_size = 1024;

constexpr bool is_line_end(char c) { return c == '\n' || c == '\r'; }

/// The lines that end in a part of a text.
std::int64_t count_lines(std::string_view text, std::size_t from, std::size_t to) {
  const std::string_view part = text.substr(0, to);
  std::int64_t lines = 0;
  for (std::size_t at = from; (at = part.find('\n', at)) != nowhere; ++at) ++lines;
  for (std::size_t at = from; (at = part.find('\r', at)) != nowhere; ++at) {
    if (!text.substr(at + 1).starts_with('\n')) ++lines;
  }
  return lines;
}

}  // namespace

std::string_view Text::here() {
  if (!ended_ && window_.size() - at_ <= margin) fill(8 * margin);
  return window_.substr(at_);
}

std::string_view Text::after_spaces() {
  for (bool in_comment = false;;) {
    const std::string_view text = here();
    // What is skipped may leave less than the margin.
    const std::size_t limit = ended_ ? text.size() : text.size() - margin;
    std::size_t size = 0;
    for (; size < limit; ++size) {
      const char c = text[size];
      if (c == '#' || is_line_end(c)) {
        in_comment = c == '#';
      } else if (!in_comment && c != ' ' && c != '\t') {
        if (c != utf8_bom.front() || !text.substr(size).starts_with(utf8_bom)) break;
        size += utf8_bom.size() - 1;
      }
    }
    at_ += size;
    if (size < limit || ended_) return text.substr(size);
  }
}

std::string_view Text::ahead(std::size_t size) {
  while (window_.size() - at_ < size && grow()) {
  }
  return window_.substr(at_, size);
}

bool Text::grow() {
  if (is_piece()) throw Unfinished{};
  if (ended_) return false;
  fill(2 * (window_.size() - at_) + margin);
  return true;
}

void Text::fill(std::size_t size) {
  const std::size_t drop = at_ - std::min(at_, excerpt_size);
  line_at(drop);
  const std::size_t line_start = window_.substr(0, drop).find_last_of("\r\n") + 1;
  if (line_start > 0) dropped_columns_ = 0;
  dropped_columns_ += count_characters(window_.substr(line_start, drop - line_start));
  source_->skip(drop);
  dropped_ += drop;
  at_ -= drop;
  counted_ = 0;
  window_ = source_->peek(at_ + size);
  ended_ = window_.size() < at_ + size;
}

bool Text::take_line_end() {
  const std::string_view text = here().substr(0, margin - 1);
  const std::size_t end = text.find_first_not_of(" \t");
  if (end == nowhere || end + 1 == text.size() || !is_line_end(text[end])) return false;
  at_ += end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
  return true;
}

void Text::release() { source_->skip(at_); }

std::int64_t Text::line_at(std::size_t at) {
  lines_ +=
      at >= counted_ ? count_lines(window_, counted_, at) : -count_lines(window_, at, counted_);
  counted_ = at;
  return lines_;
}

Mistake Text::mistake(std::string cause, std::size_t ahead) {
  std::size_t at = at_ + ahead;
  if (at == window_.size()) at = window_.find_last_not_of(" \t\r\n") + 1;
  return mistake_at(std::move(cause), at);
}

Mistake Text::mistake_at(std::string cause, std::size_t at) {
  const std::size_t start = window_.substr(0, at).find_last_of("\r\n") + 1;
  const std::string_view after = window_.substr(at, excerpt_size);
  const std::string_view line =
      window_.substr(start, at - start + std::min(after.size(), after.find_first_of("\r\n")));
  const std::size_t column =
      (start == 0 ? dropped_columns_ : 0) + count_characters(line.substr(0, at - start)) + 1;
  return {line_at(at), column, std::move(cause), excerpt_around(line, at - start)};
}

}  // namespace rdfsum::turtle
