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

/// The offset of the first DEL or C1 control, or `nowhere`.
std::size_t find_high_control(std::string_view text);

enum class ControlSpelling { percent, escape };

/// A term in which those are spelled otherwise, where they stand in its IRI or its datatype.
std::string with_iri_controls(std::string_view term,
                              ControlSpelling spelling = ControlSpelling::escape);

}  // namespace rdfsum
