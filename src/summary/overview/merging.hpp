#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "summary/overview/splitting.hpp"

namespace rdfsum {

/// Joins the two clusters that cost least to join, again and again, and gives each cluster's group,
/// numbered from 0. It stops at `groups`. Without that, it stops at 30, or where the next join
/// would hide a real difference.
std::vector<std::size_t> merge(const Population& population,
                               const std::vector<NodeCluster>& clusters,
                               std::optional<std::size_t> groups);

}  // namespace rdfsum
