#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "database/storage/dataset.hpp"
#include "rdfsum/description/description.hpp"

namespace rdfsum {

/// Streams the id of each member of a summary, with its group.
void for_each_member(Dataset& dataset, const std::string& summary,
                     const std::function<void(std::int64_t id, Summary::Index group)>& visit);

/// Stores those of a summary that has none yet, with the ids of the ill-formed literals.
void write_statistics(Dataset& dataset, const std::string& summary, const Statistics& statistics,
                      const std::vector<std::int64_t>& ill_formed);

/// None unless the summary was described.
std::optional<Statistics> read_statistics(Dataset& dataset, const Summary& summary);

/// Reads the whole dictionary.
std::int64_t count_scheme_twins(Dataset& dataset);

/// The rows of `declared_terms`, sorted; none in format 1.
std::vector<std::string> read_declared_terms(Dataset& dataset);

/// Those of the terms that a triple has as its property.
std::vector<std::string> used_properties(Dataset& dataset, const std::vector<std::string>& terms);

}  // namespace rdfsum
