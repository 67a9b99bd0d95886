#pragma once

#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "read/document.hpp"
#include "read/jsonld/context.hpp"
#include "read/jsonld/remote_contexts.hpp"

namespace rdfsum::jsonld {

/// Processes the contexts of one file, and remembers the results, as records repeat them.
/// Its functions throw a Fault.
class Contexts {
 public:
  Contexts(const Document& document, RemoteContexts& remote);

  [[nodiscard]] const ContextPtr& initial() const { return initial_; }

  /// Gives the context that results from applying the value of a `@context` key.
  ContextPtr with_local(const ContextPtr& active, const Json& local);
  /// These two apply a term's scoped context, if it has one. `term` may be null.
  ContextPtr with_property(const ContextPtr& active, const Definition* term);
  ContextPtr with_type(const ContextPtr& active, const Definition* term, bool propagates);

  /// Resets the count of work, whose limit applies to each record.
  void begin_record() { work_ = 0; }

 private:
  struct Step {
    std::string url;
    bool overrides_protected = false;
    bool propagates = true;
    bool is_remote = false;
    /// Whether the step only checks that a scoped context is valid.
    bool is_trial = false;
    int depth = 0;
  };

  ContextPtr process(const ContextPtr& active, const Json& local, const Digest& text,
                     const Step& step);
  void apply(Context& context, const Json& local, Step step);
  void apply_remote(Context& context, const std::string& reference, Step step);
  void apply_object(Context& context, const Json& local, const Step& step);
  void check_term(const Context& context, const std::string& term, const Definition& definition,
                  const Step& step);
  [[nodiscard]] const RemoteContexts::Loaded& load(const std::string& reference,
                                                   const Step& step) const;
  void charge(std::size_t work);

  const Document* document_;
  RemoteContexts* remote_;
  ContextPtr initial_;
  std::unordered_map<Digest, ContextPtr, DigestHash> known_;
  /// Both are counted in terms. A long text counts as one term for each `bytes_a_term` bytes.
  std::size_t work_ = 0;
  std::size_t known_size_ = 0;
  /// The URLs of the contexts that are being applied, and of all those applied since `process`
  /// began.
  std::vector<std::string> open_;
  std::set<std::string> met_;
};

}  // namespace rdfsum::jsonld
