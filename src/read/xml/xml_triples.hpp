#pragma once

#include <raptor2.h>

#include <array>
#include <exception>
#include <string>
#include <vector>

#include "base/handle.hpp"
#include "read/document.hpp"
#include "read/xml/xml_guard.hpp"
#include "read/xml/xml_outline.hpp"

namespace rdfsum {

/// Has Raptor find the triples in an outline, and hands them on.
class XmlTriples {
 public:
  /// `guard` says where errors are.
  XmlTriples(const Document& document, const XmlGuard& guard);
  XmlTriples(const XmlTriples&) = delete;
  XmlTriples& operator=(const XmlTriples&) = delete;
  ~XmlTriples() = default;

  /// Takes node elements. Writing to it may throw XmlFault.
  XmlOutline& outline() { return outline_; }

  /// Takes a triple that is not in the outline.
  void add(std::string_view subject, std::string_view property, std::string_view object);

  /// Keeps back the triples of the next top-level element, until `release` or `discard`.
  void hold() { holding_ = true; }
  /// Says that a top-level element has ended.
  void release();
  /// Forgets the element that is held, however much of it has been written.
  void discard();
  void finish();

 private:
  template <class Work>
  static void guarded(void* self, const Work& work);
  static void on_message(void* self, raptor_log_message* message);
  static unsigned char* name_blank(void* self, unsigned char* written);
  static void on_statement(void* self, raptor_statement* statement);

  void start();
  void parse(std::string_view outline);
  void check(int status) const;
  [[nodiscard]] std::string term(const raptor_term& term) const;
  [[nodiscard]] XmlFault fault(std::string_view cause, const raptor_locator* at = nullptr) const;

  const Document* document_;
  const XmlGuard* guard_;
  XmlOutline outline_{[this](std::string_view piece) { parse(piece); }};
  Batcher batcher_;
  bool holding_ = false;
  std::vector<std::array<std::string, 3>> held_;
  std::exception_ptr failure_;
  std::uint64_t blanks_ = 0;
  Handle<raptor_world, raptor_free_world> world_{raptor_new_world()};
  /// Null until there is something to parse.
  Handle<raptor_parser, raptor_free_parser> parser_;
};

}  // namespace rdfsum
