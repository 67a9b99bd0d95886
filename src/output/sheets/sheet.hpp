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
    std::string share;   ///< the share of the members that have the property
    std::string each;    ///< how many values a member has
    std::string values;  ///< what the values are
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

  /// What the dataset says about itself, as pairs of a heading and a text.
  std::vector<std::pair<std::string, std::string>> about;
  std::string totals;
  List graphs;
  List classes;
  std::vector<List> trees;
  /// The declared properties, which are listed only for an ontology.
  List properties;
  /// One line that counts the groups that only encode OWL, such as lists and restrictions.
  std::string encoding;
  std::vector<std::string> vocabularies;
  /// The groups that have properties, sorted by falling number of triples.
  std::vector<Group> groups;
  /// The groups that have properties, but get no rows for lack of room.
  std::vector<Group> small;
  /// The groups that have no properties of their own, and so no rows.
  std::vector<Group> values;
  std::vector<const Oddity*> faults;
  /// A phrase that counts the oddities that are not faults; empty if there are none.
  std::string notes;
  /// One phrase for each thing that the sheet leaves out.
  std::vector<std::string> left_out;
};

/// Fits a description into about `lines` lines, not counting `about`, `totals`, the vocabularies
/// and `left_out`. A group takes up to three lines plus one for each row, a fault takes three, and
/// three classes share one line.
Sheet sheet_of(const Summary& summary, const Description& description, const Prefixes& prefixes,
               std::size_t lines);

/// Whether the oddity's SQL is short enough to show without filling the page.
inline bool is_short(const Oddity& oddity) { return oddity.sql.size() <= 900; }

}  // namespace rdfsum
