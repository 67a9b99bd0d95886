#include "query/sparql/functions.hpp"

#include <string>

#include "base/text.hpp"

namespace rdfsum {

bool is_scalar_function(std::string_view name) {
  constexpr std::string_view keywords =
      " abs asc bnode bound ceil coalesce concat contains datatype day desc encode_for_uri floor "
      "hours if iri isblank isiri isliteral isnumeric isuri lang langmatches lcase md5 minutes "
      "month "
      "now rand regex replace round sameterm seconds sha1 sha256 sha384 sha512 str strafter "
      "strbefore strdt strends strlang strlen strstarts struuid substr timezone tz ucase uri uuid "
      "year ";
  return name.starts_with("<http://www.w3.org/2001/XMLSchema#") ||
         name.starts_with("<http://www.w3.org/2005/xpath-functions") ||
         keywords.find(" " + lower_case(name) + " ") != std::string_view::npos;
}

}  // namespace rdfsum
