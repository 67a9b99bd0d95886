#include "rdfsum/description/zoom.hpp"

namespace rdfsum {
namespace {

void clear_examples(Statistics& statistics) {
  statistics.examples.clear();
  for (Statistics::Values& values : statistics.values) {
    values.min_value = values.max_value = values.commonest = "";
    values.commonest_triples = 0;
  }
}

}  // namespace

void remove_examples(Description& description) {
  clear_examples(description.statistics);
  description.labels.clear();
}

void remove_examples(Zoom& zoom) {
  for (Zoom::Level& level : zoom.levels) clear_examples(level.statistics);
  zoom.labels.clear();
}

}  // namespace rdfsum
