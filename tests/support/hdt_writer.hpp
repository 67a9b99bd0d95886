#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

namespace rdfsum::test {

/// With terms as HDT spells them: no brackets and no escapes.
using HdtTriples = std::set<std::array<std::string, 3>>;

/// The pieces of an HDT file, each with its checksums.
std::string hdt_number(std::uint64_t number);
std::string hdt_control(char part, const std::string& format, const std::string& properties = {});
std::string hdt_block(const std::string& preamble, const std::string& data);
std::string hdt_sequence(const std::vector<std::uint64_t>& numbers);
std::string hdt_bitmap(const std::vector<std::uint64_t>& bits);
std::string hdt_section(const std::vector<std::string>& strings, std::size_t block_size = 16);
/// A section that claims so many strings, whatever its text holds.
std::string hdt_section(std::uint64_t count, std::uint64_t block_size,
                        const std::vector<std::uint64_t>& starts, const std::string& text);

/// A file in parts, which a test may replace.
struct HdtFile {
  /// `order` is from 1, for SPO, to 6, for OPS.
  explicit HdtFile(const HdtTriples& triples, std::size_t order = 1, std::size_t block_size = 16);

  [[nodiscard]] std::string bytes() const;

  std::string global, header, dictionary, shared, subjects, predicates, objects;
  std::string tree, last_branches, last_leaves, branches, leaves;
};

}  // namespace rdfsum::test
