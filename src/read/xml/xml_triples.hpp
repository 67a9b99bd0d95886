#pragma once

#include <array>
#include <string>
#include <vector>

#include "read/document.hpp"

namespace rdfsum {

/// Hands on the triples of RDF/XML, and can keep back those of an element that may yet be dropped.
class XmlTriples {
 public:
  explicit XmlTriples(const Document& document) : batcher_{document.scope, document.sink} {}

  void add(std::string_view subject, std::string_view property, std::string_view object) {
    if (!holding_) return batcher_.add(subject, property, object);
    held_.push_back({std::string{subject}, std::string{property}, std::string{object}});
  }

  /// Keeps back the triples of the next top-level element, until `release` or `discard`.
  void hold() { holding_ = true; }
  void release() {
    for (const auto& [subject, property, object] : held_) batcher_.add(subject, property, object);
    discard();
  }
  void discard() {
    held_.clear();
    holding_ = false;
  }
  void finish() { batcher_.flush(); }

 private:
  Batcher batcher_;
  bool holding_ = false;
  std::vector<std::array<std::string, 3>> held_;
};

}  // namespace rdfsum
