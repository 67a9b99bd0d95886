#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"

namespace rdfsum::cli {

/// Each function here gives the text of one file, from the commands and the options that they all
/// take.

std::string manual_page(const std::vector<Command>& commands, const Options& common);
/// Gives the reference of the commands, in Markdown.
std::string command_reference(const std::vector<Command>& commands, const Options& common);
std::string bash_completion(const std::vector<Command>& commands, const Options& common);
std::string zsh_completion(const std::vector<Command>& commands, const Options& common);

}  // namespace rdfsum::cli
