#include "tables/member_tables.hpp"

#include <algorithm>
#include <map>

#include "postgres/in_parts.hpp"

namespace rdfsum {

void MemberWriter::finish() {
  write_block();
  copy_.finish();
}

void MemberWriter::write_block() {
  std::sort(block_.begin(), block_.end(),
            [](Member a, Member b) { return std::tie(a.part, a.id) < std::tie(b.part, b.id); });
  for (auto member = block_.begin(); member != block_.end();) {
    const std::int32_t part = member->part;
    ids_.clear();
    for (; member != block_.end() && member->part == part; ++member) ids_.push_back(member->id);
    copy_.row(partition_, part, ids_.front() >> block_bits, std::span<const std::int64_t>{ids_});
  }
  block_.clear();
}

std::vector<Member> find_members(Dataset& dataset, std::int64_t partition,
                                 const std::vector<std::int64_t>& ids) {
  std::vector<Member> members;
  in_parts(ids, [&](const std::vector<std::int64_t>& some, std::size_t /*offset*/) {
    for (const Row& row :
         dataset.query(statement("members", "find"), {partition, some, block_bits})) {
      members.push_back({row.integer(0), static_cast<std::int32_t>(row.integer(1))});
    }
  });
  return members;
}

void move_members(Dataset& dataset, std::int64_t partition, const std::vector<Member>& leaving,
                  const std::vector<Member>& joining) {
  std::map<std::int64_t, std::int32_t> part_of;
  const auto take_out = [&](const std::vector<Member>& members, std::size_t /*offset*/) {
    std::vector<std::int64_t> blocks;
    std::vector<std::int64_t> parts;
    for (const auto [id, part] : members) {
      blocks.push_back(id >> block_bits);
      parts.push_back(part);
    }
    for (const Row& row :
         dataset.query(statement("members", "take_out"), {partition, blocks, parts})) {
      part_of[row.integer(0)] = static_cast<std::int32_t>(row.integer(1));
    }
  };
  in_parts(leaving, take_out);
  in_parts(joining, take_out);
  for (const Member member : leaving) part_of.erase(member.id);
  for (const Member member : joining) part_of[member.id] = member.part;
  MemberWriter writer{dataset.schema(), partition};
  for (const auto& [id, part] : part_of) writer.add({id, part});
  writer.finish();
}

void analyze_members(const Schema& schema) { schema.query(statement("members", "analyze")); }

std::int64_t new_partition(Dataset& dataset) {
  return dataset.query(statement("members", "new_partition")).front().integer(0);
}

void delete_unused_partitions(Dataset& dataset) {
  for (const Row& row : dataset.query(statement("members", "unused_partitions"))) {
    dataset.query("DELETE FROM {schema}.member_blocks WHERE partition = $1", {row.integer(0)});
  }
}

}  // namespace rdfsum
