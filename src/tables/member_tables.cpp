#include "tables/member_tables.hpp"

#include <algorithm>
#include <map>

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
  for (const Row& row : dataset.query(R"(
         SELECT id, part FROM unnest($2::bigint[]) AS id,
         LATERAL (SELECT part FROM member_blocks
                  WHERE partition = $1 AND block = id >> $3 AND id = ANY (ids) LIMIT 1) AS found)",
                                      {partition, ids, block_bits})) {
    members.push_back({row.integer(0), static_cast<std::int32_t>(row.integer(1))});
  }
  return members;
}

void move_members(Dataset& dataset, std::int64_t partition, const std::vector<Member>& leaving,
                  const std::vector<Member>& joining) {
  std::vector<std::int64_t> blocks;
  std::vector<std::int64_t> parts;
  for (const auto* const members : {&leaving, &joining}) {
    for (const auto [id, part] : *members) {
      blocks.push_back(id >> block_bits);
      parts.push_back(part);
    }
  }
  // Going by ctid keeps the planner off the index on parts, of which one may have very many rows.
  std::map<std::int64_t, std::int32_t> part_of;
  for (const Row& row : dataset.query(R"(
         WITH rewritten AS (
           DELETE FROM member_blocks WHERE ctid = ANY (ARRAY(
             SELECT found.ctid FROM unnest($2::bigint[], $3::integer[]) AS w (block, part),
             LATERAL (SELECT ctid FROM member_blocks
                      WHERE partition = $1 AND block = w.block AND part + 0 = w.part
                      OFFSET 0) AS found))
           RETURNING part, ids)
         SELECT unnest(ids), part FROM rewritten)",
                                      {partition, blocks, parts})) {
    part_of[row.integer(0)] = static_cast<std::int32_t>(row.integer(1));
  }
  for (const Member member : leaving) part_of.erase(member.id);
  for (const Member member : joining) part_of[member.id] = member.part;
  MemberWriter writer{dataset.connection(), partition};
  for (const auto& [id, part] : part_of) writer.add({id, part});
  writer.finish();
}

std::int64_t new_partition(Dataset& dataset) {
  return dataset
      .query(
          "UPDATE rdfsum_dataset SET last_partition = last_partition + 1 RETURNING last_partition")
      .front()
      .integer(0);
}

void delete_unused_partitions(Dataset& dataset) {
  // Steps through the index from one partition to the next, instead of reading every row.
  const Rows unused = dataset.query(R"(
    WITH RECURSIVE stored (partition) AS (
      SELECT min(partition) FROM member_blocks
      UNION ALL
      SELECT (SELECT min(partition) FROM member_blocks WHERE partition > stored.partition)
      FROM stored WHERE partition IS NOT NULL)
    SELECT partition FROM stored WHERE partition IS NOT NULL
    EXCEPT SELECT partition FROM stored_summaries
    EXCEPT SELECT profile_partition FROM rdfsum_dataset)");
  for (const Row& row : unused) {
    dataset.query("DELETE FROM member_blocks WHERE partition = $1", {row.integer(0)});
  }
}

}  // namespace rdfsum
