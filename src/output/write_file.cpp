#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>
#include <random>

#include "base/descriptor.hpp"
#include "rdfsum/output/render.hpp"

namespace rdfsum {

void write_file(const std::filesystem::path& file, std::string_view bytes) {
  namespace fs = std::filesystem;
  const std::string name = file.string();
  struct stat old{};
  const bool exists = ::stat(name.c_str(), &old) == 0;
  // A device or a pipe cannot be replaced, nor can what /dev/stdout leads to.
  if (exists && (!S_ISREG(old.st_mode) || name.starts_with("/dev/std"))) {
    const Descriptor stream = open_file(name, O_WRONLY | O_APPEND);
    if (!stream) throw_system_error("cannot write " + name);
    return write_all(stream.get(), bytes, name);
  }
  if (exists && ::access(name.c_str(), W_OK) != 0) throw_system_error("cannot write " + name);

  const fs::path target = exists ? fs::canonical(file) : file;
  const fs::path draft =
      target.parent_path() / fmt::format(".rdfsum-{:08x}", std::random_device{}());
  const Descriptor stream = open_file(draft, O_WRONLY | O_CREAT | O_EXCL, 0666);
  if (!stream) throw_system_error("cannot write " + name);
  try {
    if (exists) ::fchmod(stream.get(), old.st_mode & 0777U);
    write_all(stream.get(), bytes, name);
    if (::fsync(stream.get()) != 0 || std::rename(draft.c_str(), target.c_str()) != 0) {
      throw_system_error("cannot write " + name);
    }
  } catch (...) {
    ::unlink(draft.c_str());
    throw;
  }
}

}  // namespace rdfsum
