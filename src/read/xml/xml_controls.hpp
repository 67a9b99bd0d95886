#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rdfsum {

/// Whether a text begins with a control character that XML forbids, raw or as a reference.
bool begins_with_control(std::string_view text);

/// Carries forbidden control characters through an XML parser, each as a noncharacter and a letter.
/// That noncharacter is carried in the same way, so a text without them comes out as it went in.
class XmlControls {
 public:
  /// Gives the bytes to hand to the parser for the next piece of a document. The end of a piece may
  /// be held back for the next call, unless this is the last. The result is valid until the next
  /// call.
  std::string_view hide(std::string_view piece, bool last);

  /// Whether anything has been hidden, so that what the parser finds has to be restored.
  [[nodiscard]] bool used() const { return used_; }

  /// Appends a text that the parser found, with its hidden characters restored, and says how many
  /// control characters it has.
  std::int64_t restore(std::string_view found, std::string& out);

 private:
  std::size_t hide_next(std::string_view text);

  std::string waiting_;
  std::string hidden_;
  /// What ends the CDATA section, comment or instruction that is open. Character references mean
  /// nothing inside those.
  std::string_view closer_;
  bool used_ = false;
  /// The parser may end a part of a text between the noncharacter and its letter.
  bool after_mark_ = false;
};

}  // namespace rdfsum
