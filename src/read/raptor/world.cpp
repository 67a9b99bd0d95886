#include "read/raptor/world.hpp"

#include <string>
#include <utility>

namespace rdfsum {

RaptorWorld::RaptorWorld(Listener listener) : listener_{std::move(listener)} {
  if (!world_) throw std::bad_alloc{};
  raptor_world_set_log_handler(get(), this, [](void* self, raptor_log_message* message) {
    auto& world = *static_cast<RaptorWorld*>(self);
    world.guard([&] { world.listener_(*message); });
  });
  // HttpClient initializes libcurl, so Raptor must not.
  raptor_world_set_flag(get(), RAPTOR_WORLD_FLAG_WWW_SKIP_INIT_FINISH, 1);
  raptor_world_set_flag(get(), RAPTOR_WORLD_FLAG_URI_INTERNING, 0);
}

RaptorWorld::Uri RaptorWorld::uri(std::string_view iri) const {
  const std::string terminated{iri};
  Uri made{raptor_new_uri(get(), to_raptor(terminated))};
  if (!made) throw std::bad_alloc{};
  return made;
}

void RaptorWorld::rethrow() {
  if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
}

}  // namespace rdfsum
