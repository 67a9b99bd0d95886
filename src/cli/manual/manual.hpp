#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace rdfsum::cli {

/// Each gives the text of a file, from the commands and the options that they all take.

std::string manual_page(const std::vector<Command>& commands, const Options& common);
/// The same in Markdown.
std::string command_reference(const std::vector<Command>& commands, const Options& common);
std::string bash_completion(const std::vector<Command>& commands, const Options& common);
std::string zsh_completion(const std::vector<Command>& commands, const Options& common);

}  // namespace rdfsum::cli
