#include "read/jsonld/pending_report.hpp"

#include <algorithm>

namespace rdfsum::jsonld {

void PendingReport::drop(std::string_view kind, Place place, std::string_view name) {
  const Occurrences& known = document_->report.dropped;
  std::string what{kind};
  if (!name.empty()) {
    what.append(": ").append(shown(name));
    if (!known.contains(what) && !dropped_.contains(what)) {
      const auto is_new = [&](const auto& entry) { return !known.contains(entry.first); };
      std::size_t kinds = known.size();
      if (kinds < max_named_kinds) {
        kinds += static_cast<std::size_t>(std::count_if(dropped_.begin(), dropped_.end(), is_new));
      }
      if (kinds >= max_named_kinds) what.assign(kind).append(": others");
    }
  }
  ++dropped_.try_emplace(std::move(what), Count{place}).first->second.times;
}

void PendingReport::mend(std::string_view kind, Place place) {
  ++mended_.try_emplace(std::string{kind}, Count{place}).first->second.times;
}

void PendingReport::commit(const Layout& layout) {
  for (const auto& [place, key] : layout.repeated) drop(dropped::repeated_key, place, key);
  const auto add = [&](const Counts& counts, Occurrences& occurrences) {
    for (const auto& [what, count] : counts) {
      // Only the first place is reported, and finding a line takes time.
      const std::int64_t line = occurrences.contains(what) ? 0 : layout.line_of(count.first);
      count_at(occurrences, what, document_->text.name(), line, count.times);
    }
  };
  add(dropped_, document_->report.dropped);
  add(mended_, document_->report.repairs);
  discard();
}

void PendingReport::discard() {
  dropped_.clear();
  mended_.clear();
}

}  // namespace rdfsum::jsonld
