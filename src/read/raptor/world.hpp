#pragma once

#include <raptor2.h>

#include <exception>
#include <functional>
#include <string_view>

#include "base/handle.hpp"

namespace rdfsum {

inline std::string_view from_raptor(const unsigned char* text) {
  return text == nullptr ? std::string_view{} : reinterpret_cast<const char*>(text);
}
inline const unsigned char* to_raptor(std::string_view text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}

/// Raptor's state, with a way for exceptions to get past its C frames.
class RaptorWorld {
 public:
  /// Takes Raptor's warnings and errors, and may throw.
  using Listener = std::function<void(const raptor_log_message&)>;
  using Uri = Handle<raptor_uri, raptor_free_uri>;

  explicit RaptorWorld(Listener listener);
  RaptorWorld(const RaptorWorld&) = delete;
  RaptorWorld& operator=(const RaptorWorld&) = delete;
  ~RaptorWorld() = default;

  [[nodiscard]] raptor_world* get() const { return world_.get(); }
  [[nodiscard]] Uri uri(std::string_view iri) const;

  /// Runs a callback's work, unless an earlier one has failed, and keeps what it throws.
  template <class Work>
  void guard(const Work& work) {
    if (failure_) return;
    try {
      work();
    } catch (...) {
      failure_ = std::current_exception();
    }
  }
  /// Throws the exception that `guard` kept, if any. Call it once Raptor has returned.
  void rethrow();

 private:
  Listener listener_;
  std::exception_ptr failure_;
  Handle<raptor_world, raptor_free_world> world_{raptor_new_world()};
};

}  // namespace rdfsum
