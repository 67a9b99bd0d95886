#include "read/bytes/archive.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>
#include <unistd.h>

#include <clocale>
#include <exception>
#include <optional>
#include <utility>

#include "base/handle.hpp"
#include "base/text.hpp"
#include "read/bytes/decompress.hpp"
#include "read/bytes/input_files.hpp"
#include "read/bytes/zip_end.hpp"

namespace rdfsum {
namespace {

bool is_zip(std::string_view head) {
  return head.starts_with("PK\3\4") || head.starts_with("PK\5\6");
}

/// libarchive gives names in the thread's locale, and gives none if that locale cannot spell them.
class Utf8Locale {
 public:
  Utf8Locale() : previous_{::uselocale(utf8())} {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { ::uselocale(previous_); }

 private:
  static locale_t utf8() {
    static const Handle<std::remove_pointer_t<locale_t>, ::freelocale> locale{
        ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)};
    return locale.get();
  }

  locale_t previous_;
};

/// Whether a warning is about a name's spelling or about permissions. The others are about headers
/// that contradict each other or do not parse, and so about which bytes are the member's.
bool is_harmless(const char* warning) {
  const std::string text = lower_case(warning != nullptr ? warning : "");
  return text.find("convert") != std::string::npos || text.find("acl") != std::string::npos;
}

struct Entry {
  std::string path;
  /// Why the entry is not to be read; empty if it is to be read.
  std::string_view obstacle;
};

class Archive {
 public:
  explicit Archive(Source& source) : source_{&source}, zip_{is_zip(source.peek(4))} {
    if (!archive_) throw std::bad_alloc{};
    const Utf8Locale locale;
    if (open() != ARCHIVE_OK) fail();
  }

  /// Gives the next entry that is not a folder.
  std::optional<Entry> next() {
    const Utf8Locale locale;
    for (archive_entry* entry = nullptr;;) {
      const int status = archive_read_next_header(archive_.get(), &entry);
      if (status == ARCHIVE_EOF || (status == ARCHIVE_FATAL && only_padding_is_left())) break;
      if (status != ARCHIVE_OK &&
          (status != ARCHIVE_WARN || !is_harmless(archive_error_string(archive_.get())))) {
        fail();
      }
      ++entries_;
      const char* const name = archive_entry_pathname(entry);
      member_ = name != nullptr ? name : "a member";
      if (archive_entry_filetype(entry) != AE_IFDIR) return describe(entry);
    }
    check_end();
    return std::nullopt;
  }

  std::size_t read(std::span<char> out) {
    const la_ssize_t size = archive_read_data(archive_.get(), out.data(), out.size());
    if (size < 0) fail();
    return static_cast<std::size_t>(size);
  }

 private:
  int open() {
    if (!zip_) {
      archive_read_support_format_tar(archive_.get());
      archive_read_set_format_option(archive_.get(), "tar", "read_concatenated_archives", "1");
      return archive_read_open(archive_.get(), this, nullptr, supply, nullptr);
    }
    archive_read_support_format_zip_streamable(archive_.get());
    const int file = source_->regular_file();
    if (file >= 0) zip_end_ = read_zip_end(*source_, file);
    if (!zip_end_ || zip_end_->overflows) {
      return archive_read_open(archive_.get(), this, nullptr, supply, nullptr);
    }
    // The seekable reader uses the central directory, and libarchive prefers it if it finds one.
    archive_read_support_format_zip_seekable(archive_.get());
    if (::lseek(file, 0, SEEK_SET) != 0) throw_system_error("cannot read " + source_->name());
    return archive_read_open_fd(archive_.get(), file, 1U << 16U);
  }

  [[nodiscard]] Entry describe(archive_entry* entry) const {
    const char* const name = archive_entry_pathname(entry);
    // A name that is not in the encoding it claims is lost, but must not be another member's.
    const std::string path = name != nullptr ? name : fmt::format("unnamed-{}", entries_);
    if (is_hidden(path)) return {path, "hidden"};
    if (archive_entry_filetype(entry) == AE_IFLNK ||
        (archive_entry_hardlink(entry) != nullptr && archive_entry_size(entry) == 0)) {
      return {path, "a link in an archive"};
    }
    return {path, archive_entry_filetype(entry) == AE_IFREG ? "" : "not a regular file"};
  }

