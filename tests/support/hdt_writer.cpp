#include "support/hdt_writer.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "read/hdt/checksums.hpp"

namespace rdfsum::test {
namespace {

std::string little_endian(std::uint32_t number, int size) {
  std::string bytes;
  for (; size > 0; --size, number >>= 8U) bytes += static_cast<char>(number & 0xFFU);
  return bytes;
}

std::string packed(const std::vector<std::uint64_t>& numbers, std::size_t width) {
  std::string bytes((numbers.size() * width + 7) / 8, '\0');
  for (std::size_t bit = 0; bit < numbers.size() * width; ++bit) {
    const std::uint64_t value = (numbers[bit / width] >> (bit % width)) & 1U;
    bytes[bit / 8] = static_cast<char>(bytes[bit / 8] | static_cast<char>(value << (bit % 8)));
  }
  return bytes;
}

std::string named(const std::string& name) { return "<http://purl.org/HDT/hdt#" + name + ">"; }

}  // namespace

std::string hdt_number(std::uint64_t number) {
  std::string bytes;
  for (; number > 0x7F; number >>= 7U) bytes += static_cast<char>(number & 0x7FU);
  return bytes + static_cast<char>(number | 0x80U);
}

std::string hdt_control(char part, const std::string& format, const std::string& properties) {
  const std::string bytes = std::string{"$HDT"} + part + format + '\0' + properties + '\0';
  return bytes + little_endian(hdt::crc16(bytes), 2);
}

std::string hdt_block(const std::string& preamble, const std::string& data) {
  return preamble + little_endian(hdt::crc8(preamble), 1) + data +
         little_endian(hdt::crc32c(data), 4);
}

std::string hdt_sequence(const std::vector<std::uint64_t>& numbers) {
  std::size_t width = 0;
  for (const std::uint64_t number : numbers) {
    width = std::max(width, static_cast<std::size_t>(64 - std::countl_zero(number)));
  }
  return hdt_block(std::string{1, static_cast<char>(width)} + hdt_number(numbers.size()),
                   packed(numbers, width));
}

std::string hdt_bitmap(const std::vector<std::uint64_t>& bits) {
  return hdt_block("\1" + hdt_number(bits.size()), packed(bits, 1));
}

std::string hdt_section(std::uint64_t count, std::uint64_t block_size,
                        const std::vector<std::uint64_t>& starts, const std::string& text) {
  const std::string preamble =
      "\2" + hdt_number(count) + hdt_number(text.size()) + hdt_number(block_size);
  return hdt_block(preamble, text).insert(preamble.size() + 1, hdt_sequence(starts));
}

std::string hdt_section(const std::vector<std::string>& strings, std::size_t block_size) {
  std::string text;
  std::vector<std::uint64_t> starts;
  for (std::size_t i = 0; i < strings.size(); ++i) {
    const std::string& string = strings[i];
    std::size_t kept = 0;
    if (i % block_size == 0) {
      starts.push_back(text.size());
    } else {
      while (kept < string.size() && string[kept] == strings[i - 1][kept]) ++kept;
      text += hdt_number(kept);
    }
    text.append(string, kept).push_back('\0');
  }
  starts.push_back(text.size());
  return hdt_section(strings.size(), block_size, starts, text);
}

HdtFile::HdtFile(const HdtTriples& triples, std::size_t order, std::size_t block_size)
    : global{hdt_control(1, named("HDTv1"))},
      header{hdt_control(2, "ntriples", "length=0;")},
      dictionary{hdt_control(3, named("dictionaryFour"), "mapping=1;")},
      tree{hdt_control(4, named("triplesBitmap"), "order=" + std::to_string(order) + ";")} {
  std::map<char, std::map<std::string, std::uint64_t>> ids;
  for (const auto& [s, p, o] : triples) ids['S'][s] = ids['P'][p] = ids['O'][o] = 0;
  std::vector<std::string> both;
  for (auto& [term, id] : ids['S']) {
    if (!ids['O'].contains(term)) continue;
    both.push_back(term);
    id = ids['O'][term] = both.size();
  }
  const auto section = [&](char role) {
    std::vector<std::string> own;
    for (auto& [term, id] : ids[role]) {
      if (id != 0) continue;
      own.push_back(term);
      id = own.size() + (role == 'P' ? 0 : both.size());
    }
    return hdt_section(own, block_size);
  };
  shared = hdt_section(both, block_size);
  subjects = section('S');
  predicates = section('P');
  objects = section('O');

  const std::string roles = std::array{"SPO", "SOP", "PSO", "POS", "OSP", "OPS"}.at(order - 1);
  std::map<std::uint64_t, std::map<std::uint64_t, std::set<std::uint64_t>>> roots;
  for (const auto& triple : triples) {
    const auto id = [&](char role) { return ids[role][triple.at(std::string{"SPO"}.find(role))]; };
    roots[id(roles[0])][id(roles[1])].insert(id(roles[2]));
  }
  std::array<std::vector<std::uint64_t>, 2> numbers;
  std::array<std::vector<std::uint64_t>, 2> lasts;
  for (const auto& [root, children] : roots) {
    for (const auto& [branch, ends] : children) {
      numbers[0].push_back(branch);
      numbers[1].insert(numbers[1].end(), ends.begin(), ends.end());
      lasts[1].resize(numbers[1].size() - 1);
      lasts[1].push_back(1);
    }
    lasts[0].resize(numbers[0].size() - 1);
    lasts[0].push_back(1);
  }
  last_branches = hdt_bitmap(lasts[0]);
  last_leaves = hdt_bitmap(lasts[1]);
  branches = hdt_sequence(numbers[0]);
  leaves = hdt_sequence(numbers[1]);
}

std::string HdtFile::bytes() const {
  return global + header + dictionary + shared + subjects + predicates + objects + tree +
         last_branches + last_leaves + branches + leaves;
}

}  // namespace rdfsum::test
