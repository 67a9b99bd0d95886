#include "summary/encoding/term_ids.hpp"

#include <limits>

#include "rdfsum/base/error.hpp"

namespace rdfsum {

TermId TermCounts::add(bool literal) {
  if (resources + literals >= std::numeric_limits<std::int32_t>::max()) {
    throw Error{"the dataset is over the limit of 2^31 distinct terms",
                "the Spark job can summarize larger ones"};
  }
  return static_cast<TermId>(literal ? -++literals : ++resources);
}

Graph TermCounts::nodes() const {
  Graph graph;
  while (std::cmp_less(graph.node_count(), resources)) graph.add_node(one_resource);
  for (std::int64_t i = 0; i < literals; ++i) graph.add_node(one_literal);
  return graph;
}

}  // namespace rdfsum
