#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "read/document.hpp"

namespace rdfsum::turtle {

/// `read_turtle`, in pieces of about this size. The result does not depend on it.
void read_in_pieces(const Document& document, std::int64_t lines_before, std::size_t piece_size);

/// The size of the valid statement that these whole lines begin with, or 0.
std::size_t size_of_first_statement(const Document& document, std::string_view lines);

}  // namespace rdfsum::turtle
