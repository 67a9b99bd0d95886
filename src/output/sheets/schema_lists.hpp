#pragma once

#include "output/sheets/sheet.hpp"
#include "rdf/names.hpp"

namespace rdfsum {

/// The classes that have most instances.
Sheet::List class_list(const Description& description, const Names& names, std::size_t most);

/// The most telling terms of a hierarchy, each under its parent.
Sheet::List tree_list(const TermHierarchy& hierarchy, const Names& names, std::size_t most);

/// The declared properties. Those that have a domain or a range go first.
std::vector<const Description::Term*> declared_properties(const Description& description);
Sheet::List property_list(const Description& description, const Names& names, std::size_t most);

/// Such as "Person or Band"; empty for no terms.
std::string either_of(const std::vector<std::string>& terms, const Names& names);

/// Such as "12 below, 300 instances"; empty for a leaf without any.
std::string below_text(const TermHierarchy::Node& node);

}  // namespace rdfsum
