#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// For a base that is resolved against the one before, which would else take quadratic time.
inline constexpr std::size_t max_base_size = 8192;
inline constexpr std::string_view base_too_long =
    "a relative base makes the base longer than the limit of 8,192 bytes";

/// Whether it begins with a scheme.
bool is_absolute(std::string_view iri);

/// Resolves a reference by RFC 3986, section 5.2. An absolute one is kept as written.
/// (The strict libraries refuse IRIs that real data have.)
std::string resolve_iri(std::string_view base, std::string_view reference);

/// Keeps only letters, digits and `/-._~`, as a path or a form may have them.
std::string percent_encoded(std::string_view text);

/// Percent-encodes the spaces, control characters and others that no IRI may have.
std::string mended_iri(std::string_view iri);

/// The file: IRI of a path.
std::string file_iri(const std::string& path);

}  // namespace rdfsum
