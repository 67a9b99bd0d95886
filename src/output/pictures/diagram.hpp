#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "rdfsum/output/render.hpp"

namespace rdfsum {

/// What a picture shows, in no format yet. All of its text is plain, and has to be escaped.
struct Diagram {
  /// A property with its count, as a row of a box or on an arrow.
  struct Line {
    std::string text;
    std::string count;
    bool implied = false;
    /// What the values are, such as a datatype.
    std::string detail = {};
  };

  struct Box {
    enum class Shape { group, stack, values, schema };

    Shape shape = Shape::group;
    std::string title;
    std::string subtitle;
    std::vector<Line> rows;
    double prominence = 0;
    /// The summary's nodes that the box stands for.
    std::vector<Summary::Index> nodes;
  };

  struct Arrow {
    std::size_t from = 0;
    std::size_t to = 0;
    std::vector<Line> labels;
    bool implied = false;  ///< whether all of its labels are implied
    bool schema = false;   ///< whether it leads to a schema node
    double prominence = 0;
    /// Whether the arrow is laid out from its end to its start.
    bool backward = false;
  };

  bool plain = false;
  std::string title;
  /// Sentences that say what is drawn and what is left out.
  std::vector<std::string> notes;
  std::vector<Box> boxes;
  std::vector<Arrow> arrows;
  /// What the lightest and the darkest shade of a box mean. If they are empty, no key is drawn.
  std::pair<std::string, std::string> shades = {};
};

/// Compares a value with the largest one, on a logarithmic scale from 0 to 1.
double prominence(std::int64_t value, std::int64_t largest);

Diagram draw(const Presentation& presentation, const Exhibit& exhibit);

}  // namespace rdfsum
