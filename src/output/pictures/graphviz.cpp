#include "output/pictures/graphviz.hpp"

#include <fmt/core.h>

#include "base/process.hpp"
#include "output/writers.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {

std::string lay_out(const Diagram& diagram, const std::string& format) {
  using Arguments = std::vector<std::string>;
  constexpr std::chrono::seconds patience{6};
  constexpr std::size_t most_for_layers = 600;
  if (!find_program("dot")) {
    throw Error{"this format needs Graphviz, and its program dot is not on the PATH",
                "install it (apt-get install graphviz), or write .dot or .mmd"};
  }
  std::vector<Arguments> layouts{
      {"-Gnslimit=20", "-Gnslimit1=20"},
      {"-Ksfdp", "-Goverlap=scale", "-Gsplines=false", "-Goutputorder=edgesfirst"},
      {"-Kosage", "-Gpack=60", "-Gsplines=false", "-Goutputorder=edgesfirst"}};
  if (diagram.arrows.size() > most_for_layers) layouts.erase(layouts.begin());

  std::string failure = "it takes too long";
  for (const Arguments& layout : layouts) {
    Command dot{{"dot", "-T" + format}, {}, to_dot(diagram)};
    dot.arguments.insert(dot.arguments.end(), layout.begin(), layout.end());
    if (format == "png") dot.arguments.insert(dot.arguments.end(), {"-Gdpi=120", "-Gsize=40,40"});
    const auto finished = Process{dot}.wait_for(patience);
    if (finished && finished->status == 0) return finished->output;
    if (finished) failure = finished->errors;
  }
  throw Error{fmt::format("Graphviz cannot lay out {} boxes: {}", diagram.boxes.size(), failure),
              "draw fewer with --top or --focus; the explorer (-o FILE.html) reaches the others"};
}

}  // namespace rdfsum
