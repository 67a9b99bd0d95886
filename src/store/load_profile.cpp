#include <fmt/core.h>

#include "base/text.hpp"
#include "rdf/term.hpp"
#include "rdfsum/store/load.hpp"
#include "sources/profile_folder.hpp"
#include "tables/member_tables.hpp"
#include "tables/new_dataset.hpp"
#include "tables/profile_tables.hpp"

namespace rdfsum {
namespace {

constexpr std::int64_t members_partition = 1;

/// A schema node's id follows its number, which gives the built-ins their usual ids.
SchemaKeys copy_schema_terms(Connection& connection, const ProfiledGraph& profiles) {
  SchemaKeys keys{profiles.graph().node_count()};
  CopyIn copy{connection, "dictionary"};
  for (const NodeId node : nodes_with(profiles.roles(), Role::schema)) {
    const auto id = static_cast<std::int64_t>(index_of(node) + 1);
    keys[node] = id;
    copy.row(id, profiles.vocabulary()[node]);
  }
  copy.finish();
  return keys;
}

/// A connection has one COPY at a time, so the two tables take turns, and memory stays bounded.
void copy_members(NewDataset& dataset, const ProfileFolder& folder, const ProfiledGraph& profiles) {
  constexpr std::size_t a_turn = 1U << 20U;
  std::vector<Member> members;
  std::optional<CopyIn> terms{std::in_place, dataset.connection(), "dictionary"};
  const auto copy_blocks = [&] {
    terms->finish();
    MemberWriter writer{dataset.connection(), members_partition};
    for (const Member member : members) writer.add(member);
    writer.finish();
    members.clear();
  };
  auto id = static_cast<std::int64_t>(profiles.graph().node_count());
  folder.read_members(profiles, [&](NodeId profile, std::string_view term) {
    members.push_back({++id, static_cast<std::int32_t>(profile)});
    terms->row(id, is_blank(term) ? std::string_view{fmt::format("_:b{}", id)} : term);
    if (members.size() < a_turn) return;
    copy_blocks();
    terms.emplace(dataset.connection(), "dictionary");
  });
  copy_blocks();
  const Rows twice = dataset.connection().query(
      "SELECT left(term, 200) FROM dictionary GROUP BY term HAVING count(*) > 1 LIMIT 1");
  if (!twice.empty()) throw folder.refusal(twice.front().text(0) + " is a member twice");
}

}  // namespace

ProfileReport load_profile(const Database& database, const std::string& dataset,
                           const std::string& path, bool replace) {
  ProfileFolder folder{path};
  NewDataset target{database, dataset};
  target.create(replace);
  database.observer.progress("reading the profile graph", 0);
  const ProfiledGraph profiles = folder.read_graph();

  Connection& connection = target.connection();
  connection.query(fmt::format("{} {} {}", sql_file("create_profile_only"),
                               sql_file("create_triple_views"), sql_file("create_member_view")));
  write_profile_graph(connection, profiles, copy_schema_terms(connection, profiles));
  if (folder.has_members()) {
    database.observer.progress("storing the members", 0);
    copy_members(target, folder, profiles);
  }
  connection.query(
      "ANALYZE dictionary, member_blocks;"
      "CREATE UNIQUE INDEX ON dictionary (id); CREATE INDEX ON dictionary USING hash (term)");

  DatasetState state;
  state.origin = Origin::profile;
  state.source = "the profile graph in " +
                 printable(std::filesystem::absolute(path).lexically_normal().string());
  state.triples = folder.triples();
  state.skipped_lines = folder.skipped_lines();
  state.profile_revision = 0;
  if (folder.has_members()) state.profile_partition = members_partition;
  target.publish(state);
  return {state.triples,
          state.skipped_lines,
          std::ssize(profiles.data_nodes()),
          std::ssize(profiles.graph().edges()),
          folder.has_members(),
          target.existing().has_value()};
}

}  // namespace rdfsum
