#pragma once

#include <cstdint>
#include <string_view>

#include "read/bytes/source.hpp"

namespace rdfsum {

/// What a zip's closing record says. libarchive does not show it, and without it cannot tell that
/// it has read only one of two joined archives, or a member that was deleted.
struct ZipEnd {
  /// How far from the end the record can begin, with the longest comment and some padding.
  static constexpr std::size_t reach = 1U << 17U;

  std::uint64_t entries = 0;
  bool zip64 = false;
  /// Whether it is past 4 GB without Zip64, so that the directory's offsets are of no use.
  bool overflows = false;

  /// Without Zip64, the count wraps.
  [[nodiscard]] bool lists(std::uint64_t count) const {
    return entries == (zip64 ? count : count % 65'536);
  }
};

/// Finds it in the `tail` of a source of `size` bytes. Throws an Error unless the source is exactly
/// one archive.
ZipEnd find_zip_end(const Source& source, std::string_view tail, std::uint64_t size);

/// The same for the source's regular file, whose position stays.
ZipEnd read_zip_end(const Source& source, int file);

}  // namespace rdfsum
