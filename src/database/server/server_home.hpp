#pragma once

#include <filesystem>
#include <optional>

#include "base/process.hpp"
#include "rdfsum/base/observer.hpp"

namespace rdfsum {

/// Gives RDFSUM_HOME, or else the XDG data folder. For root it is /var/lib/rdfsum, since the
/// server's account cannot enter root's own folders.
std::filesystem::path default_home();

/// Gives the account that the embedded server runs as if this process is root, and otherwise
/// `nullopt`.
std::optional<Account> server_account();

/// Makes `home`/postgresql if it does not exist, as a folder that only the server's account can
/// enter. If that account cannot reach `home`, it is a link to a folder that the account can reach.
void make_server_folder(const std::filesystem::path& home, const Observer& observer);

/// Gives the folder for the server's socket: the server's own folder if its path suits a socket, or
/// else one in /tmp.
std::filesystem::path socket_folder(const std::filesystem::path& server_folder);

/// Makes a folder that only the server's account can enter, or checks that an existing folder
/// belongs to that account.
void make_private_folder(const std::filesystem::path& folder);

}  // namespace rdfsum
