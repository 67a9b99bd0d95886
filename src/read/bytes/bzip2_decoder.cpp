// A block is undone in four steps: its Huffman codes, move-to-front, the Burrows-Wheeler transform,
// and the runs that were shortened before that.

#include "read/bytes/bzip2_decoder.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <exception>
#include <numeric>
#include <vector>

namespace rdfsum {
namespace {

constexpr std::size_t most_rows = 900'000;
constexpr unsigned longest_code = 20;

/// Thrown at anything that is not a usual block.
struct Unusual : std::exception {};

void require(bool usual) {
  if (!usual) throw Unusual{};
}

struct Bits {
  std::string_view bytes;
  std::size_t at;

  [[nodiscard]] unsigned peek(unsigned count) const {
    return static_cast<unsigned>(bits_at(bytes, at, count));
  }
  unsigned take(unsigned count) {
    const unsigned value = peek(count);
    at += count;
    return value;
  }
};

/// A canonical Huffman code. Its words are compared as numbers of `longest_code` bits.
class Code {
 public:
  Code(Bits& bits, unsigned symbols) {
    std::vector<unsigned> lengths;
    for (unsigned length = bits.take(5); lengths.size() < symbols;) {
      require(length >= 1 && length <= longest_code);
      if (bits.take(1) == 0) {
        lengths.push_back(length);
      } else {
        length = bits.take(1) == 0 ? length + 1 : length - 1;
      }
    }
    for (unsigned length = 1; length <= longest_code; ++length) {
      firsts_[length] = symbols_.size();
      ends_[length] = ends_[length - 1];
      for (unsigned symbol = 0; symbol < symbols; ++symbol) {
        if (lengths[symbol] != length) continue;
        symbols_.push_back(symbol);
        ends_[length] += 1U << (longest_code - length);
      }
    }
    require(ends_.back() == 1U << longest_code);
    for (unsigned start = 0, length = 1; start < least_length_.size(); ++start) {
      while (start << (longest_code - start_bits) >= ends_[length]) ++length;
      least_length_[start] = static_cast<std::uint8_t>(length);
    }
  }

  unsigned read(Bits& bits) const {
    const unsigned word = bits.peek(longest_code);
    unsigned length = least_length_[word >> (longest_code - start_bits)];
    while (word >= ends_[length]) ++length;
    bits.at += length;
    return symbols_[firsts_[length] + ((word - ends_[length - 1]) >> (longest_code - length))];
  }

 private:
  static constexpr unsigned start_bits = 10;

