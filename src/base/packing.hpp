#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace rdfsum {

/// Turns values into few bytes, or back. A struct takes part by a function `fields(packing, value)`
/// that calls the packing with its members, and so one function does both.
template <bool writes>
class Packing {
 public:
  /// Takes the bytes so far out of its argument, or puts more into it, or else throws.
  using Pipe = std::function<void(std::string& bytes)>;

  explicit Packing(Pipe pipe) : pipe_{std::move(pipe)} {}

  template <class... Values>
  void operator()(Values&... values) {
    (pass(values), ...);
  }

  /// Ends the writing.
  void flush() {
    pipe_(bytes_);
    bytes_.clear();
  }

 private:
  void pass_byte(char& byte) {
    if constexpr (writes) {
      if (bytes_.size() >= std::size_t{1} << 20U) flush();
      bytes_ += byte;
    } else {
      if (at_ == bytes_.size()) {
        bytes_.clear();
        at_ = 0;
        pipe_(bytes_);
      }
      byte = bytes_[at_++];
    }
  }

  /// Seven bits a byte. The greatest value, which stands for none, comes round to 0.
  template <std::unsigned_integral T>
  void pass_number(T& value) {
    std::uint64_t rest{static_cast<T>(value + 1)};
    std::uint64_t read = 0;
    for (unsigned shift = 0; shift < 64; shift += 7, rest >>= 7U) {
      auto byte = static_cast<char>((rest & 127U) | (rest > 127 ? 128U : 0U));
      pass_byte(byte);
      read |= (static_cast<std::uint64_t>(byte) & 127U) << shift;
      if (static_cast<unsigned char>(byte) < 128) break;
    }
    value = static_cast<T>(read - 1);
  }

  template <class T>
  void pass(T& value) {
    if constexpr (std::is_same_v<T, char>) {
      pass_byte(value);
    } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
      auto number =
          static_cast<std::conditional_t<sizeof(T) <= 4, std::uint32_t, std::uint64_t>>(value);
      pass_number(number);
      value = static_cast<T>(number);
    } else if constexpr (requires { value.resize(0); }) {
      std::size_t size = value.size();
      pass(size);
      value.resize(size);
      for (auto& item : value) pass(item);
    } else {
      fields(*this, value);
    }
  }

  template <class T>
  void pass(std::optional<T>& value) {
    bool present = value.has_value();
    pass(present);
    if (present) pass(value ? *value : value.emplace());
  }

  template <class Key, class Value>
  void pass(std::map<Key, Value>& map) {
    std::vector<Key> keys;
    keys.reserve(map.size());
    for (const auto& entry : map) keys.push_back(entry.first);
    pass(keys);
    for (const Key& key : keys) pass(map[key]);
  }

  Pipe pipe_;
  std::string bytes_;
  std::size_t at_ = 0;
};

}  // namespace rdfsum
