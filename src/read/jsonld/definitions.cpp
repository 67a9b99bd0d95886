#include "read/jsonld/definitions.hpp"

#include "base/text.hpp"
#include "rdf/iri.hpp"
#include "read/jsonld/canonical.hpp"
#include "read/jsonld/json.hpp"
#include "read/jsonld/keywords.hpp"
#include "read/jsonld/values.hpp"

namespace rdfsum::jsonld {
namespace {

bool is_among(std::string_view text, std::initializer_list<std::string_view> texts) {
  return std::find(texts.begin(), texts.end(), text) != texts.end();
}

bool is_setting(std::string_view key) {
  return is_among(key, {"@base", "@direction", "@import", "@language", "@propagate", "@protected",
                        "@version", "@vocab"});
}

bool names_a_resource(const Nullable& iri) {
  return iri && (is_absolute(*iri) || is_blank_label(*iri));
}

std::optional<Container> container_of(const Json& value) {
  Container container;
  const std::array<std::pair<std::string_view, bool*>, 7> flags{{{"@graph", &container.graph},
                                                                 {"@id", &container.id},
                                                                 {"@index", &container.index},
                                                                 {"@language", &container.language},
                                                                 {"@list", &container.list},
                                                                 {"@set", &container.set},
                                                                 {"@type", &container.type}}};
  int kinds = 0;
  for (const Json& word : each_of(value)) {
    const auto* const flag = std::find_if(
        flags.begin(), flags.end(), [&](const auto& entry) { return is_text(word, entry.first); });
    if (flag == flags.end()) return std::nullopt;
    *flag->second = true;
    if (flag->first != "@set") ++kinds;
  }
  const int most = container.graph && (container.id || container.index) ? 2 : 1;
  if (kinds > most || (container.list && container.set)) return std::nullopt;
  return container;
}

/// One term, as its context writes it.
struct Written {
  const std::string& term;
  const Json& value;

  /// A plain string or null stands for an object with only `@id`.
  [[nodiscard]] const Json* operator[](std::string_view key) const {
    if (value.is_object()) return member(value, key);
    return key == "@id" ? &value : nullptr;
  }

  [[noreturn]] void fail(std::string_view code, std::string_view what) const {
    refuse(code, fmt::format("the term {} {}", shown(term), what), &value);
  }

  [[nodiscard]] const std::string& text(std::string_view key, std::string_view code) const {
    const Json& entry = *(*this)[key];
    if (!entry.is_string()) fail(code, fmt::format("needs a string for {}", key));
    return text_of(entry);
  }

