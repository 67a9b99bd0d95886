#include "query/check/words.hpp"

#include <deque>
#include <map>
#include <set>

namespace rdfsum {
namespace {

using Position = Automaton::Position;
using Step = Automaton::Step;
/// The positions that the path may be at after some word, and from which it can still reach an end.
using Frontier = std::set<Position>;

/// The path's walks through the summary as a deterministic automaton, in which each word is one
/// walk.
class Walks {
 public:
  Walks(const Automaton& path, const Domain& from, const Domain& to, Work& work)
      : path_{&path}, to_{&to}, work_{&work}, useful_{path.reach(to, true, work)} {
    for (Summary::Index node = 0; node < from.size(); ++node) {
      if (from[node] && useful_[path.position(Automaton::start, node)]) {
        first_.insert(path.position(Automaton::start, node));
      }
    }
  }

  [[nodiscard]] const Frontier& first() const { return first_; }

  struct Moves {
    bool accepts = false;
    std::map<Step, Frontier> next;
  };

  const Moves& from(const Frontier& frontier) {
    work_->spend(16 + 4 * frontier.size());
    if (const auto known = moves_.find(frontier); known != moves_.end()) return known->second;
    Moves moves;
    Frontier seen = frontier;
    for (std::vector<Position> pending{frontier.begin(), frontier.end()}; !pending.empty();) {
      const Position position = pending.back();
      pending.pop_back();
      moves.accepts = moves.accepts || (path_->state_at(position) == Automaton::accept &&
                                        (*to_)[path_->node_at(position)]);
      path_->for_each_move(position, false, *work_, [&](Position next, const Step* step) {
        if (!useful_[next]) return;
        work_->spend(8);
        if (step != nullptr) {
          moves.next[*step].insert(next);
        } else if (seen.insert(next).second) {
          pending.push_back(next);
        }
      });
    }
    return moves_[frontier] = std::move(moves);
  }

  /// Whether there are walks of any length. Follows all walks at once, until they die out or
  /// repeat.
  bool endless() {
    std::set<Frontier> seen;
    for (Frontier all = first_; !all.empty();) {
      if (!seen.insert(all).second) return true;
      Frontier next;
      for (const auto& entry : from(all).next) {
        next.insert(entry.second.begin(), entry.second.end());
      }
      all = std::move(next);
    }
    return false;
  }

 private:
  const Automaton* path_;
  const Domain* to_;
  Work* work_;
  Automaton::Positions useful_;
  Frontier first_;
  std::map<Frontier, Moves> moves_;
};

}  // namespace

Words allowed_words(const Automaton& path, const Domain& from, const Domain& to,
                    std::int64_t max_length, Work& work) {
  constexpr std::size_t most_words = 10'000;
  Words found;
  try {
    Walks walks{path, from, to, work};
    const bool endless = walks.endless();
    found.partial = endless;
    std::deque<std::pair<Words::Word, const Frontier*>> pending{{{}, &walks.first()}};
    for (; !pending.empty() && found.words.size() < most_words; pending.pop_front()) {
      const auto& [word, frontier] = pending.front();
      const Walks::Moves& moves = walks.from(*frontier);
      if (moves.accepts) found.words.push_back(word);
      if (endless && std::ssize(word) >= max_length) continue;
      for (const auto& [step, next] : moves.next) {
        work.spend(64 + 16 * word.size());
        pending.emplace_back(word, &next).first.push_back(step);
      }
    }
    found.partial = found.partial || !pending.empty();
  } catch (const OutOfWork&) {
    found.partial = true;
  }
  return found;
}

}  // namespace rdfsum
