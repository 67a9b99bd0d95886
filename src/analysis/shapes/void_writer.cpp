#include <fmt/core.h>

#include <algorithm>

#include "analysis/shapes/wording.hpp"
#include "rdfsum/shapes/shapes.hpp"

namespace rdfsum {
namespace {

/// Sorted by their text, which orders even the partitions of blank classes.
std::string in_order(std::vector<std::string> parts) {
  std::sort(parts.begin(), parts.end());
  std::string text;
  for (const std::string& part : parts) text += part;
  return text;
}

struct Values {
  Count triples = 0;
  std::map<NodeId, Count> by_class;
  std::map<std::string_view, Count> by_datatype;
};

std::string property_partition(Wording& words, NodeId property, const Values& values) {
  std::vector<std::string> parts;
  parts.reserve(values.by_class.size() + values.by_datatype.size());
  for (const auto& [node, triples] : values.by_class) {
    parts.push_back(fmt::format(" ;\n      void:classPartition [ void:class {} ; void:triples {} ]",
                                words(node), triples));
  }
  for (const auto& [datatype, triples] : values.by_datatype) {
    parts.push_back(
        fmt::format(" ;\n      ext:datatypePartition [ ext:datatype {} ; void:triples {} ]",
                    words(datatype), triples));
  }
  return fmt::format(" ;\n    void:propertyPartition [ void:property {} ; void:triples {}{} ]",
                     words(property), values.triples, in_order(std::move(parts)));
}

std::string class_partition(const ClassStatistics& statistics, Wording& words, NodeId node,
                            const std::vector<const TypeSet*>& type_sets) {
  Count entities = 0;
  std::map<NodeId, Values> properties;
  for (const TypeSet* const type_set : type_sets) {
    entities += type_set->size;
    for (const auto& [property, id, triples] : type_set->links) {
      const Sort& sort = statistics.sorts[id];
      Values& values = properties[property];
      values.triples += triples;
      for (const NodeId of_value : statistics.sets[sort.classes])
        values.by_class[of_value] += triples;
      if (sort.kind == TermKind::literal) values.by_datatype[sort.datatype] += triples;
    }
  }
  std::vector<std::string> parts;
  parts.reserve(properties.size());
  for (const auto& [property, values] : properties) {
    parts.push_back(property_partition(words, property, values));
  }

  return fmt::format(" ;\n\n  void:classPartition [ void:class {} ; void:entities {}{} ]",
                     words(node), entities, in_order(std::move(parts)));
}

}  // namespace

std::string ClassCounts::to_void() const {
  const ClassStatistics& statistics = *statistics_;
  Wording words{statistics,
                {{"void", "http://rdfs.org/ns/void#"}, {"ext", "http://ldf.fi/void-ext#"}}};
  Count entities = 0;
  std::map<NodeId, std::vector<const TypeSet*>> extents;
  for (const auto& [set, type_set] : statistics.type_sets) {
    entities += type_set.size;
    for (const NodeId node : statistics.sets[set]) extents[node].push_back(&type_set);
  }
  std::vector<std::string> properties;
  properties.reserve(statistics.properties.size());
  for (const auto& [property, triples] : statistics.properties) {
    properties.push_back(
        fmt::format(" ;\n  void:propertyPartition [ void:property {} ; void:triples {} ]",
                    words(property), triples));
  }
  std::vector<std::string> classes;
  classes.reserve(extents.size());
  for (const auto& [node, type_sets] : extents) {
    classes.push_back(class_partition(statistics, words, node, type_sets));
  }
  const std::string note = words.typing_note();
  return fmt::format(
      "# Exact counts of the explicit triples. A node counts under each of its explicit classes.\n"
      "{}\n{}\n[] a void:Dataset ;\n  void:triples {} ;\n  void:entities {} ;\n  void:classes {} "
      ";\n"
      "  void:properties {} ;\n  void:distinctSubjects {} ;\n  void:distinctObjects {}{}{} .\n",
      note, words.declarations("@prefix", " ."), statistics.triples, entities,
      statistics.classes.size(), statistics.properties.size(), statistics.subjects,
      statistics.objects, in_order(std::move(properties)), in_order(std::move(classes)));
}

}  // namespace rdfsum
