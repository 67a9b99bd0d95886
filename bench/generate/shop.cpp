#include <fmt/core.h>

#include <chrono>
#include <vector>

#include "graph/builtins.hpp"
#include "output.hpp"
#include "random.hpp"

namespace rdfsum::bench {
namespace {

constexpr std::string_view site = "http://www4.wiwiss.fu-berlin.de/bizer/bsbm/v01/";
constexpr std::string_view label = "<http://www.w3.org/2000/01/rdf-schema#label>";
constexpr std::string_view comment = "<http://www.w3.org/2000/01/rdf-schema#comment>";

std::string bsbm(std::string_view name) { return fmt::format("<{}vocabulary/{}>", site, name); }
std::string foaf(std::string_view name) {
  return fmt::format("<http://xmlns.com/foaf/0.1/{}>", name);
}
std::string rev(std::string_view name) {
  return fmt::format("<http://purl.org/stuff/rev#{}>", name);
}
std::string dc(std::string_view name) {
  return fmt::format("<http://purl.org/dc/elements/1.1/{}>", name);
}

std::string instance(std::string_view kind, std::int64_t number) {
  return fmt::format("<{}instances/{}{}>", site, kind, number);
}

/// Something that the `source`th publisher of its kind has published.
std::string published(std::string_view publisher, std::int64_t source, std::string_view kind,
                      std::int64_t number) {
  return instance(fmt::format("dataFrom{}{}/{}", publisher, source, kind), number);
}

std::string typed(std::string_view text, std::string_view type) {
  return fmt::format("\"{}\"^^<http://www.w3.org/2001/XMLSchema#{}>", text, type);
}

class Shop {
 public:
  Shop(Output& output, std::int64_t triples, std::uint64_t seed)
      : out_{&output},
        random_{seed},
        products_{std::max<std::int64_t>(triples / 351, 1)},
        // BSBM has 151 types at a million triples, and about 3.7 times as many for ten times the
        // data.
        types_{std::max<std::int64_t>(
            std::llround(151 * std::pow(static_cast<double>(triples) / 1e6, 0.57)), 6)} {
    constexpr int vocabulary_size = 90'000;
    for (int i = 0; i < vocabulary_size; ++i) {
      std::string& word = words_.emplace_back();
      for (auto length = random_.between(4, 13); length > 0; --length)
        word += static_cast<char>(random_.between('a', 'z'));
    }
  }

  void write() {
    for (std::int64_t i = 1; i <= types_; ++i) product_type(i);
    for (std::int64_t i = 1; i <= features(); ++i) {
      described(instance("ProductFeature", i), bsbm("ProductFeature"),
                instance("StandardizationInstitution", 1), 50);
    }
    for (std::int64_t i = 1; i <= products_; ++i) product(i);
    for (std::int64_t i = 1; i <= 20 * products_; ++i) offer(i);
    for (std::int64_t i = 1; i <= 10 * products_; ++i) review(i);
  }

 private:
  static constexpr std::int64_t branching = 5;

  [[nodiscard]] std::int64_t features() const { return 32 * types_; }
  static std::int64_t source_of(std::int64_t number, std::int64_t each) {
    return (number - 1) / each + 1;
  }
  static std::string product_iri(std::int64_t number) {
    return published("Producer", source_of(number, 50), "Product", number);
  }

  std::string text(std::int64_t fewest, std::int64_t most) {
    std::string words = "\"";
    for (auto count = random_.between(fewest, most); count > 0; --count) {
      words.append(words_[static_cast<std::size_t>(random_.between(0, std::ssize(words_) - 1))])
          .push_back(' ');
    }
    words.back() = '"';
    return words;
  }

  std::string day(std::int64_t span) {
    using namespace std::chrono;
    const year_month_day date{sys_days{year{2008} / 6 / 20} - days{random_.between(0, span)}};
    return fmt::format("{}-{:02}-{:02}", int{date.year()}, unsigned{date.month()},
                       unsigned{date.day()});
  }
  std::string moment(std::int64_t span) { return typed(day(span) + "T00:00:00", "dateTime"); }
  std::string number(std::int64_t most) {
    return typed(std::to_string(random_.between(1, most)), "integer");
  }
  std::string country() {
    return fmt::format("<http://downlode.org/rdf/iso-3166/countries#C{}>", random_.zipf(10));
  }

  void begin(std::string subject, std::string_view type, std::string_view publisher,
             std::int64_t days) {
    subject_ = std::move(subject);
    say(builtin::terms[0], type);
    say(dc("publisher"), publisher);
    say(dc("date"), typed(day(days), "date"));
  }
  void say(std::string_view property, std::string_view object) {
    out_->add(subject_, property, object);
  }

