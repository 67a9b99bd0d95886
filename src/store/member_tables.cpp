#include "store/member_tables.hpp"

#include <algorithm>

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

std::int64_t new_partition(Dataset& dataset) {
  return dataset.query("UPDATE rdfsum_dataset SET last_partition = last_partition + 1 RETURNING last_partition")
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
  for (const Row& row : unused) dataset.query("DELETE FROM member_blocks WHERE partition = $1", {row.integer(0)});
}

}  // namespace rdfsum
