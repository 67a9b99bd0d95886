#include "input/archive.hpp"

#include <archive.h>
#include <archive_entry.h>

#include <exception>

#include "base/handle.hpp"
#include "input/decompress.hpp"

namespace rdfsum {
namespace {

bool is_zip(std::string_view head) {
  return head.starts_with("PK\3\4") || head.starts_with("PK\5\6");
}

class Archive {
 public:
  explicit Archive(Source& source) : source_{&source}, zip_{is_zip(source.peek(4))} {
    if (!archive_) throw std::bad_alloc{};
    archive_read_support_format_tar(archive_.get());
    archive_read_support_format_zip_streamable(archive_.get());
    if (archive_read_open(archive_.get(), this, nullptr, supply, nullptr) != ARCHIVE_OK) fail();
  }

  /// Null after the last one.
  archive_entry* next() {
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    // A warning here is about the spelling of a name.
    if (status == ARCHIVE_OK || status == ARCHIVE_WARN) return entry;
    if (status != ARCHIVE_EOF) fail();
    check_end();
    return nullptr;
  }

  std::size_t read(std::span<char> out) {
    const la_ssize_t size = archive_read_data(archive_.get(), out.data(), out.size());
    if (size < 0) fail();
    return static_cast<std::size_t>(size);
  }

 private:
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
    // Enough for a zip's closing record with the longest comment.
    constexpr std::size_t kept = 66'000;
    const std::string_view block = source_->peek(1);
    source_->skip(block.size());
    tail_.erase(0, tail_.size() - std::min(tail_.size(), kept)).append(block);
    return block;
  }

  /// libarchive takes an archive that is cut between two members for a whole one. Reading to the
  /// end also has the compression around it verify its checksum.
  void check_end() {
    while (!next_block().empty()) continue;
    const bool closed =
        zip_ ? tail_.find("PK\5\6") != std::string::npos : tail_.ends_with(std::string(1024, '\0'));
    if (!closed) throw damaged(*source_, format(), "its closing record is missing");
  }

  [[noreturn]] void fail() const {
    if (failure_) std::rethrow_exception(failure_);
    const char* const detail = archive_error_string(archive_.get());
    throw damaged(*source_, format(), detail != nullptr ? detail : "it cannot be read");
  }

  [[nodiscard]] std::string_view format() const { return zip_ ? "zip" : "tar"; }

  Source* source_;
  bool zip_;
  std::string tail_;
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

void for_each_member(Source& archive,
                     const std::function<void(Source&, const std::string&)>& visit) {
  Archive members{archive};
  while (archive_entry* const entry = members.next()) {
    if (archive_entry_filetype(entry) != AE_IFREG) continue;
    const char* name = archive_entry_pathname(entry);
    if (name == nullptr) name = archive_entry_pathname_utf8(entry);
    const std::string path = name != nullptr ? name : "unnamed";
    Member member{archive.name() + "/" + path, members};
    visit(member, path);
  }
}

}  // namespace rdfsum
