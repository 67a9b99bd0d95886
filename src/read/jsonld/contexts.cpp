#include "read/jsonld/contexts.hpp"

#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "read/bytes/url.hpp"
#include "read/jsonld/canonical.hpp"
#include "read/jsonld/definitions.hpp"
#include "read/jsonld/json.hpp"
#include "read/jsonld/keywords.hpp"
#include "read/jsonld/values.hpp"

namespace rdfsum::jsonld {
namespace {

constexpr std::size_t max_work = 1'000'000;
constexpr std::size_t max_known_size = 100'000;
constexpr std::size_t bytes_a_term = 256;
constexpr std::size_t max_prefixes = 1000;

std::string resolved(const std::string& base, const std::string& reference) {
  return base.empty() ? reference : resolve_iri(base, reference);
}

std::size_t size_of(const Nullable& text) { return text ? text->size() : 0; }

std::size_t size_of_settings(const Context& context) {
  return size_of(context.base) + size_of(context.vocabulary) + size_of(context.language);
}

const Json& context_in(const RemoteContexts::Loaded& loaded) {
  const Json* const context = member(*loaded.document, "@context");
  if (context == nullptr) {
    refuse("invalid remote context", shown(without_secrets(loaded.url)) + " has no @context",
           nullptr);
  }
  return *context;
}

Nullable nullable(const Json& value, std::string_view code, std::string_view key) {
  if (value.is_null()) return std::nullopt;
  if (!value.is_string()) refuse(code, fmt::format("{} takes a string or null", key), &value);
  return text_of(value);
}

void read_settings(Context& context, const Json& local, bool is_remote) {
  if (const Json* const value = member(local, "@base"); value != nullptr && !is_remote) {
    Nullable base = nullable(*value, "invalid base IRI", "@base");
    if (base && !is_absolute(*base)) {
      if (!context.base) throw Fault{std::string{relative_iri}, value};
      base = resolve_iri(*context.base, *base);
      if (base->size() > max_base_size) throw Fault{std::string{base_too_long}, value};
    }
    context.base = std::move(base);
  }
  if (const Json* const value = member(local, "@vocab")) {
    Nullable vocabulary = nullable(*value, "invalid vocab mapping", "@vocab");
    if (vocabulary) {
      vocabulary = context.expand(*vocabulary, Context::Relative::to_either);
      if (!vocabulary || is_keyword(*vocabulary)) {
        refuse("invalid vocab mapping", "@vocab takes an IRI", value);
      }
    }
    context.vocabulary = std::move(vocabulary);
  }
  if (const Json* const value = member(local, "@language")) {
    context.language = nullable(*value, "invalid default language", "@language");
  }
  if (const Json* const value = member(local, "@direction")) {
    check_direction(*value);
    context.direction = nullable(*value, "invalid base direction", "@direction");
  }
  if (const Json* const value = member(local, "@propagate");
      value != nullptr && !value->is_boolean()) {
    refuse("invalid @propagate value", "it takes true or false", value);
  }
}

/// Whether Turtle and SPARQL could declare the term as a prefix.
bool is_usual_prefix(const std::string& term, const std::string& iri) {
  const auto fits = [](char c) { return is_letter(c) || is_digit(c) || c == '_' || c == '-'; };
  return is_letter(term.front()) && std::all_of(term.begin(), term.end(), fits) &&
         (iri.ends_with('/') || iri.ends_with('#')) && is_absolute(iri) &&
         std::all_of(iri.begin(), iri.end(), fits_in_iri);
}

}  // namespace

Contexts::Contexts(const Document& document, RemoteContexts& remote)
    : document_{&document}, remote_{&remote} {
  auto initial = std::make_shared<Context>();
  if (!document.base.empty()) initial->base = document.base;
  initial_ = std::move(initial);
}

ContextPtr Contexts::with_local(const ContextPtr& active, const Json& local) {
  return process(active, local, digest(canonical_json(local)), {document_->base});
}

ContextPtr Contexts::with_property(const ContextPtr& active, const Definition* term) {
  if (term == nullptr || !term->context) return active;
  return process(active, *term->context->json, term->context->text,
                 {.url = term->context->url, .overrides_protected = true});
}

ContextPtr Contexts::with_type(const ContextPtr& active, const Definition* term, bool propagates) {
  if (term == nullptr || !term->context) return active;
  return process(active, *term->context->json, term->context->text,
                 {.url = term->context->url, .propagates = propagates});
}

ContextPtr Contexts::process(const ContextPtr& active, const Json& local, const Digest& text,
                             const Step& step) {
  const Digest identity = digest(fmt::format("{:x} {:x} {:x} {:x} {} {} {}", active->identity.low,
                                             active->identity.high, text.low, text.high,
                                             step.overrides_protected, step.propagates, step.url));
  if (const auto found = known_.find(identity); found != known_.end()) return found->second;

  const std::size_t before = work_;
  open_.clear();
  met_.clear();
  auto context = std::make_shared<Context>(Context::on_top_of(active));
  context->identity = identity;
  apply(*context, local, step);
  if (known_size_ > max_known_size) {
    known_.clear();
    known_size_ = 0;
  }
  known_size_ += work_ - before;
  return known_[identity] = std::move(context);
}

void Contexts::charge(std::size_t work) {
  work_ += work;
  if (work_ > max_work) {
    refuse("context overflow", "a record's contexts are over the limit of 1,000,000 definitions",
           nullptr);
  }
}

void Contexts::apply(Context& context, const Json& local, Step step) {
  if (++step.depth > max_context_depth) {
    refuse("context overflow", "contexts are over the limit of 100 levels", nullptr);
  }
  if (const Json* const value = local.is_object() ? member(local, "@propagate") : nullptr;
      value != nullptr && value->is_boolean()) {
    step.propagates = value->get<bool>();
  }
  if (!step.propagates && !context.previous) {
    if (step.depth == 1) {
      context.previous = context.parent;
    } else {
      charge(context.terms.size());
      auto so_far = std::make_shared<Context>(context);
      so_far->identity = digest(to_hex(context.identity));
      context.previous = std::move(so_far);
    }
  }
  charge(1 + size_of_settings(context) / bytes_a_term);
  for (const Json& part : each_of(local)) {
    if (part.is_string()) {
      apply_remote(context, text_of(part), step);
    } else if (part.is_object()) {
      apply_object(context, part, step);
    } else if (!part.is_null()) {
      refuse("invalid local context", "a context is an object, a URL or null", &local);
    } else if (context.protected_terms > 0 && !step.overrides_protected) {
      refuse("invalid context nullification", "null would clear protected terms", &local);
    } else {
      Context cleared = *initial_;
      cleared.identity = context.identity;
      if (!step.propagates) cleared.previous = context.previous;
      context = std::move(cleared);
    }
    charge(1 + size_of_settings(context) / bytes_a_term);
  }
}

const RemoteContexts::Loaded& Contexts::load(const std::string& reference, const Step& step) const {
  const RemoteContexts::Loaded& loaded =
      remote_->load(resolved(step.url, reference), reference, document_->options);
  if (loaded.is_stand_in) {
    Occurrence& met = document_->report.repairs[std::string{repair::schema_org}];
    if (met.count++ == 0) met.first = document_->text.name();
  }
  return loaded;
}

void Contexts::apply_remote(Context& context, const std::string& reference, Step step) {
  const std::string url = resolved(step.url, reference);
  // Scoped contexts may refer to each other in circles, so each is tried only once.
  if (!met_.insert(url).second && step.is_trial) return;
  if (std::find(open_.begin(), open_.end(), url) != open_.end()) {
    refuse("recursive context inclusion", shown(without_secrets(url)) + " includes itself",
           nullptr);
  }
  const RemoteContexts::Loaded& loaded = load(reference, step);
  const Json& local = context_in(loaded);
  step.url = loaded.url;
  step.is_remote = true;
  open_.push_back(url);
  try {
    apply(context, local, step);
  } catch (Fault& fault) {
    if (fault.place != nullptr) {
      fault.mistake.cause += ", in the context " + shown(without_secrets(url));
    }
    fault.place = nullptr;
    throw;
  }
  open_.pop_back();
}

void Contexts::apply_object(Context& context, const Json& local, const Step& step) {
  if (const Json* const version = member(local, "@version");
      version != nullptr && (!version->is_number() || version->get<double>() != 1.1)) {
    refuse("invalid @version value", "it takes the number 1.1", version);
  }
  Json merged;
  if (const Json* const import = member(local, "@import")) {
    if (!import->is_string()) refuse("invalid @import value", "it takes a URL", import);
    const Json& imported = context_in(load(text_of(*import), step));
    if (!imported.is_object()) refuse("invalid remote context", "@import takes one object", import);
    if (member(imported, "@import") != nullptr) {
      refuse("invalid context entry", "an imported context has an @import of its own", import);
    }
    merged = imported;
    for (const auto& [key, value] : members_of(local)) merged[key] = value;
  }
  const Json& whole = merged.is_null() ? local : merged;
  charge(whole.size());
  read_settings(context, whole, step.is_remote);
  define_terms(context, whole,
               {step.url, step.overrides_protected, step.depth,
                [&](const std::string& term, const Definition& definition, int depth) {
                  Step inner = step;
                  inner.depth = depth;
                  check_term(context, term, definition, inner);
                }});
}

void Contexts::check_term(const Context& context, const std::string& term,
                          const Definition& definition, const Step& step) {
  charge((term.size() + size_of(definition.iri) + definition.type.size()) / bytes_a_term);
  Prefixes& prefixes = document_->report.prefixes;
  if (!step.is_trial && definition.is_prefix && definition.iri && prefixes.size() < max_prefixes &&
      is_usual_prefix(term, *definition.iri)) {
    prefixes.emplace(term, *definition.iri);
  }
  if (!definition.context) return;
  // The trial is over before `context` changes again, so it need not own its parent.
  Context trial = Context::on_top_of(ContextPtr{ContextPtr{}, &context});
  try {
    apply(trial, *definition.context->json,
          {step.url, true, true, step.is_remote, true, step.depth});
  } catch (Fault& fault) {
    if (fault.kind == Fault::Kind::record && !step.is_trial) {
      fault.mistake.cause = fmt::format("invalid scoped context of the term {}: {}", shown(term),
                                        fault.mistake.cause);
    }
    throw;
  }
}

}  // namespace rdfsum::jsonld
