#include "read/jsonld/backlog.hpp"

#include "base/descriptor.hpp"

namespace rdfsum::jsonld {

void Backlog::add(Piece piece) {
  if (!fills_memory()) {
    bytes_ += sizeof piece + piece.text.size();
    pieces_.push_back(std::move(piece));
    return;
  }
  if (!file_) file_ = std::make_unique<std::fstream>(temporary_stream());
  *file_ << piece.line << ' ' << piece.column << ' ' << piece.text.size() << ' ' << piece.text;
  ++in_file_;
  check_temporary(*file_);
}

void Backlog::drain(const std::function<void(const Piece&)>& take) {
  for (const Piece& piece : pieces_) take(piece);
  if (file_) file_->flush().seekp(0);
  for (Piece piece; in_file_ > 0; --in_file_) {
    std::size_t size = 0;
    (*file_ >> piece.line >> piece.column >> size).ignore();
    piece.text.resize(size);
    file_->read(piece.text.data(), static_cast<std::streamsize>(size));
    check_temporary(*file_);
    take(piece);
  }
  *this = {};
}

}  // namespace rdfsum::jsonld
