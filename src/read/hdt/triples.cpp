#include "read/hdt/triples.hpp"

namespace rdfsum::hdt {
namespace {

std::array<std::size_t, 3> places_in(const Stream& stream, const Control& control) {
  // SPO, SOP, PSO, POS, OSP and OPS.
  constexpr std::array<std::array<std::size_t, 3>, 6> orders{
      {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}};
  const std::uint64_t order = control.number("order").value_or(0);
  if (order < 1 || order > orders.size()) throw stream.unsupported("triples in an unknown order");
  return orders.at(order - 1);
}

}  // namespace

BitmapTriples::BitmapTriples(Stream& stream, const Control& control)
    : places_{places_in(stream, control)},
      last_branches_{stream.bitmap()},
      last_leaves_{stream.bitmap()},
      branches_{stream.sequence()},
      leaves_{stream.sequence()} {
  if (!is_sound()) throw stream.corrupt("the bitmaps of its triples do not fit their arrays");
}

bool BitmapTriples::is_sound() const {
  // An array of width 0 takes no room and could claim any size. Its bitmap does take room, and so
  // bounds it.
  if (last_branches_.size() < branches_.size() || last_leaves_.size() < leaves_.size()) {
    return false;
  }
  std::uint64_t parents = 0;
  for (std::uint64_t leaf = 0; leaf < leaves_.size(); ++leaf) {
    parents += leaf + 1 == leaves_.size() ? 1 : last_leaves_[leaf];
  }
  return parents == branches_.size();
}

void BitmapTriples::for_each(const std::function<void(const Ids&)>& visit) const {
  std::uint64_t root = 1;
  std::uint64_t branch = 0;
  for (std::uint64_t leaf = 0; leaf < leaves_.size(); ++leaf) {
    Ids ids{};
    ids.at(places_[0]) = root;
    ids.at(places_[1]) = branches_[branch];
    ids.at(places_[2]) = leaves_[leaf];
    visit(ids);
    if (last_leaves_[leaf] != 0) root += last_branches_[branch++];
  }
}

}  // namespace rdfsum::hdt
