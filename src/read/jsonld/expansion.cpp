#include "read/jsonld/expansion.hpp"

#include <cmath>

#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "read/jsonld/canonical.hpp"
#include "read/jsonld/keywords.hpp"
#include "read/jsonld/values.hpp"

namespace rdfsum::jsonld {
namespace {

using Relative = Context::Relative;

constexpr std::string_view xsd = "http://www.w3.org/2001/XMLSchema#";
constexpr std::string_view xsd_double = "http://www.w3.org/2001/XMLSchema#double";
constexpr std::string_view rdf_json = "http://www.w3.org/1999/02/22-rdf-syntax-ns#JSON";
/// A long prefix can make a record far larger than its text.
constexpr std::size_t max_expanded_size = std::size_t{512} << 20U;

/// The lexical form of a scalar, and the datatype that it has unless another is given.
std::pair<std::string, std::string_view> spell(const Json& value, std::string_view datatype) {
  if (value.is_string()) return {text_of(value), ""};
  if (value.is_boolean()) return {value.get<bool>() ? "true" : "false", "boolean"};
  const auto number = value.get<double>();
  if (datatype == xsd_double || number != std::trunc(number) || std::abs(number) >= 1e21) {
    return {canonical_double(number), "double"};
  }
  if (value.is_number_unsigned()) return {std::to_string(value.get<std::uint64_t>()), "integer"};
  if (value.is_number_integer()) return {std::to_string(value.get<std::int64_t>()), "integer"};
  return {fmt::format("{:.0f}", number == 0 ? 0.0 : number), "integer"};
}

/// Puts the items from `first` on into one list or graph.
void wrap(Items& items, std::size_t first, Item::Kind kind, Place place) {
  Item outer{kind, place, kind == Item::Kind::node};
  const auto begin = items.begin() + static_cast<std::ptrdiff_t>(first);
  outer.items.assign(std::make_move_iterator(begin), std::make_move_iterator(items.end()));
  items.erase(begin, items.end());
  items.push_back(std::move(outer));
}

void put_in_graph(Item& item) {
  Item graph{Item::Kind::node, item.place, true};
  graph.items.push_back(std::move(item));
  item = std::move(graph);
}

void check_reversible(const Property& property) {
  for (const Item& value : property.values) {
    if (value.kind != Item::Kind::node) {
      refuse("invalid reverse property value", "a value or a list cannot be a subject",
             property.place);
    }
  }
}

/// What an element expands to: null, an object or an array.
enum class Shape { nothing, one, many };

/// The key whose value is being expanded, and where that is written.
struct Position {
  std::string_view key;
  Place place = nullptr;
  /// Whether the context applies to this element even if it does not propagate.
  bool keeps_context = false;
};

/// An object, while its keys are read.
struct Draft {
  Item item;
  ContextPtr for_types;
  std::vector<std::string_view> keywords = {};
  const Json* value = nullptr;
  bool has_type_array = false;
  Shape set = Shape::nothing;

  [[nodiscard]] bool has(std::string_view keyword) const {
    return std::find(keywords.begin(), keywords.end(), keyword) != keywords.end();
  }
  [[nodiscard]] bool has_only(std::initializer_list<std::string_view> allowed) const {
    return item.properties.empty() &&
           std::all_of(keywords.begin(), keywords.end(), [&](std::string_view keyword) {
             return std::find(allowed.begin(), allowed.end(), keyword) != allowed.end();
           });
  }
};

class Expander {
 public:
  Expander(const Json& record, Contexts& contexts, PendingReport& pending, bool repairs)
      : record_{&record}, contexts_{&contexts}, pending_{&pending}, repairs_{repairs} {}

  [[nodiscard]] const ContextPtr& in_graph() const { return in_graph_; }

