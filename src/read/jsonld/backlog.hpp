#pragma once

#include <functional>

#include "base/memory/text_store.hpp"
#include "read/jsonld/scanner.hpp"

namespace rdfsum::jsonld {

/// The elements of a `@graph` that wait for the keys after it, on disk if they are many.
class Backlog {
 public:
  [[nodiscard]] bool is_large() const {
    return texts_.bytes() + sizeof(Piece) * starts_.size() >= std::size_t{4} << 20U;
  }

  void add(const Piece& piece) {
    starts_.push_back({piece.line, piece.column, texts_.add(piece.text)});
  }

  /// Hands over the pieces in their order, and forgets them.
  void drain(const std::function<void(const Piece&)>& take) {
    for (Piece piece; const auto& [line, column, text] : starts_) {
      piece.line = line;
      piece.column = column;
      piece.text = texts_[text];
      take(piece);
    }
    *this = {};
  }

 private:
  struct Start {
    decltype(Piece::line) line;
    decltype(Piece::column) column;
    TextStore::Place text;
  };

  TextStore texts_;
  LargeVector<Start, Residence::disk> starts_;
};

}  // namespace rdfsum::jsonld
