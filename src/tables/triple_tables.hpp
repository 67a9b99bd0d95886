#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "encoding/term_ids.hpp"
#include "tables/dataset.hpp"

/// Small reads and writes of a dataset's own triples and dictionary, each through an index.

namespace rdfsum {

using TermIds = std::vector<TermId>;

/// As a value for bigint[].
std::vector<std::int64_t> as_numbers(const TermIds& ids);

/// The id of each term that the dictionary has.
std::vector<std::optional<TermId>> look_up_terms(Dataset& dataset,
                                                 const std::vector<std::string>& terms);

/// Adds terms that the dictionary lacks, and gives their ids. Blank nodes get new labels.
TermIds insert_terms(Dataset& dataset, const std::vector<std::string>& terms);

/// Deletes those of the terms that no triple has. Their ids are not given out again.
void delete_unused_terms(Dataset& dataset, const TermIds& ids);

/// The sorted triples whose column `s` or `o` is one of the ids.
std::vector<Triple> triples_with(Dataset& dataset, char column, const TermIds& ids);

/// Those of the triples for whose property and object the dataset has any subject.
std::vector<Triple> with_some_subject(Dataset& dataset, const std::vector<Triple>& triples);

void insert_triples(Dataset& dataset, const std::vector<Triple>& triples);
void delete_triples(Dataset& dataset, const std::vector<Triple>& triples);

}  // namespace rdfsum