  Shape expand(const ContextPtr& active, const Position& at, const Json& element, Items& out) {
    if (element.is_null()) return Shape::nothing;
    if (element.is_object()) return expand_object(active, at, element, out);
    const Definition* const term = find(*active, at.key);
    if (!element.is_array()) {
      out.push_back(scalar(*contexts_->with_property(active, term), at, element));
      return Shape::one;
    }
    for (const Json& inner : each_of(element)) {
      const std::size_t first = out.size();
      if (expand(active, at, inner, out) == Shape::many && term != nullptr &&
          term->container.list) {
        wrap(out, first, Item::Kind::list, at.place);
      }
    }
    return Shape::many;
  }

 private:
  static const Definition* find(const Context& context, std::string_view key) {
    return key.empty() ? nullptr : context.find(key);
  }

  std::string counted(std::string text, Place place) {
    if (text.size() > max_term_size) throw Fault{std::string{term_too_long}, place};
    size_ += text.size();
    if (size_ > max_expanded_size) {
      throw Fault{"a record expands to over the limit of 512 MB", place};
    }
    return text;
  }

  /// A text that expands to no IRI becomes the keyword `@none`, which no triple accepts.
  std::string iri(const Context& context, std::string_view text, Relative relative, Place place) {
    return counted(context.expand(text, relative).value_or("@none"), place);
  }

  Item literal(const Json& value, std::string_view datatype, Place place) {
    Item item{Item::Kind::value, place};
    if (datatype == "@json") {
      item.text = counted(canonical_json(value), place);
      item.types.emplace_back(rdf_json);
      return item;
    }
    auto [text, implied] = spell(value, datatype);
    item.text = counted(std::move(text), place);
    if (!datatype.empty()) {
      item.types.push_back(counted(std::string{datatype}, place));
    } else if (!implied.empty()) {
      item.types.push_back(std::string{xsd}.append(implied));
    }
    return item;
  }

  void note_direction(const Context& context, const Definition* term, Place place) {
    if (term != nullptr && term->direction ? *term->direction : context.direction) {
      pending_->drop(dropped::direction, place);
    }
  }

  Item scalar(const Context& context, const Position& at, const Json& value) {
    const Definition* const term = find(context, at.key);
    std::string_view type = term != nullptr ? std::string_view{term->type} : "";
    if (value.is_string() && (type == "@id" || type == "@vocab")) {
      const Relative relative = type == "@id" ? Relative::to_base : Relative::to_either;
      return {Item::Kind::node, at.place, false, iri(context, text_of(value), relative, at.place)};
    }
    if (type == "@id" || type == "@vocab" || type == "@none") type = "";
    Item item = literal(value, type, at.place);
    if (item.types.empty()) {
      const Nullable& tag = term != nullptr && term->language ? *term->language : context.language;
      if (tag) item.language = counted(*tag, at.place);
      note_direction(context, term, at.place);
    }
    return item;
  }

  /// A context that does not propagate still holds in values and in bare references.
  static bool begins_a_node(const Context& context, const Json& object) {
    const Json::object_t& members = members_of(object);
    return std::none_of(members.begin(), members.end(), [&](const auto& entry) {
      const std::string_view keyword = context.keyword(entry.first);
      return keyword == "@value" || (keyword == "@id" && members.size() == 1);
    });
  }

  ContextPtr with_types(const ContextPtr& before, const Json& object) {
    ContextPtr active = before;
    for (const auto& [key, value] : members_of(object)) {
      if (before->keyword(key) != "@type") continue;
      std::vector<std::string_view> types;
      for (const Json& type : each_of(value)) {
        if (type.is_string()) types.emplace_back(text_of(type));
      }
      std::sort(types.begin(), types.end());
      for (const std::string_view type : types) {
        active = contexts_->with_type(active, before->find(type), false);
      }
    }
    return active;
  }

