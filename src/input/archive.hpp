#pragma once

#include <functional>
#include <string>

#include "input/source.hpp"

namespace rdfsum {

/// Whether the source begins like a zip or a tar file.
bool is_archive(Source& source);

/// Streams each regular file of an archive, with its path there.
void for_each_member(Source& archive,
                     const std::function<void(Source& member, const std::string& path)>& visit);

}  // namespace rdfsum
