#include "read/jsonld/json.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

namespace rdfsum::jsonld {
namespace {

constexpr std::size_t max_values = 5'000'000;

/// Gives the parser's message, without its preamble and the text that it quotes.
std::string cause_in(std::string_view message) {
  if (message.find("ill-formed UTF-8") < message.find("; last read")) return std::string{not_utf8};
  if (message.starts_with("[json.exception.out_of_range")) return "a number is too large";
  message = message.substr(message.find(" - ") + 3);
  return "this is not valid JSON: " + printable(message.substr(0, message.find("; last read")));
}

/// Builds values from the parser's events, and notes the line of each key.
class Builder {
 public:
  Builder(const Piece& piece, Json& out, Layout& layout)
      : piece_{&piece}, layout_{&layout}, slot_{&out}, line_{piece.line} {}

  bool null() { return put(nullptr); }
  bool boolean(bool value) { return put(value); }
  bool number_integer(std::int64_t value) { return put(value); }
  bool number_unsigned(std::uint64_t value) { return put(value); }
  bool number_float(double value, const std::string& /*text*/) { return put(value); }
  bool string(std::string& value) { return put(std::move(value)); }
  static bool binary(Json::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Json::value_t::object); }
  bool start_array(std::size_t /*size*/) { return open(Json::value_t::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& name) {
    pass_colon();
    slot_ = &layout_->add_key(*open_.back(), name, line_);
    return true;
  }

  [[nodiscard]] bool parse_error(std::size_t position, const std::string& /*token*/,
                                 const std::exception& error) const {
    const std::string_view text = piece_->text;
    const std::string_view before = text.substr(0, std::max<std::size_t>(position, 1) - 1);
    const std::size_t start = before.rfind('\n') + 1;
    const std::string_view line = text.substr(start, text.find_first_of("\r\n", start) - start);
    const bool ends = !piece_->whole && position > text.size();
    throw Fault{{piece_->line + std::count(before.begin(), before.end(), '\n'),
                 (start == 0 ? piece_->column : 1) + count_characters(before.substr(start)),
                 ends ? std::string{cut_short} : cause_in(error.what()),
                 excerpt_around(line, std::min(before.size() - start, line.size()))},
                piece_->whole ? Fault::Kind::record : Fault::Kind::structure};
  }

 private:
  bool put(Json value) {
    if (++layout_->values > max_values) {
      throw Fault{{line_, 0, "a record is over the limit of 5,000,000 values", ""},
                  piece_->whole ? Fault::Kind::record : Fault::Kind::structure};
    }
    if (!open_.empty() && open_.back()->is_array()) slot_ = &open_.back()->emplace_back();
    *slot_ = std::move(value);
    return true;
  }

  bool open(Json::value_t type) {
    put(type);
    open_.push_back(slot_);
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  /// The parser does not report its position, but each key ends at the next colon outside a string.
  void pass_colon() {
    const std::string_view text = piece_->text;
    for (bool in_string = false; offset_ < text.size();) {
      const char c = text[offset_++];
      if (c == '\\') ++offset_;
      if (c == '"') in_string = !in_string;
      if (c == '\n') ++line_;
      if (c == ':' && !in_string) return;
    }
  }

  const Piece* piece_;
  Layout* layout_;
  Json* slot_;
  std::vector<Json*> open_;
  std::size_t offset_ = 0;
  std::int64_t line_;
};

}  // namespace

std::int64_t Layout::line_of(Place place) const {
  // The search starts at the end, since a value that a repeated key has replaced may have had the
  // same address.
  const auto found = std::find_if(lines.rbegin(), lines.rend(),
                                  [&](const auto& entry) { return entry.first == place; });
  return found != lines.rend() ? found->second : first_line;
}

Json& Layout::add_key(Json& object, const std::string& key, std::int64_t line) {
  const auto [member, fresh] = object.get_ref<Json::object_t&>().try_emplace(key);
  if (!fresh) repeated.emplace_back(&member->second, key);
  lines.emplace_back(&member->second, line);
  return member->second;
}

void parse(const Piece& piece, Json& out, Layout& layout) {
  Builder builder{piece, out, layout};
  Json::sax_parse(piece.text, &builder);
}

std::shared_ptr<const Json> parse(const Piece& piece) {
  auto json = std::make_shared<Json>();
  Layout layout;
  parse(piece, *json, layout);
  return json;
}

std::string parse_string(const Piece& piece) {
  const std::string& text = piece.text;
  const bool plain = std::all_of(text.begin(), text.end(),
                                 [](char c) { return c >= ' ' && c <= '~' && c != '\\'; });
  return plain && piece.whole ? text.substr(1, text.size() - 2) : parse(piece)->get<std::string>();
}

}  // namespace rdfsum::jsonld
