#include "sources/spool.hpp"

#include "base/descriptor.hpp"

namespace rdfsum {

Spool::Spool() {
  temporary_file([&](const std::string& path) {
    file_.open(path, std::ios::in | std::ios::out | std::ios::binary);
  });
  check();
}

void Spool::add(const Terms& terms) {
  for (const std::string& term : terms) file_ << term << '\n';
  check();
}

void Spool::replay(const std::function<void(const Terms&)>& take) {
  file_.flush();
  file_.seekg(0);
  check();
  Terms terms;
  while (std::getline(std::getline(std::getline(file_, terms[0]), terms[1]), terms[2])) take(terms);
  if (!file_.eof()) check();
}

void Spool::check() const {
  if (!file_) throw_system_error("cannot use a temporary file (see TMPDIR)");
}

}  // namespace rdfsum
