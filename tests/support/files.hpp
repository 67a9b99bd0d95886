#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rdfsum::test {

namespace fs = std::filesystem;

/// A folder that goes when this does.
class Folder {
 public:
  Folder();
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder();

  [[nodiscard]] const fs::path& path() const { return path_; }
  std::string operator/(std::string_view name) const { return path_ / name; }
  /// Writes a file, and gives its path.
  std::string write(std::string_view name, std::string_view content) const;

 private:
  fs::path path_;
};

std::string read_file(const fs::path& file);
std::vector<std::string> split(std::string_view text, char separator = '\n');
std::string repeat(std::string_view text, std::size_t times);

/// A path in the project's tree.
std::string project_file(std::string_view path);

/// A file under RDFSUM_TEST_DATA. Without it, the test is reported as skipped, and should return.
std::optional<std::string> test_data(std::string_view path);

/// The output of a program that must succeed.
std::string output_of(const std::vector<std::string>& arguments, const std::string& input = {});

}  // namespace rdfsum::test