  std::vector<unsigned> symbols_;
  /// For each word length, where its symbols begin in `symbols_`, and where its words end.
  std::vector<std::size_t> firsts_ = std::vector<std::size_t>(longest_code + 1);
  std::vector<unsigned> ends_ = std::vector<unsigned>(longest_code + 1);
  /// The least length that a word can have, indexed by its first `start_bits` bits.
  std::vector<std::uint8_t> least_length_ = std::vector<std::uint8_t>(1U << start_bits);
};

std::uint8_t move_to_front(std::vector<std::uint8_t>& list, std::size_t place) {
  const std::uint8_t value = list[place];
  std::memmove(list.data() + 1, list.data(), place);
  return list.front() = value;
}

std::vector<std::uint8_t> read_used_bytes(Bits& bits) {
  std::vector<std::uint8_t> used;
  const unsigned rows = bits.take(16);
  for (unsigned byte = 0; byte < 256; ++byte) {
    const bool in_row = (rows >> (15 - byte / 16) & 1U) != 0;
    if (in_row && bits.take(1) != 0) used.push_back(static_cast<std::uint8_t>(byte));
  }
  require(!used.empty());
  return used;
}

/// Reads which Huffman code is used for each group of 50 symbols.
std::vector<std::uint8_t> read_selectors(Bits& bits, unsigned codes) {
  std::vector<std::uint8_t> recent(codes);
  std::iota(recent.begin(), recent.end(), std::uint8_t{0});
  std::vector<std::uint8_t> selectors(bits.take(15));
  for (std::uint8_t& selector : selectors) {
    std::size_t place = 0;
    while (bits.take(1) != 0) require(++place < codes);
    selector = move_to_front(recent, place);
  }
  return selectors;
}

/// A byte in the low 8 bits, with a number above it: a run's length, or the row that follows a
/// step.
using Tagged = std::uint32_t;

/// Reads the last column of the sorted rotations, as runs.
std::vector<Tagged> read_runs(Bits& bits) {
  std::vector<std::uint8_t> recent = read_used_bytes(bits);
  const auto last_symbol = static_cast<unsigned>(recent.size() + 1);
  const unsigned count = bits.take(3);
  require(count >= 2 && count <= 6);
  const std::vector<std::uint8_t> selectors = read_selectors(bits, count);
  std::vector<Code> codes;
  while (codes.size() < count) codes.emplace_back(bits, last_symbol + 1);

  std::vector<Tagged> runs{recent.front()};
  std::size_t rows = 0;
  unsigned digit = 0;
  for (const std::uint8_t selector : selectors) {
    for (int i = 0; i < 50; ++i) {
      const unsigned symbol = codes[selector].read(bits);
      if (symbol == last_symbol) return runs;
      // The first two symbols are the digits 1 and 2 of a number of repeats.
      const unsigned more = symbol < 2 ? (symbol + 1) << digit++ : 1;
      require((rows += more) <= most_rows);
      if (symbol >= 2) {
        runs.push_back(move_to_front(recent, symbol - 1));
        digit = 0;
      }
      runs.back() += more << 8U;
    }
  }
  throw Unusual{};
}

/// The steps are a permutation of the rows, even if the runs are corrupt.
std::vector<Tagged> steps_of(const std::vector<Tagged>& runs) {
  std::vector<std::size_t> starts(257);
  for (const Tagged run : runs) starts[(run & 0xFFU) + 1] += run >> 8U;
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<Tagged> steps(starts.back());
  Tagged row = 0;
  for (const Tagged run : runs) {
    const Tagged byte = run & 0xFFU;
    Tagged* step = steps.data() + starts[byte];
    starts[byte] += run >> 8U;
    for (const Tagged end = row + (run >> 8U); row < end; ++row) *step++ = row << 8U | byte;
  }
  return steps;
}

/// The text is one walk through the rows, from the origin. It is cut into legs at evenly spaced
/// rows, and several lanes walk a leg each at once.
std::string walk(const std::vector<Tagged>& steps, std::size_t origin) {
  constexpr std::size_t lanes = 8;
  constexpr std::size_t spacing = 1024;
  struct Leg {
    std::size_t first = 0, last = 0;  ///< in `seen`, where each lane has every eighth byte
    std::size_t next = 0;
  };
  const std::size_t offset = origin % spacing;
  std::vector<Leg> legs((steps.size() - offset + spacing - 1) / spacing);
  // A lane that has no leg left keeps walking, and its output is ignored.
  std::array<Leg*, lanes> walking{};
  std::array<std::size_t, lanes> rows{};
  std::size_t begun = 0;
  const auto begin_leg = [&](std::size_t lane, std::size_t at) {
    walking.at(lane) = begun < legs.size() ? &legs[begun] : nullptr;
    if (walking.at(lane) == nullptr) return;
    walking.at(lane)->first = at;
    rows.at(lane) = offset + spacing * begun++;
  };
  for (std::size_t lane = 0; lane < lanes; ++lane) begin_leg(lane, lane);
  std::string seen(steps.size() + 8 * lanes * spacing, '\0');
  for (std::size_t at = 0, ended = 0; ended < legs.size();) {
    if (seen.size() < at + lanes) seen.resize(2 * seen.size());
    char* const out = seen.data();
    for (std::size_t lane = 0; lane < lanes; ++lane, ++at) {
      const Tagged step = steps[rows.at(lane)];
      const std::size_t row = rows.at(lane) = step >> 8U;
      out[at] = static_cast<char>(step);
      if (row % spacing != offset || walking.at(lane) == nullptr) continue;
      walking.at(lane)->last = at;
      walking.at(lane)->next = row / spacing;
      ++ended;
      begin_leg(lane, at + lanes);
    }
  }
  // A text that repeats itself comes back to its origin early, and goes round again.
  std::string text(steps.size(), '\0');
  auto out = text.begin();
  for (Leg leg = legs[origin / spacing]; out != text.end(); leg = legs[leg.next]) {
    const char* const bytes = seen.data();
    for (std::size_t at = leg.first; at <= leg.last && out != text.end(); at += lanes) {
      *out++ = bytes[at];
    }
  }
  return text;
}

/// Expands the runs: four equal bytes are followed by the number of further copies.
std::string with_runs(std::string_view text) {
  std::string out;
  out.reserve(text.size() + text.size() / 16);
  for (std::size_t at = 0; at + 3 < text.size();) {
    if (text[at + 2] != text[at + 3]) {
      at += 3;
    } else if (text[at] != text[at + 1] || text[at] != text[at + 2]) {
      ++at;
    } else {
      require(at + 4 < text.size());
      out.append(text.substr(0, at + 4)).append(static_cast<unsigned char>(text[at + 4]), text[at]);
      text.remove_prefix(at + 5);
      at = 0;
    }
  }
  out += text;
  return out;
}

/// CRC-32 with the highest bit first, eight bytes at a time.
std::uint32_t checksum_of(std::string_view text) {
  // Table n is for a byte that has n more bytes after it.
  static constexpr auto tables = [] {
    std::array<std::array<std::uint32_t, 256>, 8> made{};
    for (std::uint32_t byte = 0; byte < 256; ++byte) {
      std::uint32_t sum = byte << 24U;
      for (auto& table : made) {
        for (int bit = 0; bit < 8; ++bit) sum = sum << 1U ^ (sum >> 31U) * 0x04C11DB7U;
        table.at(byte) = sum;
      }
    }
    return made;
  }();
  std::uint32_t sum = ~0U;
  for (; text.size() >= 8; text.remove_prefix(8)) {
    const auto part = [&](std::size_t i, std::uint32_t mixed) {
      return tables.at(7 - i).at((static_cast<unsigned char>(text[i]) ^ mixed) & 0xFFU);
    };
    sum = part(4, 0) ^ part(5, 0) ^ part(6, 0) ^ part(7, 0) ^ part(0, sum >> 24U) ^
          part(1, sum >> 16U) ^ part(2, sum >> 8U) ^ part(3, sum);
  }
  for (const char c : text) {
    sum = sum << 8U ^ tables[0].at(sum >> 24U ^ static_cast<unsigned char>(c));
  }
  return ~sum;
}

}  // namespace

std::uint64_t bits_at(std::string_view bytes, std::size_t bit, std::size_t count) {
  std::uint64_t word = 0;
  if (bit / 8 + sizeof(word) <= bytes.size()) {
    std::memcpy(&word, bytes.data() + bit / 8, sizeof(word));
  } else if (bit / 8 < bytes.size()) {
    std::memcpy(&word, bytes.data() + bit / 8, bytes.size() - bit / 8);
  }
  if constexpr (std::endian::native == std::endian::little) word = __builtin_bswap64(word);
  return word << (bit % 8) >> (64 - count);
}

std::optional<std::string> decode_bzip2_block(std::string_view bytes, std::size_t first,
                                              std::size_t end) try {
  Bits bits{bytes, first};
  const std::uint32_t checksum = bits.take(32);
  const bool randomized = bits.take(1) != 0;
  const std::size_t origin = bits.take(24);
  const std::vector<Tagged> steps = steps_of(read_runs(bits));
  require(!randomized && bits.at == end && origin < steps.size());
  std::string text = with_runs(walk(steps, origin));
  require(checksum_of(text) == checksum);
  return text;
} catch (const Unusual&) {
  return std::nullopt;
}

}  // namespace rdfsum