  [[nodiscard]] bool flag(std::string_view key, bool otherwise) const {
    const Json* const entry = (*this)[key];
    if (entry == nullptr) return otherwise;
    if (!entry->is_boolean()) {
      fail(fmt::format("invalid {} value", key), fmt::format("needs true or false for {}", key));
    }
    return entry->get<bool>();
  }
};

void check_form(const Written& written) {
  const auto& [term, value] = written;
  if (term.empty()) written.fail("invalid term definition", "is empty");
  const auto has_only = [&](std::initializer_list<std::string_view> keys) {
    const Json::object_t& members = members_of(written.value);
    return std::all_of(members.begin(), members.end(),
                       [&](const auto& entry) { return is_among(entry.first, keys); });
  };
  if (is_keyword(term)) {
    const Json* const container = written["@container"];
    if (term != "@type" || !value.is_object() || value.empty() ||
        !has_only({"@container", "@protected"}) ||
        (container != nullptr && !is_text(*container, "@set"))) {
      written.fail("keyword redefinition", "is a keyword");
    }
  }
  if (value.is_null() || value.is_string()) return;
  if (!value.is_object()) written.fail("invalid term definition", "needs a string or an object");
  if (!has_only({"@id", "@reverse", "@container", "@context", "@direction", "@index", "@language",
                 "@nest", "@prefix", "@protected", "@type"})) {
    written.fail("invalid term definition", "has a key that definitions do not take");
  }
}

void read_container(const Written& written, Definition& definition) {
  const Json* const value = written["@container"];
  if (value == nullptr || (value->is_null() && definition.is_reverse)) return;
  const auto container = container_of(*value);
  if (definition.is_reverse &&
      (!container || *container != Container{.index = container->index, .set = container->set})) {
    written.fail("invalid reverse property", "can have only @set or @index as its container");
  }
  if (!container) written.fail("invalid container mapping", "has no such container");
  definition.container = *container;
  if (!container->type) return;
  if (definition.type.empty()) definition.type = "@id";
  if (!is_among(definition.type, {"@id", "@vocab"})) {
    written.fail("invalid type mapping", "is a map by types, whose values are nodes");
  }
}

void read_options(const Written& written, Definition& definition) {
  if (const Json* const language = written["@language"];
      language != nullptr && written["@type"] == nullptr) {
    definition.language.emplace();
    if (!language->is_null()) {
      definition.language.emplace(written.text("@language", "invalid language mapping"));
    }
  }
  if (const Json* const direction = written["@direction"];
      direction != nullptr && written["@type"] == nullptr) {
    check_direction(*direction);
    definition.direction.emplace(direction->is_null() ? Nullable{} : text_of(*direction));
  }
  if (written["@nest"] != nullptr) {
    definition.nest = written.text("@nest", "invalid @nest value");
    if (is_keyword(definition.nest) && definition.nest != "@nest") {
      written.fail("invalid @nest value", "nests under a keyword");
    }
  }
  if (written["@prefix"] != nullptr) {
    definition.is_prefix = written.flag("@prefix", false);
    if (written.term.find_first_of(":/") != nowhere ||
        (definition.is_prefix && is_keyword(definition.iri.value_or("")))) {
      written.fail("invalid term definition", "cannot be a prefix");
    }
  }
}

class Definer {
 public:
  Definer(Context& context, const Json& local, const Defining& defining)
      : context_{&context}, local_{&local}, defining_{&defining}, depth_{defining.depth} {
    if (const Json* const value = member(local, "@protected")) {
      if (!value->is_boolean()) refuse("invalid @protected value", "it takes true or false", value);
      protects_ = value->get<bool>();
    }
  }

  /// Does nothing unless the local context has the term, and it is still to be defined.
  void define(std::string_view term) {
    const auto entry = members_of(*local_).find(term);
    if (entry == members_of(*local_).end() || is_setting(term)) return;
    const Written written{entry->first, entry->second};
    if (const auto [state, fresh] = done_.try_emplace(written.term, false); !fresh) {
      if (!state->second) written.fail("cyclic IRI mapping", "is defined by itself");
      return;
    }
    if (++depth_ > max_context_depth) {
      written.fail("context overflow", "is over the limit of 100 levels of terms and contexts");
    }
    if (is_keyword(term) || !has_keyword_form(term)) replace(written);
    --depth_;
    done_[written.term] = true;
  }

 private:
  void replace(const Written& written) {
    check_form(written);
    std::optional<Definition> kept;
    if (const Definition* const old = context_->find(written.term)) {
      if (old->is_protected && !defining_->overrides_protected) kept = *old;
      context_->set(written.term, std::nullopt);
    }
    std::optional<Definition> definition = read(written);
    if (definition) defining_->check(written.term, *definition, depth_);
    if (kept && definition) {
      definition->is_protected = true;
      if (definition != kept) written.fail("protected term redefinition", "is protected");
    }
    context_->set(written.term, kept ? std::move(kept) : std::move(definition));
  }

  Nullable expand(std::string_view text) {
    if (!has_keyword_form(text)) define(text);
    if (const auto prefix = prefix_of(text); prefix && context_->find(text) == nullptr) {
      define(*prefix);
    }
    return context_->expand(text, Context::Relative::to_vocabulary);
  }

