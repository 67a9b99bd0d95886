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
    std::string term = {};
  };

  struct Group {
    std::string title;
    std::string size;
    /// An example, and the classes that the title lacks.
    std::string about;
    std::vector<Row> rows;
    std::size_t more_properties = 0;
  };

  /// A class with its instances, a term of a tree with what is below it, or a property with its
  /// domain and its range.
  struct Entry {
    std::string term;
    std::string name;
    std::string detail;
    std::size_t level = 0;
  };
  struct List {
    std::string heading;
    std::vector<Entry> entries = {};
  };

  /// What the dataset says of itself, each after its heading.
  std::vector<std::pair<std::string, std::string>> about;
  std::string totals;
  List graphs;
  List classes;
  std::vector<List> trees;
  /// Of an ontology.
  List properties;
  /// The groups by which OWL is written down, in one line.
  std::string encoding;
  std::vector<std::string> vocabularies;
  /// Those that are the subject of something, the one with most triples first.
  std::vector<Group> groups;
  /// Those for whose rows there is no room.
  std::vector<Group> small;
  /// The others, which have no rows.
  std::vector<Group> values;
  std::vector<const Oddity*> faults;
  /// Counts the other oddities; empty if there are none.
  std::string notes;
  /// Each a phrase.
  std::vector<std::string> left_out;
};

/// `lines` is for all but `about`, `totals`, the vocabularies and `left_out`. A group takes up to
/// three and one for each row, a fault three, and three classes share one.
Sheet sheet_of(const Summary& summary, const Description& description, const Prefixes& prefixes,
               std::size_t lines);

/// False for SQL that would fill the page.
inline bool is_short(const Oddity& oddity) { return oddity.sql.size() <= 900; }

}  // namespace rdfsum
