#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// Gives the text with the passwords masked in any URLs and connection strings that it contains.
std::string mask_passwords(std::string_view text);

/// Asks the servers to stop whatever this process is waiting for. Any thread may call it.
void cancel_server_work();

}  // namespace rdfsum
