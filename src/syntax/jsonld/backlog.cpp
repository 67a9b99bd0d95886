#include "syntax/jsonld/backlog.hpp"

#include <cstdlib>
#include <filesystem>

#include "base/descriptor.hpp"

namespace rdfsum::jsonld {

void Backlog::add(Piece piece) {
  if (!fills_memory()) {
    bytes_ += sizeof piece + piece.text.size();
    pieces_.push_back(std::move(piece));
    return;
  }
  if (!file_) {
    std::error_code failure;
    std::string path = std::filesystem::temp_directory_path(failure) / "rdfsum-XXXXXX";
    const Descriptor made{failure ? -1 : ::mkstemp(path.data())};
    if (!made) throw_system_error("cannot make a temporary file (see TMPDIR)");
    file_ = std::make_unique<std::fstream>(path, std::ios::in | std::ios::out | std::ios::binary);
    std::filesystem::remove(path);
  }
  *file_ << piece.line << ' ' << piece.column << ' ' << piece.text.size() << ' ' << piece.text;
  ++in_file_;
  check();
}

void Backlog::drain(const std::function<void(const Piece&)>& take) {
  for (const Piece& piece : pieces_) take(piece);
  if (file_) file_->flush().seekp(0);
  for (Piece piece; in_file_ > 0; --in_file_) {
    std::size_t size = 0;
    (*file_ >> piece.line >> piece.column >> size).ignore();
    piece.text.resize(size);
    file_->read(piece.text.data(), static_cast<std::streamsize>(size));
    check();
    take(piece);
  }
  *this = {};
}

void Backlog::check() const {
  if (!*file_) throw_system_error("cannot use a temporary file (see TMPDIR)");
}

}  // namespace rdfsum::jsonld