  /// Gives `nullopt` if the term stands for a word that the standard reserves for future keywords.
  std::optional<Definition> read(const Written& written) {
    Definition definition;
    definition.is_protected = written.flag("@protected", protects_);
    if (written["@type"] != nullptr) {
      definition.type = expand(written.text("@type", "invalid type mapping")).value_or("");
      if (!is_absolute(definition.type) &&
          !is_among(definition.type, {"@id", "@json", "@none", "@vocab"})) {
        written.fail("invalid type mapping", "has a @type that is not an absolute IRI");
      }
    }
    const Json* const id = written["@id"];
    if (written["@reverse"] != nullptr) {
      if (!read_reverse(written, definition)) return std::nullopt;
    } else if (id == nullptr || is_text(*id, written.term)) {
      definition.iri = implied_iri(written);
    } else if (!id->is_null() && !read_id(written, definition)) {
      return std::nullopt;
    }
    read_container(written, definition);
    if (written["@index"] != nullptr) {
      definition.index = written.text("@index", "invalid term definition");
      if (!definition.container.index || !is_absolute(expand(definition.index).value_or(""))) {
        written.fail("invalid term definition", "needs an @index container and a property for it");
      }
    }
    if (const Json* const scoped = written["@context"]) {
      definition.context = {std::make_shared<const Json>(*scoped), defining_->url,
                            digest(canonical_json(*scoped))};
    }
    read_options(written, definition);
    return definition;
  }

  bool read_reverse(const Written& written, Definition& definition) {
    if (written["@id"] != nullptr || written["@nest"] != nullptr) {
      written.fail("invalid reverse property", "has @id or @nest beside @reverse");
    }
    const std::string& reverse = written.text("@reverse", "invalid IRI mapping");
    if (has_keyword_form(reverse)) return false;
    definition.iri = expand(reverse);
    definition.is_reverse = true;
    if (!names_a_resource(definition.iri)) {
      written.fail("invalid IRI mapping", "does not reverse an absolute IRI");
    }
    return true;
  }

  bool read_id(const Written& written, Definition& definition) {
    const std::string& term = written.term;
    const std::string& id = written.text("@id", "invalid IRI mapping");
    if (has_keyword_form(id) && !is_keyword(id)) return false;
    const std::string iri = expand(id).value_or("");
    if (!names_a_resource(iri) && !is_keyword(iri)) {
      written.fail("invalid IRI mapping", "does not stand for an absolute IRI");
    }
    if (iri == "@context") written.fail("invalid keyword alias", "stands for @context");
    if (term.find(':', 1) < term.size() - 1 || term.find('/') != nowhere) {
      done_[term] = true;
      if (expand(term) != iri) {
        written.fail("invalid IRI mapping", "is one IRI, and stands for another");
      }
    } else if (written.value.is_string() && term.find(':') == nowhere) {
      definition.is_prefix =
          is_blank_label(iri) || std::string_view{":/?#[]@"}.find(iri.back()) != nowhere;
    }
    definition.iri = iri;
    return true;
  }

  std::string implied_iri(const Written& written) {
    const std::string& term = written.term;
    if (const auto prefix = prefix_of(term)) {
      define(*prefix);
      const Definition* const known = context_->find(*prefix);
      if (known != nullptr && known->iri) return *known->iri + term.substr(prefix->size() + 1);
    }
    if (term.find(':', 1) != nowhere || term == "@type") return term;
    if (!context_->vocabulary) written.fail("invalid IRI mapping", "has neither @id nor a @vocab");
    return *context_->vocabulary + term;
  }

  Context* context_;
  const Json* local_;
  const Defining* defining_;
  int depth_;
  bool protects_ = false;
  /// A term maps to false while it is being defined, and to true afterwards.
  std::unordered_map<std::string_view, bool> done_;
};

}  // namespace

void define_terms(Context& context, const Json& local, const Defining& defining) {
  Definer definer{context, local, defining};
  for (const auto& [term, value] : members_of(local)) definer.define(term);
}

}  // namespace rdfsum::jsonld
