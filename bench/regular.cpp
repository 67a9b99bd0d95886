// Writes a regular graph of any size, as N-Triples, and as fast as a loader can take it: products
// and their offers, with a new term for about every third triple, as in BSBM.

#include <fmt/compile.h>

#include <cstdint>
#include <cstdio>
#include <iostream>
#include <span>
#include <string>

namespace {

/// A number that looks random, and is the same on every machine.
std::uint64_t mixed(std::uint64_t value) { return value * 0x9E3779B97F4A7C15U >> 24U; }

void write_graph(std::uint64_t triples) {
  constexpr std::uint64_t offers_a_product = 20;
  fmt::memory_buffer text;
  std::uint64_t written = 0;
  const auto add = [&](const std::string& subject, std::string_view property,
                       std::string_view before, std::uint64_t number, std::string_view after) {
    if (written == triples) return;
    ++written;
    fmt::format_to(fmt::appender{text}, FMT_COMPILE("{} {} {}{}{} .\n"), subject, property, before,
                   number, after);
  };
  constexpr std::string_view type = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";
  for (std::uint64_t i = 0; written < triples; ++i) {
    const std::uint64_t product = i / (offers_a_product + 1);
    const std::uint64_t drawn = mixed(i);
    if (i % (offers_a_product + 1) == 0) {
      const std::string subject = fmt::format("<http://shop.example/product{}>", product);
      add(subject, type, "<http://shop.example/Kind", drawn % 500, ">");
      add(subject, "<http://www.w3.org/2000/01/rdf-schema#label>", "\"product ", product, "\"@en");
      add(subject, "<http://shop.example/maker>", "<http://shop.example/maker", product / 50, ">");
      if (drawn % 3 == 0) add(subject, "<http://shop.example/weight>", "\"", drawn % 2000, " g\"");
    } else {
      const std::string subject = fmt::format("<http://shop.example/offer{}>", i);
      add(subject, type, "<http://shop.example/Offer", drawn % 2, ">");
      add(subject, "<http://shop.example/product>", "<http://shop.example/product", product, ">");
      add(subject, "<http://shop.example/vendor>", "<http://shop.example/vendor", i / 2000, ">");
      add(subject, "<http://shop.example/page>", "<http://shop.example/page", i, ">");
      add(subject, "<http://shop.example/price>", "\"", drawn % 1'000'000, " cents\"");
      add(subject, "<http://shop.example/delivery>", "\"", drawn % 21, " days\"");
    }
    if (text.size() < 1U << 16U && written < triples) continue;
    if (std::fwrite(text.data(), 1, text.size(), stdout) < text.size()) return;
    text.clear();
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::span arguments{argv, static_cast<std::size_t>(argc)};
  if (arguments.size() != 2) {
    std::cerr << "usage: rdfsum_regular TRIPLES\n";
    return 2;
  }
  write_graph(std::stoull(arguments[1]));
  return std::fflush(stdout) == 0 && std::ferror(stdout) == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "rdfsum_regular: " << error.what() << "\n";
  return 1;
}
