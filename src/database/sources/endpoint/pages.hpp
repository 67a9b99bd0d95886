#pragma once

#include <cstdint>
#include <functional>

#include "database/sources/endpoint/client.hpp"
#include "database/sources/endpoint/queries.hpp"

namespace rdfsum {

/// Reads a graph page by page, and learns how large a page the server gives whole.
class Pages {
 public:
  Pages(SparqlClient& client, EndpointQueries& queries, const Observer& observer)
      : client_{&client}, queries_{&queries}, observer_{&observer} {}

  /// Reads until the server has no more, so that a count which is too low is noticed. An answer
  /// lists a triple only once, so a page may be short by up to `repeats`, the number of repeated
  /// rows.
  void read(std::int64_t expected, std::int64_t repeats,
            const std::function<void(const Answer&, std::int64_t offset)>& take);

  [[nodiscard]] std::int64_t size() const { return size_; }

 private:
  Answer fetch(std::int64_t offset, std::int64_t left, std::int64_t repeats);
  void tell(std::int64_t done, std::int64_t expected, double seconds);

  SparqlClient* client_;
  EndpointQueries* queries_;
  const Observer* observer_;
  /// The first page size is the cap that servers most often have.
  std::int64_t size_ = 10'000;
  /// After a failure, the size grows back towards `ceiling_` each time that `patience_` pages in a
  /// row have come whole.
  std::int64_t ceiling_ = size_;
  int patience_ = 2;
  int streak_ = 0;
  bool may_grow_ = true;
  bool estimated_ = false;
};

}  // namespace rdfsum
