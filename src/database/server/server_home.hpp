#pragma once

#include <filesystem>
#include <optional>

#include "base/process.hpp"
#include "rdfsum/base/observer.hpp"

namespace rdfsum {

/// RDFSUM_HOME, else the XDG data folder; for root, whose own folders are closed, /var/lib/rdfsum.
std::filesystem::path default_home();

/// The account that the embedded server runs as: none, unless this is root.
std::optional<Account> server_account();

/// Makes sure of `home`/postgresql, which only the server's account can enter. If that account
/// cannot get there, it is a link to a folder that it can reach.
void make_server_folder(const std::filesystem::path& home, const Observer& observer);

/// Where the server's socket goes: its own folder if the path suits a socket, else one in /tmp.
std::filesystem::path socket_folder(const std::filesystem::path& server_folder);

/// Makes a folder for the server's account alone, or checks that an existing one is that.
void make_private_folder(const std::filesystem::path& folder);

}  // namespace rdfsum
