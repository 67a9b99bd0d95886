#include "read/graph_counter.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "base/memory/external_sort.hpp"

namespace rdfsum {
namespace {

void keep_main_classes(GraphCounts::Graph& graph) {
  constexpr std::size_t most_classes = 3;
  std::ranges::sort(graph.classes, [](const auto& a, const auto& b) {
    return std::tie(b.second, a.first) < std::tie(a.second, b.first);
  });
  graph.classes.resize(std::min(graph.classes.size(), most_classes));
}

}  // namespace

void GraphCounter::add(std::string_view graph, std::string_view type, std::int64_t statements) {
  constexpr std::size_t most_recent = 50'000;
  if (recent_.size() == most_recent) recent_.clear();
  const Digest identity = digest(graph);
  const Digest key = type.empty() ? identity : digest(type, identity.low);
  const auto [position, fresh] = recent_.try_emplace(key, counts_.size());
  if (fresh) {
    counts_.push_back(
        {identity, type.empty() ? 0 : key.low | 1U, terms_.add(type.empty() ? graph : type)});
  }
  counts_[position->second].statements += statements;
}

void GraphCounter::for_each(const std::function<void(GraphCounts::Graph)>& visit) {
  recent_ = {};
  external_sort(counts_, [](const PartialCount& a, const PartialCount& b) {
    return std::tie(a.graph.low, a.graph.high, a.type) <
           std::tie(b.graph.low, b.graph.high, b.type);
  });
  for (auto next = counts_.begin(); next != counts_.end();) {
    GraphCounts::Graph graph{std::string{terms_[next->term]}};
    for (const Digest identity = next->graph; next != counts_.end() && next->graph == identity;) {
      PartialCount sum = *next;
      for (++next; next != counts_.end() && next->graph == identity && next->type == sum.type;
           ++next) {
        sum.statements += next->statements;
      }
      if (sum.type == 0) {
        graph.statements = sum.statements;
      } else {
        graph.classes.emplace_back(terms_[sum.term], sum.statements);
        keep_main_classes(graph);
      }
    }
    visit(std::move(graph));
  }
}

void keep_largest(GraphCounts& counts) {
  auto& listed = counts.listed;
  std::ranges::sort(listed, [](const auto& a, const auto& b) {
    return std::tie(b.statements, a.term) < std::tie(a.statements, b.term);
  });
  std::size_t named = 0;
  std::erase_if(listed, [&](const GraphCounts::Graph& graph) {
    if (graph.term.empty() || ++named <= GraphCounts::most_listed) return false;
    ++counts.unlisted;
    counts.unlisted_statements += graph.statements;
    return true;
  });
  for (GraphCounts::Graph& graph : listed) keep_main_classes(graph);
}

void add_graphs(GraphCounts& counts, const GraphCounts& more) {
  GraphCounter counter;
  for (const auto* const graphs : {&std::as_const(counts.listed), &more.listed}) {
    for (const auto& [graph, statements, classes] : *graphs) {
      counter.add(graph, "", statements);
      for (const auto& [type, count] : classes) counter.add(graph, type, count);
    }
  }
  counts = {
      {}, counts.unlisted + more.unlisted, counts.unlisted_statements + more.unlisted_statements};
  counter.for_each([&](GraphCounts::Graph graph) { counts.listed.push_back(std::move(graph)); });
  keep_largest(counts);
}

}  // namespace rdfsum
