#include "read/bytes/input_files.hpp"

#include <sys/stat.h>

#include "support/reading.hpp"

namespace rdfsum::test {

TEST_CASE("a folder's links are followed once, and all that is passed over is reported") {
  const Folder folder;
  for (const char* const name : {"in/v2/a.nt", "in/.cache/b.nt", "beside/c.nt", "d.nt"}) {
    folder.write(name, "_:b <x:p> <x:o> .\n");
  }
  fs::create_directory_symlink("../beside", folder / "in/more");
  fs::create_directory_symlink("../in", folder / "beside/back");
  fs::create_directory_symlink("v2", folder / "in/latest");
  fs::create_directory_symlink("..", folder / "in/up");
  fs::create_symlink("absent.nt", folder / "in/gone.nt");
  fs::create_symlink("self", folder / "in/self");
  REQUIRE(::mkfifo((folder / "in/pipe").c_str(), 0600) == 0);

  std::vector<std::string> paths;
  for (const InputFile& file : list_files({folder / "in"})) paths.push_back(file.path);
  CHECK(paths == std::vector{folder / "in/more/c.nt", folder / "in/v2/a.nt"});
  CHECK(MemoryGraph::from_files({folder / "in"}).report().passed_over ==
        std::vector<PassedOver>{{folder / "in/.cache", "hidden"},
                                {folder / "in/gone.nt", "a dangling link"},
                                {folder / "in/pipe", "not a regular file"},
                                {folder / "in/self", "a dangling link"},
                                {folder / "in/latest", "a folder that is read already"},
                                {folder / "in/up", "a link to a folder above"},
                                {folder / "in/more/back", "a folder that is read already"}});
}

}  // namespace rdfsum::test
