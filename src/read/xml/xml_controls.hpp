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
  /// What to give the parser for the next piece of a document. The end of a piece may wait for the
  /// next one, unless this is the last. Valid until the next call.
  std::string_view hide(std::string_view piece, bool last);

  /// Whether anything has been hidden, so that what the parser finds has to be restored.
  [[nodiscard]] bool used() const { return used_; }

  /// Appends what the parser has found as it was, and says how many control characters it has.
  std::int64_t restore(std::string_view found, std::string& out);

 private:
  std::size_t hide_next(std::string_view text);

  std::string waiting_;
  std::string hidden_;
  /// What ends the CDATA section, comment or instruction that is open. These have no references.
  std::string_view closer_;
  bool used_ = false;
  /// The parser may end a part of a text between the noncharacter and its letter.
  bool after_mark_ = false;
};

}  // namespace rdfsum
