#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace rdfsum {

inline constexpr std::string_view rdf_reifies =
    "<http://www.w3.org/1999/02/22-rdf-syntax-ns#reifies>";

/// `<<( s p o )>>`
std::string triple_term(std::string_view subject, std::string_view predicate,
                        std::string_view object);

std::array<std::string_view, 3> split_triple_term(std::string_view term);

/// The blank nodes in a triple term, at any depth, as views of it. Other terms have none.
std::vector<std::string_view> blanks_inside(std::string_view term);

/// The term with each of those replaced.
std::string with_blanks_replaced(std::string_view term,
                                 const std::function<std::string(std::string_view)>& replace);

}  // namespace rdfsum
