#pragma once

#include <tao/pegtl.hpp>

#include "query/sparql/tree.hpp"

/// The grammar of SPARQL 1.1 queries. It takes any word for the name of a built-in function, and
/// any character past ASCII for a letter. Each token also takes the space after it. No two choices
/// may enter the same brackets, or a nested mistake would take exponential time.

// NOLINTBEGIN(readability-identifier-naming): rules are named as PEGTL's own are
namespace rdfsum::sparql {

using namespace tao::pegtl;

struct Input : memory_input<tracking_mode::lazy> {
  using memory_input::memory_input;

  /// The end of the last token that fitted, which is where a syntax error is.
  const char* furthest = begin();
  int depth = 0;
  bool too_deep = false;
};

/// Notes progress, and bounds the recursion by counting brackets.
template <int step>
struct advance {
  using rule_t = advance;
  using subs_t = empty_list;

  static bool match(Input& in) {
    in.depth += step;
    in.too_deep = in.too_deep || in.depth > max_bracket_depth;
    if (!in.too_deep) in.furthest = std::max(in.furthest, in.current());
    return !in.too_deep;
  }
};

// clang-format off
struct comment : seq<one<'#'>, star<not_one<'\n', '\r'>>> {};
struct gap : star<sor<space, comment>> {};
template <class... Rules> struct token : seq<Rules..., gap, advance<0>> {};
template <char... c> struct sign : token<string<c...>> {};
template <char left, char right, class... Rules>
struct within : seq<one<left>, gap, advance<1>, Rules..., one<right>, gap, advance<-1>> {};

struct letter : sor<alpha, utf8::range<0xC0, 0xEFFFF>> {};
struct word_char : sor<letter, digit, one<'_'>, utf8::one<0xB7>> {};
struct name_char : sor<word_char, one<'-'>> {};
template <class Char> struct dotted : star<star<one<'.'>>, Char> {};
struct prefix : seq<opt<letter, dotted<name_char>>, one<':'>> {};
template <class Word> struct word : token<not_at<prefix>, Word, not_at<sor<alpha, one<'_'>>>> {};
#define RDFSUM_WORD(text) word<TAO_PEGTL_ISTRING(text)>

struct local_escape : sor<seq<one<'%'>, xdigit, xdigit>,
    seq<one<'\\'>, one<'_', '~', '.', '-', '!', '$', '&', '\'', '(', ')', '*', '+', ',', ';', '=',
    '/', '?', '#', '@', '%'>>> {};
struct prefixed_name : seq<prefix, opt<sor<word_char, one<':'>, local_escape>,
    dotted<sor<name_char, one<':'>, local_escape>>>> {};
struct declared_prefix : prefix {};
struct full_iri : seq<one<'<'>, star<not_at<one<'<', '>', '"', '{', '}', '|', '^', '`'>>,
    utf8::not_range<0, 0x20>>, one<'>'>> {};
struct iri : token<sor<full_iri, prefixed_name>> {};
struct type_word : one<'a'> {};
struct variable_name : seq<one<'?', '$'>, plus<word_char>> {};
struct variable : token<variable_name> {};
struct blank_label : seq<string<'_', ':'>, word_char, dotted<name_char>> {};

struct escaped : seq<one<'\\'>, any> {};
template <char q> struct long_string : seq<three<q>, until<three<q>, sor<escaped, utf8::any>>> {};
template <char q> struct short_string : seq<one<q>,
    until<one<q>, sor<escaped, utf8::not_one<U'\n', U'\r'>>>> {};
struct quoted : sor<long_string<'"'>, long_string<'\''>, short_string<'"'>, short_string<'\''>> {};
struct language : seq<plus<alpha>, star<one<'-'>, plus<alnum>>> {};
struct literal : seq<token<quoted>, opt<sor<token<one<'@'>, language>,
    seq<sign<'^', '^'>, iri>>>> {};
struct exponent : seq<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>> {};
// SPARQL 1.0 has the decimal `1.`. It is accepted only where SPARQL 1.1 could not parse the text.
struct old_decimal : seq<plus<digit>, one<'.'>,
    at<gap, one<'.', ';', ',', ')', ']'>, not_at<digit>>> {};
struct number : seq<opt<one<'+', '-'>>, sor<old_decimal, seq<plus<digit>, one<'.'>, exponent>,
    seq<star<digit>, one<'.'>, plus<digit>, opt<exponent>>, seq<plus<digit>, opt<exponent>>>> {};
struct boolean : sor<TAO_PEGTL_ISTRING("true"), TAO_PEGTL_ISTRING("false")> {};
struct constant : sor<iri, literal, token<number>, word<boolean>> {};

struct path;
struct property : sor<iri, word<type_word>> {};
struct inverse_property : seq<sign<'^'>, property> {};
struct excluded : sor<property, inverse_property> {};
struct negated : seq<sign<'!'>, sor<excluded, within<'(', ')', opt<list<excluded, sign<'|'>>>>>> {};
struct repetition : sor<one<'*'>, seq<not_at<number>, one<'+'>>,
    seq<not_at<variable_name>, one<'?'>>> {};
struct step : seq<sor<property, negated, within<'(', ')', path>>, opt<token<repetition>>> {};
struct inverse_step : seq<sign<'^'>, step> {};
struct sequence : list<sor<step, inverse_step>, sign<'/'>> {};
struct path : list<sequence, sign<'|'>> {};

struct node;
struct predicate : seq<sor<variable, path>, list<node, sign<','>>> {};
struct predicates : seq<predicate, star<sign<';'>, opt<predicate>>> {};
struct blank_node : within<'[', ']', opt<predicates>> {};
struct collection : within<'(', ')', star<node>> {};
struct node : sor<variable, constant, token<blank_label>, blank_node, collection> {};
struct compound : seq<not_at<one<'[', '('>, gap, one<']', ')'>>, at<one<'[', '('>>> {};
struct triples : if_then_else<compound, seq<node, opt<predicates>>, seq<node, predicates>> {};
struct block : seq<triples, star<sign<'.'>, triples>, opt<sign<'.'>>> {};

struct expression;
struct group;
struct expressions : within<'(', ')', opt<RDFSUM_WORD("DISTINCT")>,
    opt<list<expression, sign<','>>>> {};
struct bracketed : within<'(', ')', expression> {};
struct aggregate_name : sor<RDFSUM_WORD("COUNT"), RDFSUM_WORD("SUM"), RDFSUM_WORD("MIN"),
    RDFSUM_WORD("MAX"), RDFSUM_WORD("AVG"), RDFSUM_WORD("SAMPLE"), RDFSUM_WORD("GROUP_CONCAT")> {};
struct aggregate : seq<aggregate_name,
    within<'(', ')', opt<RDFSUM_WORD("DISTINCT")>, sor<sign<'*'>, expression>,
    opt<sign<';'>, RDFSUM_WORD("SEPARATOR"), sign<'='>, token<quoted>>>> {};
struct exists : seq<opt<RDFSUM_WORD("NOT")>, RDFSUM_WORD("EXISTS"), group> {};
struct function_name : seq<not_at<sor<RDFSUM_WORD("HAVING"), RDFSUM_WORD("VALUES"),
    seq<aggregate_name, one<'('>>>>, identifier, gap, at<one<'('>>> {};
struct call : sor<aggregate, exists, seq<function_name, expressions>> {};
struct extension : seq<iri, expressions> {};
struct operand : seq<opt<sor<sign<'!'>, sign<'-'>, sign<'+'>>>,
    sor<bracketed, extension, constant, variable, call>,
    opt<opt<RDFSUM_WORD("NOT")>, RDFSUM_WORD("IN"), expressions>> {};
// The longest token wins, so `?a<?b&&?c>?d` has an IRI in it.
struct expression : list<operand, token<not_at<full_iri>,
    sor<two<'|'>, two<'&'>, seq<one<'!', '<', '>'>, one<'='>>,
    one<'=', '<', '>', '+', '-', '*', '/'>>>> {};
struct constraint : sor<bracketed, extension, call> {};
struct target : variable {};
struct assignment : within<'(', ')', expression, RDFSUM_WORD("AS"), target> {};

struct cell : sor<constant, RDFSUM_WORD("UNDEF")> {};
struct row : within<'(', ')', star<cell>> {};
struct values : seq<RDFSUM_WORD("VALUES"), sor<seq<variable, within<'{', '}', star<cell>>>,
    seq<within<'(', ')', star<variable>>, within<'{', '}', star<row>>>>> {};
struct alternatives : list<group, RDFSUM_WORD("UNION")> {};
struct optional : seq<RDFSUM_WORD("OPTIONAL"), group> {};
struct without : seq<RDFSUM_WORD("MINUS"), group> {};
struct filter : seq<RDFSUM_WORD("FILTER"), constraint> {};
struct bind : seq<RDFSUM_WORD("BIND"), assignment> {};
struct graph : seq<RDFSUM_WORD("GRAPH"), sor<variable, iri>, group> {};
struct service : seq<RDFSUM_WORD("SERVICE"), opt<RDFSUM_WORD("SILENT")>, sor<variable, iri>,
    group> {};
struct subquery;
struct group : within<'{', '}', sor<subquery, seq<opt<block>,
    star<sor<alternatives, optional, without, filter, bind, values, graph, service>, opt<sign<'.'>>,
    opt<block>>>>> {};

struct key : sor<within<'(', ')', expression, opt<RDFSUM_WORD("AS"), target>>, variable, extension,
    call> {};
struct group_by : seq<RDFSUM_WORD("GROUP"), RDFSUM_WORD("BY"), plus<key>> {};
struct having : seq<RDFSUM_WORD("HAVING"), plus<constraint>> {};
struct order_by : seq<RDFSUM_WORD("ORDER"), RDFSUM_WORD("BY"), plus<sor<variable, constraint>>> {};
struct limit : seq<RDFSUM_WORD("LIMIT"), token<plus<digit>>> {};
struct offset : seq<RDFSUM_WORD("OFFSET"), token<plus<digit>>> {};
struct from : seq<RDFSUM_WORD("FROM"), opt<RDFSUM_WORD("NAMED")>, iri> {};
struct where : seq<opt<RDFSUM_WORD("WHERE")>, group> {};
struct modifiers : seq<opt<group_by>, opt<having>, opt<order_by>,
    opt<sor<seq<limit, opt<offset>>, seq<offset, opt<limit>>>>, opt<values>> {};
struct distinct : RDFSUM_WORD("DISTINCT") {};
struct everything : one<'*'> {};
struct projection : seq<RDFSUM_WORD("SELECT"), opt<sor<distinct, RDFSUM_WORD("REDUCED")>>,
    sor<token<everything>, plus<sor<variable, assignment>>>> {};
struct subquery : seq<projection, where, modifiers> {};
struct select : seq<projection, star<from>, where, modifiers> {};
struct ask : seq<RDFSUM_WORD("ASK"), star<from>, where, modifiers> {};
struct result_template : within<'{', '}', opt<block>> {};
struct pattern_template : within<'{', '}', opt<block>> {};
struct construct : seq<RDFSUM_WORD("CONSTRUCT"), sor<seq<result_template, star<from>, where>,
    seq<star<from>, RDFSUM_WORD("WHERE"), pattern_template>>, modifiers> {};
struct describe : seq<RDFSUM_WORD("DESCRIBE"), sor<token<everything>, plus<sor<variable, iri>>>,
    star<from>, opt<where>, modifiers> {};
struct update : sor<RDFSUM_WORD("INSERT"), RDFSUM_WORD("DELETE"), RDFSUM_WORD("WITH"),
    RDFSUM_WORD("LOAD"), RDFSUM_WORD("CLEAR"), RDFSUM_WORD("DROP"), RDFSUM_WORD("CREATE"),
    RDFSUM_WORD("ADD"), RDFSUM_WORD("MOVE"), RDFSUM_WORD("COPY")> {};

struct base_declaration : seq<RDFSUM_WORD("BASE"), token<full_iri>> {};
struct prefix_declaration : seq<token<TAO_PEGTL_ISTRING("PREFIX")>, token<declared_prefix>,
    token<full_iri>> {};
struct query : seq<token<opt<utf8::bom>>, star<sor<base_declaration, prefix_declaration>>,
    sor<select, ask, construct, describe, seq<update, star<any>>>, eof> {};

struct opening : one<'{', '(', '['> {};
struct closing : one<'}', ')', ']'> {};
/// Finds the brackets of any text, without recursion.
struct brackets : star<sor<quoted, full_iri, comment, escaped, opening, closing, any>> {};
// clang-format on

#undef RDFSUM_WORD

}  // namespace rdfsum::sparql
// NOLINTEND(readability-identifier-naming)
