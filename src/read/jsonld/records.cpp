#include "read/jsonld/records.hpp"

#include <nlohmann/json.hpp>

#include "read/graph_filter.hpp"

namespace rdfsum::jsonld {

/// Runs `work` with fresh state for one record, and fills in the line of any Fault that it throws.
template <class Work>
auto Records::in_record(std::int64_t line, const Work& work) {
  Json json;
  Layout layout{line};
  contexts_.begin_record();
  pending_.discard();
  try {
    return work(json, layout);
  } catch (Fault& fault) {
    if (fault.mistake.line == 0) fault.mistake.line = layout.line_of(fault.place);
    throw;
  }
}

Records::Records(const Document& document, RemoteContexts& remote)
    : document_{&document},
      contexts_{document, remote},
      pending_{document},
      emitter_{document, pending_},
      outermost_{contexts_.initial()} {
  if (document.context.empty()) return;
  outermost_ = in_record(1, [&](Json& json, Layout& /*layout*/) {
    json = document.context;
    return contexts_.with_local(contexts_.initial(), json);
  });
}

void Records::add(const Piece& piece, const Frame& frame) {
  in_record(piece.line, [&](Json& json, Layout& layout) {
    parse(piece, json, layout);
    const Expanded expanded =
        expand(json, frame.context, false, contexts_, pending_, document_->options.repair);
    for (const Item& item : expanded.items) emitter_.add(item, frame.graph);
    pending_.commit(layout);
  });
}

ContextPtr Records::context_of(const Head& head) {
  if (!head.context) return outermost_;
  const Piece& piece = *head.context;
  const bool same_place = piece.line == last_text_.line && piece.column == last_text_.column;
  if (same_place && last_fault_) throw Fault{*last_fault_};
  if (same_place || (!last_fault_ && piece.text == last_text_.text)) {
    last_text_.line = piece.line;
    last_text_.column = piece.column;
    return last_context_;
  }
  last_text_ = piece;
  last_fault_.reset();
  try {
    return last_context_ = in_record(piece.line, [&](Json& json, Layout& layout) {
             parse(piece, json, layout);
             ContextPtr context = contexts_.with_local(outermost_, json);
             pending_.commit(layout);
             return context;
           });
  } catch (const Fault& fault) {
    last_fault_ = fault;
    throw;
  }
}

bool Records::is_graph_key(const Head& head, const std::string& key) {
  try {
    return key == "@graph" || context_of(head)->keyword(key) == "@graph";
  } catch (const Fault& fault) {
    // The fault is thrown again once the end of the record has been found.
    if (fault.kind != Fault::Kind::record) throw;
    return false;
  }
}

Expanded Records::expand_head(const Head& head, Json& object, Layout& layout) {
  const ContextPtr context = context_of(head);
  object = Json::object();
  for (const auto& [key, value] : head.members) {
    parse(value, layout.add_key(object, key, value.line), layout);
  }
  if (!head.graph_key.empty()) object.emplace(head.graph_key, Json::array());
  Expanded expanded = expand(object, context, true, contexts_, pending_, document_->options.repair);
  if (!head.graph_key.empty() && !expanded.in_graph) {
    throw Fault{shown(head.graph_key) + " stands for @graph, and then for something else"};
  }
  return expanded;
}

Frame Records::add(const Head& head) {
  return in_record(head.line, [&](Json& json, Layout& layout) {
    const Expanded expanded = expand_head(head, json, layout);
    Frame frame{expanded.in_graph, default_graph()};
    for (const Item& item : expanded.items) {
      if (head.is_document && expanded.in_graph && !item.text && !item.is_described()) {
        for (const Item& inner : item.items) emitter_.add(inner, default_graph());
      } else {
        frame.graph = emitter_.add(item, default_graph());
      }
    }
    pending_.commit(layout);
    return frame;
  });
}

std::optional<Frame> Records::foresee(const Head& head) {
  if (!head.context) return std::nullopt;
  return in_record(head.line, [&](Json& json, Layout& layout) -> std::optional<Frame> {
    const Expanded expanded = expand_head(head, json, layout);
    const Item& node = expanded.items.front();
    if (node.text) return Frame{expanded.in_graph, emitter_.resource(*node.text, node.place)};
    if (!wanted_graphs(document_->options).empty()) return std::nullopt;
    return Frame{expanded.in_graph, default_graph()};
  });
}

}  // namespace rdfsum::jsonld