  Shape expand_object(const ContextPtr& outer, const Position& at, const Json& object, Items& out) {
    const bool reverts = outer->previous && !at.keeps_context && begins_a_node(*outer, object);
    ContextPtr active =
        contexts_->with_property(reverts ? outer->previous : outer, find(*outer, at.key));
    if (const Json* const local = member(object, "@context")) {
      try {
        active = contexts_->with_local(active, *local);
      } catch (Fault& fault) {
        if (fault.place == nullptr) fault.place = local;
        throw;
      }
    }
    // The draft is on the heap to spare the stack, since objects may nest a thousand deep.
    const auto draft = std::make_unique<Draft>();
    draft->item.place = object.empty() ? at.place : &members_of(object).begin()->second;
    draft->for_types = active;
    read_members(with_types(active, object), at, object, *draft);
    return finish(*draft, out);
  }

  void read_members(const ContextPtr& active, const Position& at, const Json& object,
                    Draft& draft) {
    for (const auto& [key, value] : members_of(object)) {
      if (key == "@context") continue;
      const std::string_view keyword = active->keyword(key);
      if (keyword.empty()) {
        read_property(active, key, value, draft.item);
      } else if (at.key == "@reverse") {
        refuse("invalid reverse property map", "@reverse has the keyword " + shown(key), &value);
      } else if (keyword == "@nest") {
        read_nested(active, key, value, draft);
      } else {
        if (keyword == "@graph" && &object == record_) {
          in_graph_ = active->previous ? active->previous : active;
        }
        read_keyword(active, at, keyword, value, draft);
      }
    }
  }

  void read_nested(const ContextPtr& outer, const std::string& key, const Json& value,
                   Draft& draft) {
    const ContextPtr active = contexts_->with_property(outer, outer->find(key));
    for (const Json& nested : each_of(value)) {
      if (!nested.is_object() ||
          std::any_of(members_of(nested).begin(), members_of(nested).end(), [&](const auto& entry) {
            return active->keyword(entry.first) == "@value";
          })) {
        refuse("invalid @nest value", shown(key) + " takes objects of properties", &value);
      }
      if (const Json* const local = member(nested, "@context")) {
        pending_->drop(dropped::misplaced_keyword, local, "@context");
      }
      read_members(active, {key, &value}, nested, draft);
    }
  }

  static const std::string& string_for(std::string_view keyword, const Json& value,
                                       std::string_view code) {
    if (!value.is_string()) refuse(code, fmt::format("{} takes a string", keyword), &value);
    return text_of(value);
  }

  /// Notes that an object has the keyword, and says whether the keyword has a meaning in an object.
  bool admit(std::string_view keyword, const Json& value, Draft& draft) {
    static constexpr std::array<std::string_view, 11> meaningful{
        "@id",        "@type",  "@value", "@language", "@graph",  "@included",
        "@direction", "@index", "@list",  "@set",      "@reverse"};
    const auto* const lasting = std::find(meaningful.begin(), meaningful.end(), keyword);
    if (lasting == meaningful.end()) {
      pending_->drop(dropped::misplaced_keyword, &value, keyword);
      return false;
    }
    if (!draft.has(keyword)) {
      draft.keywords.push_back(*lasting);
    } else if (keyword != "@type" && keyword != "@included") {
      refuse("colliding keywords", fmt::format("an object has {} twice", keyword), &value);
    }
    return true;
  }

  void read_keyword(const ContextPtr& active, const Position& at, std::string_view keyword,
                    const Json& value, Draft& draft) {
    if (!admit(keyword, value, draft)) return;
    Item& item = draft.item;
    if (keyword == "@graph") {
      item.is_graph = true;
      expand(active, {"", &value}, value, item.items);
    } else if (keyword == "@list") {
      expand(active, {at.key, &value}, value, item.items);
    } else if (keyword == "@set") {
      draft.set = expand(active, {at.key, &value}, value, item.items);
    } else if (keyword == "@included") {
      const std::size_t first = item.included.size();
      expand(active, {"", &value}, value, item.included);
      for (std::size_t i = first; i < item.included.size(); ++i) {
        if (item.included[i].kind != Item::Kind::node) {
          refuse("invalid @included value", "it takes only nodes", &value);
        }
      }
    } else if (keyword == "@reverse") {
      read_reverse(active, value, item);
    } else {
      read_plain_keyword(*active, keyword, value, draft);
    }
  }

