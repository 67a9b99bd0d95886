#include <random>

#include "read/bytes/bzip2_decoder.hpp"
#include "read/bytes/decompress.hpp"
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

TEST_CASE("bzip2 blocks decoded side by side give what one decoder does", "[threads]") {
  const std::string text = many_lines(30'000);
  const std::string padding(GENERATE(0U, 3U, 9'000'000U), '\0');
  const std::string bytes =
      compressed(text) + padding + compressed("") + compressed("end") + padding;
  CHECK(decoded(bytes, 3) == text + "end");
}

TEST_CASE("bzip2 blocks of any usual text are decoded without libbz2", "[threads]") {
  std::mt19937 random{GENERATE(1U, 2U, 3U)};
  const auto drawn = [&](std::size_t size, unsigned letters, unsigned longest_run) {
    std::string text;
    while (text.size() < size) {
      text.append(1 + random() % longest_run, static_cast<char>(random() % letters));
    }
    return text;
  };
  for (const std::string& text :
       {drawn(1, 256, 1), drawn(1 + random() % 3'000, 256, 1), drawn(60'000, 256, 1),
        drawn(60'000, 2, 6), drawn(60'000, 5, 600), repeat(drawn(7, 256, 1), 5'000),
        repeat(drawn(3'000, 9, 1), 4), std::string(4, 'a'), many_lines(1'500)}) {
    CAPTURE(text.size());
    const std::string bytes = compressed(text);
    // The stream ends with a mark and a checksum, and then fills its last byte.
    std::size_t end = 8 * bytes.size() - 80;
    while (bits_at(bytes, end, 48) != 0x177245385090) --end;
    CHECK((decode_bzip2_block(bytes, 80, end) == text));
    CHECK_FALSE(decode_bzip2_block(bytes, 80, end - 1).has_value());
  }
}

TEST_CASE("bzip2 blocks that are cut or damaged are refused as by one decoder", "[threads]") {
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

TEST_CASE("bzip2 blocks may hold a block's mark by chance", "[threads]") {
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
