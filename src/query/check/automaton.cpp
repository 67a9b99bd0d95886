#include "query/check/automaton.hpp"

#include "query/sparql/query.hpp"

namespace rdfsum {

using Form = Path::Form;

Automaton::Automaton(const Path& path, const Model& model) : model_{&model}, out_of_(2), into_(2) {
  build(path, start, accept, false);
}

Automaton::Positions Automaton::reach(const Domain& nodes, bool backward, Work& work) const {
  work.spend(nodes.size() + out_of_.size() * nodes.size() / 16);
  Positions reached(out_of_.size() * nodes.size());
  std::vector<Position> pending;
  const auto visit = [&](Position next, const Step* /*step*/) {
    if (!reached[next]) pending.push_back(next);
    reached[next] = true;
  };
  for (Summary::Index node = 0; node < nodes.size(); ++node) {
    if (nodes[node]) visit(position(backward ? accept : start, node), nullptr);
  }
  while (!pending.empty()) {
    const Position from = pending.back();
    pending.pop_back();
    for_each_move(from, backward, work, visit);
  }
  return reached;
}

Domain Automaton::ends(const Domain& nodes, bool backward, Work& work) const {
  const Positions reached = reach(nodes, backward, work);
  const auto first =
      reached.begin() + static_cast<std::ptrdiff_t>(position(backward ? start : accept, 0));
  return {first, first + std::ssize(nodes)};
}

Automaton::State Automaton::add_state() {
  into_.emplace_back();
  out_of_.emplace_back();
  return out_of_.size() - 1;
}

void Automaton::add(const Move& move) {
  out_of_[move.from].push_back(move);
  into_[move.to].push_back(move);
}

/// Adds no move into `from` and none out of `to`, so that the parts of a path can share those two
/// states.
void Automaton::build(const Path& path, State from, State to, bool inverse) {
  switch (path.form) {
    case Form::property:
      // A variable matches any property, so it is a negated move that excludes nothing.
      if (is_variable(path.property)) add({from, to, true, inverse, true});
      if (const auto property = model_->schema_node(path.property)) {
        add({from, to, true, inverse, false, {*property}});
      }
      break;
    case Form::inverse: build(path.parts.front(), from, to, !inverse); break;
    case Form::negated: build_negated(path, from, to, inverse); break;
    case Form::optional: add({from, to}); [[fallthrough]];
    case Form::alternative:
      for (const Path& part : path.parts) build(part, from, to, inverse);
      break;
    case Form::sequence:
      for (std::size_t i = 0; i < path.parts.size(); ++i) {
        const State next = i + 1 == path.parts.size() ? to : add_state();
        build(path.parts[inverse ? path.parts.size() - 1 - i : i], std::exchange(from, next), next,
              inverse);
      }
      break;
    case Form::star: add({from, to}); [[fallthrough]];
    case Form::plus: {
      const State before = add_state();
      const State after = add_state();
      build(path.parts.front(), before, after, inverse);
      for (const Move& move : {Move{from, before}, Move{after, before}, Move{after, to}}) add(move);
    }
  }
}

/// `!(a|^b)` is `!a | ^!b`: it goes only in the directions that it names.
void Automaton::build_negated(const Path& path, State from, State to, bool inverse) {
  for (const bool backward : {false, true}) {
    Move move{from, to, true, inverse != backward, true};
    bool named = path.parts.empty() && !backward;
    for (const Path& part : path.parts) {
      if ((part.form == Form::inverse) != backward) continue;
      named = true;
      if (const auto property =
              model_->schema_node((backward ? part.parts.front() : part).property)) {
        move.properties.push_back(*property);
      }
    }
    if (named) add(move);
  }
}

}  // namespace rdfsum
