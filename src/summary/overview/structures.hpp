#pragma once

#include <optional>
#include <string_view>

/// What standard vocabularies say of a node by its properties alone. Without this, each property
/// that points at a list or a statement would make a group of its own.

namespace rdfsum {

/// rdfs:member for rdf:_1, rdf:_2 and so on; any other property itself.
std::string_view without_position(std::string_view property);

/// One name for all forms of a kind that Wikibase has for each of its properties, such as its
/// qualifiers; any other property itself.
std::string_view family_of(std::string_view property);

/// The name of the part that a node plays if it has this property or family; none for most.
/// Where several apply, the least comes first.
struct Structure {
  std::size_t rank;
  std::string_view name;
};
std::optional<Structure> structure_of(std::string_view family, bool incoming);

/// Whether a class does not say what its instances are: it is the class of everything, or one of
/// Wikibase's marks on a statement.
bool says_nothing(std::string_view term);

}  // namespace rdfsum
