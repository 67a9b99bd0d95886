#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "rdfsum/description/description.hpp"
#include "rdfsum/rdf/read_options.hpp"

namespace rdfsum {

/// A description cut down to what a person reads, in no format yet. All of its text is plain.
struct Sheet {
  struct Row {
    std::string property;
    std::string share;   ///< of the members
    std::string each;    ///< how many values one has
    std::string values;  ///< what they are
  };

  struct Group {
    std::string title;
    std::string size;
    /// An example, and the classes that the title lacks.
    std::string about;
    std::vector<Row> rows;
    std::size_t more_properties = 0;
  };

  std::string totals;
  std::vector<std::string> vocabularies;
  /// Those that are the subject of something, the one with most triples first.
  std::vector<Group> groups;
  /// The others, which have no rows.
  std::vector<Group> values;
  std::vector<const Oddity*> oddities;
  /// Each a phrase.
  std::vector<std::string> left_out;
};

/// `lines` is for the groups: each takes up to three and one for each row, or one if it has no
/// rows.
Sheet sheet_of(const Summary& summary, const Description& description, const Prefixes& prefixes,
               std::size_t lines);

}  // namespace rdfsum