  void read_plain_keyword(const Context& active, std::string_view keyword, const Json& value,
                          Draft& draft) {
    Item& item = draft.item;
    if (keyword == "@id") {
      item.text =
          iri(active, string_for(keyword, value, "invalid @id value"), Relative::to_base, &value);
      item.place = &value;
    } else if (keyword == "@type") {
      draft.has_type_array = draft.has_type_array || value.is_array();
      for (const Json& type : each_of(value)) {
        if (!type.is_string()) refuse("invalid type value", "@type takes strings", &value);
        item.types.push_back(iri(*draft.for_types, text_of(type), Relative::to_either, &value));
      }
    } else if (keyword == "@value") {
      draft.value = &value;
    } else if (keyword == "@language") {
      item.language = string_for(keyword, value, "invalid language-tagged string");
    } else if (keyword == "@direction") {
      check_direction(value);
      pending_->drop(dropped::direction, &value);
    } else {
      string_for(keyword, value, "invalid @index value");
      pending_->drop(dropped::index, &value);
    }
  }

  void read_reverse(const ContextPtr& active, const Json& value, Item& item) {
    if (!value.is_object()) refuse("invalid @reverse value", "it takes an object", &value);
    Items maps;
    expand_object(active, {"@reverse", &value}, value, maps);
    for (Property& property : maps.front().properties) {
      property.is_reverse = !property.is_reverse;
      if (property.is_reverse) check_reversible(property);
      item.properties.push_back(std::move(property));
    }
  }

  void read_property(const ContextPtr& active, const std::string& key, const Json& value,
                     Item& item) {
    const Definition* const term = active->find(key);
    Property property{iri(*active, key, Relative::to_vocabulary, &value), false, &value, {}};
    if (property.iri.find(':') == std::string::npos) {
      return pending_->drop(term != nullptr ? dropped::null_key : dropped::unmapped_key, &value,
                            key);
    }
    const Container container = term != nullptr ? term->container : Container{};
    Items& values = property.values;
    Shape shape = Shape::many;
    if (term != nullptr && term->type == "@json") {
      values.push_back(literal(value, "@json", &value));
    } else if (value.is_object() && container.language) {
      read_language_map(*active, term, value, values);
    } else if (value.is_object() && (container.index || container.type || container.id)) {
      read_map(active, key, *term, value, values);
    } else {
      shape = expand(active, {key, &value}, value, values);
    }
    if (shape == Shape::nothing) return;
    if (container.list && (shape == Shape::many || values.front().kind != Item::Kind::list)) {
      wrap(values, 0, Item::Kind::list, &value);
    }
    if (container.graph && !container.id && !container.index) {
      for (Item& inner : values) put_in_graph(inner);
    }
    property.is_reverse = term != nullptr && term->is_reverse;
    if (property.is_reverse) check_reversible(property);
    item.properties.push_back(std::move(property));
  }

  void read_language_map(const Context& active, const Definition* term, const Json& map,
                         Items& out) {
    for (const auto& [language, texts] : members_of(map)) {
      for (const Json& text : each_of(texts)) {
        if (text.is_null()) continue;
        if (!text.is_string()) {
          refuse("invalid language map value", shown(language) + " takes strings", &texts);
        }
        out.push_back(literal(text, "", &texts));
        if (active.keyword(language) != "@none") out.back().language = counted(language, &texts);
        note_direction(active, term, &texts);
      }
    }
  }

  void read_map(const ContextPtr& active, const std::string& key, const Definition& term,
                const Json& map, Items& out) {
    const Container& container = term.container;
    const ContextPtr& outer = !container.index && active->previous ? active->previous : active;
    for (const auto& [index, value] : members_of(map)) {
      const ContextPtr inner =
          container.type ? contexts_->with_type(outer, outer->find(index), true) : outer;
      const std::size_t first = out.size();
      expand(inner, {key, &value, true}, value, out);
      for (Item& item : std::span{out}.subspan(first)) {
        if (container.graph && (!item.is_graph || item.is_described())) put_in_graph(item);
        if (active->keyword(index) != "@none") add_index(*active, term, index, &value, item);
      }
    }
  }

