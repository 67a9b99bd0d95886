#include "database/server/server_home.hpp"

#include <fmt/core.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "base/digest.hpp"
#include "base/environment.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

namespace fs = std::filesystem;

constexpr const char* root_home = "/var/lib/rdfsum";

bool can_reach(const Account& account, const fs::path& folder) {
  return run({{"test", "-x", folder}, {}, {}, account}).status == 0;
}

void give_to_server(const fs::path& folder) {
  const auto account = server_account();
  if (account && ::lchown(folder.c_str(), account->user, account->group) != 0) {
    throw_system_error(fmt::format("cannot give {} to the server's account", folder.string()));
  }
}

void let_others_pass(const fs::path& folder) {
  fs::permissions(folder, fs::perms::group_exec | fs::perms::others_exec, fs::perm_options::add);
}

bool holds_only_the_lock(const fs::path& home) {
  return std::all_of(fs::directory_iterator{home}, {},
                     [](const auto& entry) { return entry.path().filename() == "lock"; });
}

fs::path make_reachable_folder(const Account& account) {
  for (const fs::path parent : {root_home, "/var/tmp"}) {
    std::error_code failure;
    if (fs::create_directory(parent, failure)) let_others_pass(parent);
    std::string pattern = parent / "postgresql-XXXXXX";
    if (!failure && can_reach(account, parent) && ::mkdtemp(pattern.data()) != nullptr) {
      give_to_server(pattern);
      return pattern;
    }
  }
  throw Error{"found no folder that the embedded server's account can reach",
              "set RDFSUM_HOME to one, or give --db"};
}

}  // namespace

fs::path default_home() {
  if (std::string home = environment("RDFSUM_HOME"); !home.empty()) return home;
  if (const fs::path data = environment("XDG_DATA_HOME"); data.is_absolute()) {
    return data / "rdfsum";
  }
  if (::geteuid() == 0) return root_home;
  if (const fs::path home = environment("HOME"); !home.empty()) return home / ".local/share/rdfsum";
  throw Error{"neither RDFSUM_HOME nor HOME is set", "set RDFSUM_HOME to a folder, or give --db"};
}

std::optional<Account> server_account() {
  if (::geteuid() != 0) return std::nullopt;
  for (const char* const name : {"postgres", "nobody"}) {
    passwd entry{};
    passwd* found = nullptr;
    std::string buffer(1U << 14U, '\0');
    ::getpwnam_r(name, &entry, buffer.data(), buffer.size(), &found);
    if (found != nullptr) return Account{entry.pw_uid, entry.pw_gid};
  }
  throw Error{"root cannot run PostgreSQL, and there is no account postgres or nobody to run it as",
              "run rdfsum as an ordinary user, or give --db"};
}

void make_server_folder(const fs::path& home, const Observer& observer) {
  const fs::path folder = home / "postgresql";
  if (fs::exists(folder)) return;
  if (fs::is_symlink(folder)) {
    throw Error{fmt::format("{} leads to {}, which is gone", folder.string(),
                            fs::read_symlink(folder).string()),
                "put it back, or remove the link to start afresh"};
  }
  const auto account = server_account();
  // A folder with other things in it is not ours to open to other users.
  if (account && holds_only_the_lock(home)) let_others_pass(home);
  if (!account || can_reach(*account, home)) return make_private_folder(folder);
  const fs::path elsewhere = make_reachable_folder(*account);
  fs::create_directory_symlink(elsewhere, folder);
  observer.notice(fmt::format("the server's account cannot reach {}, so its files go to {}",
                              home.string(), elsewhere.string()));
}

fs::path socket_folder(const fs::path& server_folder) {
  // A socket's whole path may have 107 bytes, and libpq would split the folder's name at a comma.
  constexpr std::size_t longest = 90;
  std::string path = server_folder.string();
  if (path.size() <= longest && path.find_first_of(",\"'\\\n") == std::string::npos) return path;
  return "/tmp/rdfsum-" + to_hex(digest(path));
}

void make_private_folder(const fs::path& folder) {
  if (::mkdir(folder.c_str(), S_IRWXU) == 0) {
    give_to_server(folder);
  } else if (errno != EEXIST) {
    throw_system_error("cannot create " + folder.string());
  }
  const auto account = server_account();
  struct stat status{};
  if (::lstat(folder.c_str(), &status) != 0 || !S_ISDIR(status.st_mode) ||
      status.st_uid != (account ? account->user : ::geteuid())) {
    throw Error{fmt::format("{} belongs to another user", folder.string()),
                "set RDFSUM_HOME to a folder of your own, or give --db"};
  }
  if ((status.st_mode & (S_IRWXG | S_IRWXO)) != 0) fs::permissions(folder, fs::perms::owner_all);
}

}  // namespace rdfsum
