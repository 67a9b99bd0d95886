#include <iostream>
#include <span>
#include <vector>

#include "output.hpp"

int main(int argc, char** argv) {
  using namespace rdfsum::bench;
  try {
    const std::span given{argv, static_cast<std::size_t>(argc)};
    const std::vector<std::string> arguments{given.begin(), given.end()};
    if (arguments.size() < 3 || (arguments[1] != "bsbm-like" && arguments[1] != "irregular")) {
      std::cerr << "usage: rdfsum_generate bsbm-like|irregular TRIPLES [SEED]\n";
      return 2;
    }
    Output output;
    const auto write = arguments[1] == "irregular" ? write_irregular : write_shop;
    write(output, std::stoll(arguments[2]), arguments.size() > 3 ? std::stoull(arguments[3]) : 1);
    output.flush();
    return 0;
  } catch (const std::exception& error) {
    std::cerr << "rdfsum_generate: " << error.what() << "\n";
    return 1;
  }
}