  /// Gives an item the property, type or id that its key in a map stands for.
  void add_index(const Context& active, const Definition& term, const std::string& index,
                 Place place, Item& item) {
    const bool is_node = item.kind == Item::Kind::node;
    if (!term.index.empty()) {
      if (!is_node) {
        refuse("invalid value object", "a value cannot have the property " + shown(term.index),
               place);
      }
      Property property{iri(active, term.index, Relative::to_vocabulary, place), false, place, {}};
      property.values.push_back(scalar(active, {term.index, place}, Json(index)));
      item.properties.push_back(std::move(property));
    } else if (is_node && term.container.type) {
      item.types.push_back(iri(active, index, Relative::to_either, place));
    } else if (is_node && term.container.id && !item.text) {
      item.text = iri(active, index, Relative::to_base, place);
    } else if (!term.container.id || item.text != active.expand(index, Relative::to_base)) {
      pending_->drop(dropped::index, place);
    }
  }

  Shape finish(Draft& draft, Items& out) {
    Item& item = draft.item;
    if (draft.value != nullptr) return finish_value(draft, out);
    if (draft.has("@list") || draft.has("@set")) {
      if (!draft.has_only({"@list", "@index"}) && !draft.has_only({"@set", "@index"})) {
        refuse("invalid set or list object", "only @index can stand beside @list or @set",
               item.place);
      }
      if (draft.has("@set")) {
        std::move(item.items.begin(), item.items.end(), std::back_inserter(out));
        return draft.set;
      }
      item.kind = Item::Kind::list;
    } else if (item.language) {
      pending_->drop(dropped::misplaced_keyword, item.place, "@language");
      if (draft.has_only({"@language"})) return Shape::nothing;
    }
    out.push_back(std::move(item));
    return Shape::one;
  }

  Shape finish_value(Draft& draft, Items& out) {
    const Json& value = *draft.value;
    Item& item = draft.item;
    if (!draft.has_only({"@value", "@index", "@type"}) &&
        !draft.has_only({"@value", "@index", "@language", "@direction"})) {
      refuse("invalid value object",
             "@value takes either @type or @language beside it, and no property", &value);
    }
    const std::string type = item.types.empty() ? "" : item.types.front();
    if (type != "@json") {
      if (value.is_null()) return Shape::nothing;
      if (value.is_structured()) {
        refuse("invalid value object value", "@value takes a string, a number or a boolean",
               &value);
      }
      if (item.language && !value.is_string()) {
        refuse("invalid language-tagged value", "only a string can have a @language", &value);
      }
      if (draft.has("@type")) check_datatype(draft, type);
    }
    out.push_back(literal(value, type, &value));
    out.back().language = std::move(item.language);
    return Shape::one;
  }

  void check_datatype(const Draft& draft, const std::string& type) const {
    if (draft.has_type_array || draft.item.types.size() != 1 || !is_absolute(type)) {
      refuse("invalid typed value", "the @type of a value is one absolute IRI", draft.value);
    }
    if (!repairs_ && !std::all_of(type.begin(), type.end(), fits_in_iri)) {
      Fault fault{"invalid typed value: no IRI has the characters of " + shown(type), draft.value};
      fault.hint = repair_helps;
      throw Fault{fault};
    }
  }

  const Json* record_;
  Contexts* contexts_;
  PendingReport* pending_;
  bool repairs_;
  ContextPtr in_graph_;
  std::size_t size_ = 0;
};

}  // namespace

Expanded expand(const Json& record, const ContextPtr& active, bool has_own_context,
                Contexts& contexts, PendingReport& pending, bool repairs) {
  Expander expander{record, contexts, pending, repairs};
  Items items;
  expander.expand(active, {"", nullptr, has_own_context}, record, items);
  return {std::move(items), expander.in_graph()};
}

}  // namespace rdfsum::jsonld
