#include "support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>

#include "base/environment.hpp"
#include "base/process.hpp"
#include "support/catch.hpp"

namespace rdfsum::test {

Folder::Folder() {
  std::string pattern = "/tmp/rdfsum-test-XXXXXX";
  if (::mkdtemp(pattern.data()) == nullptr) throw_system_error("cannot make a folder");
  path_ = pattern;
}

Folder::~Folder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string Folder::write(std::string_view name, std::string_view content) const {
  const fs::path file = path_ / name;
  fs::create_directories(file.parent_path());
  std::ofstream{file, std::ios::binary} << content;
  return file;
}

std::string read_file(const fs::path& file) {
  const std::ifstream stream{file, std::ios::binary};
  if (!stream) throw_system_error("cannot read " + file.string());
  std::ostringstream text;
  text << stream.rdbuf();
  return text.str();
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream{std::string{text}};
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

std::string repeat(std::string_view text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

std::string project_file(std::string_view path) { return fs::path{RDFSUM_SOURCE_DIR} / path; }

std::optional<std::string> test_data(std::string_view path) {
  const std::string chosen = environment("RDFSUM_TEST_DATA");
  fs::path file = fs::path{project_file(chosen.empty() ? "../shared" : chosen)} / path;
  if (fs::exists(file)) return file;
  if (!environment("RDFSUM_REQUIRE_TEST_DATA").empty() &&
      read_file(project_file("scripts/test-data.tsv")).find(path) != std::string::npos) {
    FAIL("there is no " << file << ", which scripts/fetch-test-data gets");
  }
  std::cout << "SKIPPED: there is no " << file << "; see RDFSUM_TEST_DATA\n";
  return std::nullopt;
}

std::string output_of(const std::vector<std::string>& arguments, const std::string& input) {
  Finished finished = run({arguments, {}, input});
  INFO(arguments.front() << ": " << finished.errors);
  REQUIRE(finished.status == 0);
  return std::move(finished.output);
}

}  // namespace rdfsum::test
