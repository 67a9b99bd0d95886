#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "query/check/model.hpp"

namespace rdfsum {

/// A property path as a nondeterministic automaton that walks a Model (Thompson's construction).
class Automaton {
 public:
  using State = std::size_t;
  static constexpr State start = 0;
  static constexpr State accept = 1;

  /// A state and a node, as one number.
  using Position = std::size_t;
  /// A set of positions, with one flag for each position.
  using Positions = std::vector<bool>;

  struct Step {
    Summary::Index property;
    bool inverse;

    auto operator<=>(const Step&) const = default;
  };

  Automaton(const Path& path, const Model& model);

  [[nodiscard]] Position position(State state, Summary::Index node) const {
    return state * model_->size() + node;
  }
  [[nodiscard]] State state_at(Position position) const { return position / model_->size(); }
  [[nodiscard]] Summary::Index node_at(Position position) const {
    return static_cast<Summary::Index>(position % model_->size());
  }

  /// Gives the positions that can be reached from the start state at these nodes. If `backward`, it
  /// gives the positions from which the accepting state can be reached at these nodes.
  Positions reach(const Domain& nodes, bool backward, Work& work) const;

  /// Gives the nodes at which the path can end if it begins at `nodes`. If `backward`, it gives the
  /// nodes at which the path can begin if it ends at `nodes`.
  Domain ends(const Domain& nodes, bool backward, Work& work) const;

  /// Calls `visit(next, step)` for each move from a position. `step` is null for a move that takes
  /// no edge.
  template <class Visit>
  void for_each_move(Position from, bool backward, Work& work, const Visit& visit) const {
    const Summary::Index node = node_at(from);
    for (const Move& move : (backward ? into_ : out_of_)[state_at(from)]) {
      const State next = backward ? move.from : move.to;
      work.spend(4);
      if (!move.takes_edge) {
        visit(position(next, node), static_cast<const Step*>(nullptr));
        continue;
      }
      const bool against = move.inverse != backward;
      work.spend(model_->around(node, against).size());
      for (const Model::EdgePointer edge : model_->around(node, against)) {
        const bool listed = std::find(move.properties.begin(), move.properties.end(),
                                      edge->predicate) != move.properties.end();
        const Step step{edge->predicate, move.inverse};
        if (listed != move.negated) {
          visit(position(next, against ? edge->subject : edge->object), &step);
        }
      }
    }
  }

 private:
  struct Move {
    State from;
    State to;
    bool takes_edge = false;
    bool inverse = false;
    /// If true, the move takes any property except those in `properties`.
    bool negated = false;
    std::vector<Summary::Index> properties = {};
  };

  State add_state();
  void add(const Move& move);
  void build(const Path& path, State from, State to, bool inverse);
  void build_negated(const Path& path, State from, State to, bool inverse);

  const Model* model_;
  std::vector<std::vector<Move>> out_of_, into_;
};

}  // namespace rdfsum
