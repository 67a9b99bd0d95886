#pragma once

#include "output/sheets/sheet.hpp"
#include "rdf/names.hpp"

namespace rdfsum {

/// Lists the classes that have the most instances.
Sheet::List class_list(const Description& description, const Names& names, std::size_t most);

/// Lists the terms of a hierarchy that are most worth showing, each under its parent.
Sheet::List tree_list(const TermHierarchy& hierarchy, const Names& names, std::size_t most);

/// Gives the declared properties. Those that have a domain or a range come first.
std::vector<const Description::Term*> declared_properties(const Description& description);
Sheet::List property_list(const Description& description, const Names& names, std::size_t most);

/// Gives a phrase such as "Person or Band". It is empty if there are no terms.
std::string either_of(const std::vector<std::string>& terms, const Names& names);

/// Gives a phrase such as "12 below, 300 instances". It is empty for a leaf without instances.
std::string below_text(const TermHierarchy::Node& node);

}  // namespace rdfsum
