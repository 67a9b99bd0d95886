#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rdfsum {

/// The size, with its brackets, of the IRI that `text` begins with, whatever characters it holds;
/// 0 if its end is not clear.
std::size_t size_of_faulty_iri(std::string_view text, bool nested);

/// The size of an IRI that seems to end after `size` bytes, but goes on as in `<http://a/b>c>`;
/// else 0.
std::size_t size_past_early_bracket(std::string_view text, std::size_t size);

/// The term for such an IRI: its escapes decoded, and what no IRI may hold percent-encoded.
std::string mended_iri_term(std::string_view written);

}  // namespace rdfsum
