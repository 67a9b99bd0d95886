#include "read/split_dumps.hpp"

#include "base/text.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

constexpr unsigned as_subject = 1;
constexpr unsigned as_object = 2;
constexpr unsigned as_fragment = 4;

}  // namespace

void SplitDumps::begin_file(const std::string& name, const std::string& base) {
  end_file();
  file_ = name;
  own_start_ = options_->base.empty() && !base.empty() ? "<" + base + "#" : "";
}

void SplitDumps::add(const Batch& batch) {
  bool has_labels = false;
  for (Batch::Index i = 0; i < batch.term_count(); ++i) {
    const std::string_view term = batch.term(i);
    has_labels = has_labels || is_blank(term);
    if (!own_start_.empty() && term.starts_with(own_start_)) {
      note(term.substr(own_start_.size()), as_fragment);
    }
  }
  if (!has_labels || options_->blank_scope) return;
  for (const auto& [s, p, o] : batch.triples()) {
    for (const auto& [term, use] :
         {std::pair{batch.term(s), as_subject}, {batch.term(o), as_object}}) {
      if (is_blank(term) && !term.starts_with("_:[")) note(term, use);
    }
  }
}

void SplitDumps::note(std::string_view name, unsigned use) {
  constexpr std::size_t most_names = 50'000;
  // The mask grows from the high bits, because the hash table uses the low ones.
  const std::uint64_t hash = digest(name).low;
  if ((hash & mask_) != 0) return;
  current_[hash] |= use;
  if (current_.size() + earlier_.size() < most_names) return;
  mask_ = mask_ >> 1U | std::uint64_t{1} << 63U;
  for (Uses* const uses : {&earlier_, &current_}) {
    for (auto each = uses->begin(); each != uses->end();) {
      each = (each->first & mask_) != 0 ? uses->erase(each) : std::next(each);
    }
  }
}

void SplitDumps::end_file() {
  bool dangles = false;
  bool shares_fragments = false;
  for (const auto& [hash, use] : std::exchange(current_, {})) {
    const unsigned before = std::exchange(earlier_[hash], use);
    dangles = dangles || (before == as_subject && use == as_object) ||
              (before == as_object && use == as_subject);
    shares_fragments = shares_fragments || (before & use) == as_fragment;
  }
  const auto count = [&](const char* kind) {
    ++doubts_->try_emplace(kind, Occurrence{0, file_}).first->second.count;
  };
  if (dangles) {
    count("files whose blank nodes seem to go on in another file (--blank-scope all joins them)");
  }
  if (shares_fragments) {
    count(
        "files that have another file's relative IRIs, which name other things in each (--base IRI "
        "joins them)");
  }
}

}  // namespace rdfsum
