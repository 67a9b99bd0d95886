#include "read/hdt/stream.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "base/text.hpp"
#include "read/bytes/decompress.hpp"
#include "read/hdt/checksums.hpp"

namespace rdfsum::hdt {
namespace {

constexpr std::size_t longest_number = 10;
constexpr std::uint64_t step = 1U << 16U;

std::string_view part_name(Part part) {
  if (part == Part::dictionary) return "dictionary";
  return part == Part::triples ? "triples" : "header";
}

std::uint64_t bytes_for(std::uint64_t bits) { return bits / 8 + (bits % 8 != 0 ? 1 : 0); }

}  // namespace

std::optional<std::uint64_t> take_number(std::string_view& bytes) {
  std::uint64_t number = 0;
  for (unsigned shift = 0; shift < 64 && !bytes.empty(); shift += 7) {
    const std::uint64_t byte = static_cast<unsigned char>(bytes.front());
    bytes.remove_prefix(1);
    if (shift == 63 && (byte & 0x7EU) != 0) break;
    number |= (byte & 0x7FU) << shift;
    if (byte >= 0x80) return number;
  }
  return std::nullopt;
}

std::uint64_t Sequence::operator[](std::uint64_t index) const {
  std::uint64_t number = 0;
  for (unsigned taken = 0; taken < width_;) {
    const std::uint64_t bit = index * width_ + taken;
    const std::uint64_t byte = static_cast<unsigned char>(bytes_[bit / 8]);
    number |= (byte >> (bit % 8)) << taken;
    taken += 8 - static_cast<unsigned>(bit % 8);
  }
  return width_ == 64 ? number : number & ((std::uint64_t{1} << width_) - 1);
}

std::optional<std::uint64_t> Control::number(std::string_view key) const {
  const std::size_t at = (";" + properties).find(fmt::format(";{}=", key));
  if (at == std::string::npos) return std::nullopt;
  std::uint64_t value = 0;
  const char* const end = properties.data() + properties.size();
  const auto [rest, error] = std::from_chars(properties.data() + at + key.size() + 1, end, value);
  if (error != std::errc{} || (rest != end && *rest != ';')) return std::nullopt;
  return value;
}

Control Stream::control(Part part) {
  part_ = part;
  preamble_ = take(5);
  if (preamble_ != std::string{"$HDT"} + static_cast<char>(part)) {
    throw corrupt(fmt::format("the start of its {} is missing", part_name(part)));
  }
  Control control;
  control.format = text();
  control.properties = text();
  verify(crc16(preamble_), 2);
  preamble_.clear();
  return control;
}

Sequence Stream::sequence() {
  if (const unsigned type = byte(); type != 1) {
    throw unsupported(fmt::format("arrays of type {} (not bit-packed)", type));
  }
  const unsigned width = byte();
  const std::uint64_t size = number();
  end_preamble();
  if (width > 64 || size > std::numeric_limits<std::uint64_t>::max() / 64) {
    throw corrupt("an array has an impossible size");
  }
  return {data(bytes_for(size * width)), size, width};
}

Sequence Stream::bitmap() {
  if (const unsigned type = byte(); type != 1) {
    throw unsupported(fmt::format("bitmaps of type {} (not plain)", type));
  }
  const std::uint64_t size = number();
  end_preamble();
  // An empty bitmap may be written as one byte. The checksum of no bytes is zero.
  const bool padded = size == 0 && !source_->peek(4).starts_with(std::string(4, '\0'));
  return {data(padded ? 1 : bytes_for(size)), size, 1};
}

unsigned char Stream::byte() {
  preamble_ += take(1);
  return static_cast<unsigned char>(preamble_.back());
}

std::uint64_t Stream::number() {
  const std::size_t start = preamble_.size();
  while (byte() < 0x80 && preamble_.size() - start < longest_number) continue;
  std::string_view bytes = std::string_view{preamble_}.substr(start);
  const auto number = take_number(bytes);
  if (!number) throw corrupt("a number has more than 64 bits");
  return *number;
}

void Stream::end_preamble() {
  verify(crc8(preamble_), 1);
  preamble_.clear();
}

std::string Stream::data(std::uint64_t size) {
  std::string bytes = take(size);
  verify(crc32c(bytes), 4);
  return bytes;
}

void Stream::skip(std::uint64_t size) {
  while (size > 0) size -= take(std::min(size, step)).size();
}

void Stream::expect_end() {
  if (!source_->peek(1).empty()) throw corrupt("other data follow its triples");
}

Error Stream::corrupt(std::string_view detail) const { return damaged(*source_, "HDT", detail); }

Error Stream::unsupported(std::string_view variant) const {
  return Error{fmt::format("{}: this is a variant of HDT with {}", source_->name(),
                           printable(shorten(variant, 200))),
               "rdfsum reads HDT with a four-section dictionary and bitmap triples: convert this "
               "file to N-Triples with the hdt2rdf of the library that wrote it"};
}

std::string Stream::take(std::uint64_t size) {
  std::string bytes;
  while (bytes.size() < size) {
    const std::size_t start = bytes.size();
    const std::size_t more = std::min(size - start, std::max<std::uint64_t>(start, step));
    bytes.resize(start + more);
    if (source_->read(std::span{bytes}.subspan(start)) < more) throw cut_short();
  }
  position_ += size;
  return bytes;
}

std::string Stream::text() {
  const std::string_view head = source_->peek(step).substr(0, step);
  const std::size_t size = head.find('\0');
  if (size == std::string_view::npos) {
    throw head.size() < step ? cut_short() : corrupt("its control information does not end");
  }
  const std::string text = take(size + 1);
  preamble_ += text;
  return text.substr(0, size);
}

void Stream::verify(std::uint32_t checksum, std::size_t size) {
  for (const char c : take(size)) {
    if (static_cast<unsigned char>(c) != (checksum & 0xFFU)) {
      throw corrupt(fmt::format("a checksum in its {} is wrong, before byte {}", part_name(part_),
                                with_commas(static_cast<std::int64_t>(position_))));
    }
    checksum >>= 8U;
  }
}

Error Stream::cut_short() const {
  return corrupt(fmt::format("it ends inside its {}", part_name(part_)));
}

}  // namespace rdfsum::hdt