  static la_ssize_t supply(archive* /*archive*/, void* self, const void** bytes) {
    auto& that = *static_cast<Archive*>(self);
    try {
      const std::string_view block = that.next_block();
      *bytes = block.data();
      return static_cast<la_ssize_t>(block.size());
    } catch (...) {
      that.failure_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  std::string_view next_block() {
    const std::string_view block = source_->peek(1);
    source_->skip(block.size());
    tail_.erase(0, tail_.size() - std::min(tail_.size(), ZipEnd::reach)).append(block);
    size_ += block.size();
    return block;
  }

  /// When it looks for a further tar joined to this one, libarchive fails on padding that is not a
  /// whole block.
  bool only_padding_is_left() {
    if (zip_ || failure_ || !source_->peek(1).empty()) return false;
    const std::uint64_t padding = size_ - tail_.size() + (tail_.find_last_not_of('\0') + 1);
    // If a member is cut short instead, libarchive has taken every byte.
    const la_int64_t taken = archive_filter_bytes(archive_.get(), 0);
    return std::cmp_greater_equal(taken, padding) && std::cmp_less(taken, size_);
  }

  /// libarchive takes an archive that is cut between two members for a whole one. Reading to the
  /// end also has the compression around it verify its checksum.
  void check_end() {
    if (!zip_end_) {
      while (!next_block().empty()) continue;
      if (zip_) zip_end_ = find_zip_end(*source_, tail_, size_);
    }
    if (!zip_ && !tail_.ends_with(std::string(1024, '\0'))) {
      throw damaged(*source_, format(), "its closing record is missing");
    }
    if (zip_end_ && !zip_end_->lists(entries_)) {
      throw Error{
          fmt::format("{}: this zip file holds {}, but its directory lists {}", source_->name(),
                      counted(static_cast<std::int64_t>(entries_), "member"), zip_end_->entries),
          "in a pipe or inside another file, the directory comes too late to choose among "
          "them: save the zip as a file of its own, or unpack it"};
    }
  }

  [[noreturn]] void fail() const {
    if (failure_) std::rethrow_exception(failure_);
    const char* const detail = archive_error_string(archive_.get());
    if (zip_ && detail != nullptr) refuse_by_name(lower_case(detail));
    throw damaged(*source_, format(), detail != nullptr ? detail : "it cannot be read");
  }

  /// Throws if libarchive's complaint is about a sound zip that it cannot read.
  void refuse_by_name(const std::string& detail) const {
    const auto says = [&](std::string_view part) { return detail.find(part) != std::string::npos; };
    if (says("passphrase") || says("encrypt") || says("decrypt")) {
      throw Error{fmt::format("{}: {} is encrypted", source_->name(), printable(member_)),
                  "unpack the zip with its password, as `7z x` does, and load the files"};
    }
    if (says("deflation-64")) {
      throw Error{
          fmt::format("{}: {} is compressed with Deflate64, as Windows does with large files",
                      source_->name(), printable(member_)),
          "unpack the zip with `unzip` or `7z x`, and load the files"};
    }
  }

  [[nodiscard]] std::string_view format() const { return zip_ ? "zip" : "tar"; }

  Source* source_;
  bool zip_;
  std::string member_ = "a member";
  std::string tail_;
  std::uint64_t size_ = 0;
  std::uint64_t entries_ = 0;
  std::optional<ZipEnd> zip_end_;
  std::exception_ptr failure_;
  Handle<archive, archive_read_free> archive_{archive_read_new()};
};

class Member final : public Source {
 public:
  Member(std::string name, Archive& archive) : Source{std::move(name)}, archive_{&archive} {}

 private:
  std::size_t produce(std::span<char> out) override { return archive_->read(out); }

  Archive* archive_;
};

}  // namespace

bool is_archive(Source& source) {
  constexpr std::size_t magic_offset = 257;
  using namespace std::string_view_literals;
  const std::string_view head = source.peek(magic_offset + 8);
  const std::string_view magic = head.substr(std::min(magic_offset, head.size()));
  return is_zip(head) || magic.starts_with("ustar\0"sv) || magic.starts_with("ustar  \0"sv);
}

void for_each_member(Source& archive, std::vector<PassedOver>& passed_over,
                     const std::function<void(Source&)>& visit) {
  Archive members{archive};
  while (const std::optional<Entry> entry = members.next()) {
    Member member{archive.name() + "/" + entry->path, members};
    if (entry->obstacle.empty()) {
      visit(member);
    } else {
      passed_over.push_back({member.name(), std::string{entry->obstacle}});
    }
  }
}

}  // namespace rdfsum