  void described(std::string subject, std::string_view type, std::string_view publisher,
                 std::int64_t comment_words) {
    begin(std::move(subject), type, publisher, 2000);
    say(label, text(1, 3));
    say(comment, text(comment_words * 2 / 5, comment_words));
  }

  /// Describes a producer or a vendor before the first thing that it publishes.
  std::string company(std::string_view kind, std::int64_t item, std::int64_t each) {
    const std::int64_t source = source_of(item, each);
    std::string iri = published(kind, source, kind, source);
    if ((item - 1) % each == 0) {
      described(iri, bsbm(kind), iri, 50);
      say(foaf("homepage"), fmt::format("<http://www.{}{}.example/>", kind, source));
      say(bsbm("country"), country());
    }
    return iri;
  }

  void product_type(std::int64_t i) {
    described(instance("ProductType", i), bsbm("ProductType"),
              instance("StandardizationInstitution", 1), 50);
    if (i > 1) say(builtin::terms[1], instance("ProductType", (i - 2) / branching + 1));
  }

  void product(std::int64_t i) {
    const std::string producer = company("Producer", i, 50);
    described(product_iri(i), bsbm("Product"), producer, 150);
    say(builtin::terms[0],
        instance("ProductType", random_.between((types_ - 2) / branching + 2, types_)));
    say(bsbm("producer"), producer);
    // Each of three sorts of product has its own odds for the optional properties.
    constexpr std::array<std::array<int, 3>, 3> odds{{{100, 100, 0}, {50, 25, 0}, {0, 25, 50}}};
    const auto& mine = odds.at(static_cast<std::size_t>(random_.between(0, 4) % 3));
    for (std::size_t n = 1; n <= 6; ++n) {
      const int percent = n <= 3 ? 100 : mine.at(n - 4);
      if (random_.chance(percent))
        say(bsbm(fmt::format("productPropertyNumeric{}", n)), number(2000));
      if (random_.chance(percent))
        say(bsbm(fmt::format("productPropertyTextual{}", n)), text(8, 20));
    }
    const std::int64_t first = random_.between(0, features());
    for (auto n = random_.between(12, 28); n > 0; --n)
      say(bsbm("productFeature"), instance("ProductFeature", (first + n) % features() + 1));
  }

  void offer(std::int64_t i) {
    const std::string vendor = company("Vendor", i, 2000);
    begin(published("Vendor", source_of(i, 2000), "Offer", i), bsbm("Offer"), vendor, 96);
    say(bsbm("product"), product_iri(random_.central(products_)));
    say(bsbm("vendor"), vendor);
    say(bsbm("price"), fmt::format("\"{}.{:02}\"^^{}", random_.between(5, 10'000),
                                   random_.between(0, 99), bsbm("USD")));
    say(bsbm("validFrom"), moment(186));
    say(bsbm("validTo"), moment(180));
    say(bsbm("deliveryDays"), number(10));
    say(bsbm("offerWebpage"), subject_.substr(0, subject_.size() - 1) + "/>");
  }

  void review(std::int64_t i) {
    const std::int64_t source = source_of(i, 10'000);
    const std::string rating_site = published("RatingSite", source, "RatingSite", source);
    const std::string reviewer = published("RatingSite", source, "Reviewer", source_of(i, 20));
    if ((i - 1) % 20 == 0) {
      begin(reviewer, foaf("Person"), rating_site, 96);
      say(foaf("name"), text(1, 2));
      say(foaf("mbox_sha1sum"), text(4, 4));
      say(bsbm("country"), country());
    }
    begin(published("RatingSite", source, "Review", i), rev("Review"), rating_site, 360);
    say(bsbm("reviewFor"), product_iri(random_.central(products_)));
    say(rev("reviewer"), reviewer);
    say(bsbm("reviewDate"), moment(364));
    say(dc("title"), text(4, 15));
    say(rev("text"), text(55, 205) + "@en");
    for (const char* const rating : {"rating1", "rating2", "rating3", "rating4"}) {
      if (random_.chance(70)) say(bsbm(rating), number(10));
    }
  }

  Output* out_;
  Random random_;
  std::int64_t products_;
  std::int64_t types_;
  std::vector<std::string> words_;
  std::string subject_;
};

}  // namespace

void write_shop(Output& output, std::int64_t triples, std::uint64_t seed) {
  Shop{output, triples, seed}.write();
}

}  // namespace rdfsum::bench
