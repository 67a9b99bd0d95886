#include "read/hdt/dictionary.hpp"

#include <fmt/core.h>

namespace rdfsum::hdt {

Section::Section(Stream& stream) {
  constexpr unsigned plain_front_coding = 2;
  if (const unsigned type = stream.byte(); type != plain_front_coding) {
    throw stream.unsupported(
        fmt::format("dictionary sections of type {} (not plain front coding)", type));
  }
  size_ = stream.number();
  const std::uint64_t bytes = stream.number();
  block_size_ = stream.number();
  stream.end_preamble();
  block_starts_ = stream.sequence();
  text_ = stream.data(bytes);
  if (!is_sound()) throw stream.corrupt("its dictionary does not hold the strings that it lists");
}

bool Section::is_sound() const {
  if (size_ > 0 && block_size_ == 0) return false;
  std::string_view rest = text_;
  std::uint64_t length = 0;
  for (std::uint64_t index = 0; index < size_; ++index) {
    std::optional<std::uint64_t> kept = 0;
    if (index % block_size_ != 0) {
      kept = take_number(rest);
    } else if (const std::uint64_t block = index / block_size_;
               block >= block_starts_.size() ||
               block_starts_[block] != text_.size() - rest.size()) {
      return false;
    }
    const std::size_t added = rest.find('\0');
    if (!kept || *kept > length || added == std::string_view::npos) return false;
    length = *kept + added;
    rest.remove_prefix(added + 1);
  }
  // Anything more would be the rest of a string that has a NUL in it.
  return rest.find_first_not_of('\0') == std::string_view::npos;
}

std::size_t Section::find(std::uint64_t index, std::string& out) const {
  const std::string_view block = std::string_view{text_}.substr(block_starts_[index / block_size_]);
  std::string_view rest = block;
  for (std::uint64_t at = 0, last = index % block_size_; at <= last; ++at) {
    out.resize(at == 0 ? 0 : take_number(rest).value_or(0));
    const std::string_view added = rest.substr(0, rest.find('\0'));
    out += added;
    rest.remove_prefix(added.size() + 1);
  }
  return block.size() - rest.size();
}

bool Dictionary::has(Role role, std::uint64_t id) const {
  return id > 0 && id <= shared(role) + own(role).size();
}

std::size_t Dictionary::find(Role role, std::uint64_t id, std::string& out) const {
  return id <= shared(role) ? shared_.find(id - 1, out)
                            : own(role).find(id - shared(role) - 1, out);
}

const Section& Dictionary::own(Role role) const {
  if (role == Role::predicate) return predicates_;
  return role == Role::subject ? subjects_ : objects_;
}

}  // namespace rdfsum::hdt
