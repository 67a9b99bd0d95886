#pragma once

#include <memory>

namespace rdfsum {

template <auto release>
struct Release {
  template <class T>
  void operator()(T* handle) const {
    static_cast<void>(release(handle));
  }
};

/// Owns an object of a C library, and gives it back with `release`.
template <class T, auto release>
using Handle = std::unique_ptr<T, Release<release>>;

}  // namespace rdfsum
