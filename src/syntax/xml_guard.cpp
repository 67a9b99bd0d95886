#include "syntax/xml_guard.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 9
constexpr auto byte_index = XML_GetCurrentByteIndex64;
constexpr auto byte_count = XML_GetCurrentByteCount64;
constexpr auto column_number = XML_GetCurrentColumnNumber64;
constexpr auto line_number = XML_GetCurrentLineNumber64;
#else
constexpr auto byte_index = XML_GetCurrentByteIndex;
constexpr auto byte_count = XML_GetCurrentByteCount;
constexpr auto column_number = XML_GetCurrentColumnNumber;
constexpr auto line_number = XML_GetCurrentLineNumber;
#endif

}  // namespace

XmlGuard::XmlGuard(std::string file) : file_{std::move(file)} {
  if (!parser_) throw std::bad_alloc{};
  XML_SetUserData(parser_.get(), this);
#if XML_MAJOR_VERSION > 2 || XML_MINOR_VERSION >= 6
  // Raptor must not get a piece that Expat has put off looking at.
  XML_SetReparseDeferralEnabled(parser_.get(), XML_FALSE);
#endif
  XML_SetElementHandler(
      parser_.get(),
      [](void* self, const char* /*name*/, const char** attributes) {
        static_cast<XmlGuard*>(self)->open_element(attributes);
      },
      [](void* self, const char* /*name*/) { static_cast<XmlGuard*>(self)->close_element(); });
  XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* /*text*/, int size) {
    auto& guard = *static_cast<XmlGuard*>(self);
    guard.text_size_ += static_cast<std::size_t>(size);
    if (guard.text_size_ > max_term_size) guard.stop(term_too_long);
  });
  XML_SetEntityDeclHandler(
      parser_.get(), [](void* self, const char* name, int /*is_parameter*/, const char* value,
                        int /*size*/, const char* /*base*/, const char* /*system*/,
                        const char* /*public*/, const char* /*notation*/) {
        if (value != nullptr) return;
        static_cast<XmlGuard*>(self)->stop(fmt::format(
            "'{}' is an external entity, and reading a file never opens another one", name));
      });
  // Internal parameter entities can declare external ones, so Expat has to expand them.
  XML_SetParamEntityParsing(parser_.get(), XML_PARAM_ENTITY_PARSING_ALWAYS);
}

void XmlGuard::open_element(const char** attributes) {
  text_size_ = silence_ = 0;
  std::string language = languages_.back();
  for (; *attributes != nullptr; attributes += 2) {
    if (std::string_view{attributes[0]} == "xml:lang") language = attributes[1];
  }
  const bool changes = language != languages_.back();
  languages_.push_back(std::move(language));
  if (changes) change_language(byte_index(parser_.get()));
  // A level of RDF is a node element and a property element, inside rdf:RDF.
  if (languages_.size() > 2 * max_nesting + 4) stop(nested_too_deep);
}

void XmlGuard::close_element() {
  text_size_ = silence_ = 0;
  const std::string inner = std::move(languages_.back());
  languages_.pop_back();
  if (inner == languages_.back()) return;
  change_language(byte_index(parser_.get()) + static_cast<std::int64_t>(byte_count(parser_.get())));
}

void XmlGuard::change_language(std::int64_t position) {
  changes_.push_back({static_cast<std::size_t>(std::max<std::int64_t>(position - piece_start_, 0)),
                      languages_.back()});
}

std::vector<XmlGuard::LanguageChange> XmlGuard::check(std::string_view piece) {
  constexpr std::size_t kept = 1U << 16U;
  const auto dropped = static_cast<std::ptrdiff_t>(recent_.size() - std::min(recent_.size(), kept));
  first_recent_line_ += std::count(recent_.begin(), recent_.begin() + dropped, '\n');
  recent_.erase(recent_.begin(), recent_.begin() + dropped);
  recent_ += piece;

  silence_ += piece.size();
  const XML_Status status =
      XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()), piece.empty() ? 1 : 0);
  piece_start_ += std::ssize(piece);
  if (status == XML_STATUS_OK && silence_ <= max_term_size + piece.size()) {
    return std::exchange(changes_, {});
  }
  if (status == XML_STATUS_OK) cause_ = term_too_long;
  throw error(0, column_number(parser_.get()) + 1,
              cause_.empty() ? expat_cause(piece.empty()) : cause_);
}

SyntaxError XmlGuard::error(std::int64_t line, std::size_t column, std::string_view cause) const {
  if (line <= 0) line = static_cast<std::int64_t>(line_number(parser_.get()));
  const std::string_view text = recent_line(line);
  return {file_,
          {line, column, std::string{cause}, excerpt_around(text, std::min(column, text.size()))}};
}

void XmlGuard::stop(std::string_view cause) {
  cause_ = cause;
  XML_StopParser(parser_.get(), XML_FALSE);
}

std::string_view XmlGuard::recent_line(std::int64_t line) const {
  if (line < first_recent_line_) return {};
  std::string_view text = recent_;
  for (std::int64_t skipped = first_recent_line_; skipped < line; ++skipped) {
    const std::size_t end = text.find('\n');
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + 1);
  }
  return text.substr(0, text.find_first_of("\r\n"));
}

std::string XmlGuard::expat_cause(bool at_end) const {
  const XML_Error code = XML_GetErrorCode(parser_.get());
  if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc{};
  if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) {
    return "XML entities expand past the limit of 100 times the file's own size";
  }
  if (at_end) return "the file is cut short: it ends inside an XML element";
  const auto line = static_cast<std::int64_t>(line_number(parser_.get()));
  if (code == XML_ERROR_INVALID_TOKEN && !is_utf8(recent_line(line))) return std::string{not_utf8};
  return fmt::format("invalid XML: {}", XML_ErrorString(code));
}

}  // namespace rdfsum
