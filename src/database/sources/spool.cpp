#include "database/sources/spool.hpp"

#include "base/descriptor.hpp"

namespace rdfsum {

Spool::Spool() : file_{temporary_stream()} {}

void Spool::add(const Terms& terms) {
  for (const std::string& term : terms) file_ << term << '\n';
  check_temporary(file_);
}

void Spool::replay(const std::function<void(const Terms&)>& take) {
  file_.flush();
  file_.seekg(0);
  check_temporary(file_);
  Terms terms;
  while (std::getline(std::getline(std::getline(file_, terms[0]), terms[1]), terms[2])) take(terms);
  if (!file_.eof()) check_temporary(file_);
}

}  // namespace rdfsum
