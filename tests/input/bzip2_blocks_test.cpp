#include "input/decompress.hpp"
#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

std::string compressed(const std::string& text) {
  const Folder folder;
  return output_of({"bzip2", "-1c", folder.write("text", text)});
}

/// The content, or "refused".
std::string decoded(std::string_view bytes, unsigned jobs) {
  TextSource source{"a", bytes};
  try {
    const auto content = decompress(source, jobs);
    return content ? std::string{content->peek(std::size_t{1} << 26U)} : "refused";
  } catch (const Error&) {
    return "refused";
  }
}

}  // namespace

TEST_CASE("bzip2 blocks decoded side by side give what one decoder does") {
  const std::string text = many_lines(30'000);
  const std::string padding(GENERATE(0U, 3U, 9'000'000U), '\0');
  const std::string bytes =
      compressed(text) + padding + compressed("") + compressed("end") + padding;
  CHECK(decoded(bytes, 3) == text + "end");
}

TEST_CASE("bzip2 blocks that are cut or damaged are refused as by one decoder") {
  const std::string bytes = compressed(many_lines(4)) + compressed("second");
  for (std::size_t at = 10; at < bytes.size(); ++at) {
    CAPTURE(at);
    CHECK(decoded(bytes.substr(0, at), 3) == decoded(bytes.substr(0, at), 1));
    std::string damaged = bytes;
    damaged[at] = static_cast<char>(~damaged[at]);
    CHECK(decoded(damaged, 3) == decoded(damaged, 1));
  }
  CHECK(decoded(bytes + "more", 3) == "refused");
}

TEST_CASE("bzip2 blocks may hold a block's mark by chance") {
  // A block lists the bytes that it uses as bits, 16 to a row. These three rows spell the mark.
  std::string text;
  for (unsigned bit = 0; bit < 48; ++bit) {
    if ((std::uint64_t{0x314159265359} >> (47 - bit) & 1U) != 0) {
      text += static_cast<char>(32 + bit);
    }
  }
  CHECK(decoded(compressed(text), 3) == text);
}

}  // namespace rdfsum::test
