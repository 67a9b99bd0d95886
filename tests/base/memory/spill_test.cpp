#include <random>

#include "base/memory/external_sort.hpp"
#include "base/memory/mapped_files.hpp"
#include "rdf/batch.hpp"
#include "rdf/term.hpp"
#include "summary/encoding/encoder.hpp"
#include "summary/graph/buckets.hpp"
#include "support/catch.hpp"

namespace rdfsum::test {

TEST_CASE("the external sort agrees with the standard one, and leaves no file", "[threads]") {
  std::mt19937 random{1};
  std::vector<std::uint32_t> expected(400'000);
  for (std::uint32_t& number : expected) number = static_cast<std::uint32_t>(random() % 300'000);
  const MemoryLimit limit{GENERATE(200'000U, 4'000'000U)};
  const std::uint64_t before = bytes_ever_spilled();
  LargeVector<std::uint32_t> numbers{expected.begin(), expected.end()};
  sort_distinct(numbers, std::less{}, 2);
  std::ranges::sort(expected);
  expected.erase(std::ranges::unique(expected).begin(), expected.end());
  CHECK(std::ranges::equal(numbers, expected));
  CHECK(bytes_ever_spilled() > before);
  const std::uint64_t held = bytes_on_disk();
  numbers = LargeVector<std::uint32_t>{};
  CHECK(bytes_on_disk() < held);
}

TEST_CASE("small inputs never touch the disk") {
  const std::uint64_t before = bytes_ever_spilled();
  LargeVector<int, Residence::disk> numbers(500'000, 7);
  external_sort(numbers);
  CHECK(bytes_ever_spilled() == before);
}

TEST_CASE("blocks of all sizes keep their bytes when memory is full") {
  const MemoryLimit limit{1'000'000};
  std::mt19937 random{2};
  std::vector<LargeVector<char>> blocks(3'000);
  for (int round = 0; round < 20'000; ++round) {
    const std::size_t place = random() % blocks.size();
    REQUIRE(std::ranges::count(blocks[place], static_cast<char>(place)) ==
            std::ssize(blocks[place]));
    blocks[place] =
        LargeVector<char>(random() % (round % 200 == 0 ? 400'000 : 700), static_cast<char>(place));
  }
  CHECK(bytes_on_disk() > 0);
}

TEST_CASE("buckets keep their order when they are filled by ranges") {
  const MemoryLimit limit{100'000};
  const Buckets<std::size_t, std::size_t> buckets{1'009, [](const auto& add) {
                                                    for (std::size_t value = 0; value < 20'180;
                                                         ++value) {
                                                      add(value % 1'009, value);
                                                    }
                                                  }};
  for (std::size_t id = 0; id < 1'009; ++id) {
    REQUIRE(buckets[id].size() == 20);
    for (std::size_t i = 0; i < 20; ++i) REQUIRE(buckets[id][i] == id + i * 1'009);
  }
}

TEST_CASE("terms get the same ids however soon the encoder's table is full") {
  const auto encoded = [](std::uint64_t table_bytes) {
    std::vector<std::pair<TermId, std::string>> terms;
    Encoder encoder{[&](TermId id, std::string_view term) { terms.emplace_back(id, term); },
                    table_bytes};
    std::mt19937 random{3};
    const auto number = [&] { return std::to_string(random() % 900); };
    for (std::uint64_t part = 0; part < 20; ++part) {
      Batch batch{Scope{1 + part / 10}};
      for (int i = 0; i < 100; ++i) {
        batch.add("<x:" + number() + ">", rdf_type, "\"" + number() + "\"");
        batch.add("_:n" + number(), "<x:p>", "<<( _:n" + number() + " <x:p> \"_:b1\" )>>");
      }
      encoder.add(batch);
    }
    const TripleList triples = encoder.finish();
    return std::pair{terms, triples};
  };
  const bool same = encoded(GENERATE(0U, 20'000U)) == encoded(1'000'000'000);
  CHECK(same);
}

}  // namespace rdfsum::test
