#pragma once

#include <span>
#include <tuple>

#include "apimodel/declaration.h"
#include "apimodel/type.h"

// What counts as API in each record. Equality and the hash both walk these, so they cannot differ.

namespace compat::api_fields {

// The parts of a type in which references to `binder` are bound.
template <typename Parts>
struct Scope {
  BinderId binder;
  Parts parts;
};

template <typename... Parts>
auto Within(BinderId binder, const Parts&... parts) {
  return Scope<std::tuple<const Parts&...>>{binder, std::tie(parts...)};
}

template <typename Item>
struct Unordered {
  std::span<const Item> items;
};

template <HasFields Record>
auto Of(const Record& record) {
  return record.Fields();
}

inline auto Of(const Lambda& node) { return Within(node.binder, node.params, node.body); }

inline auto Of(const Method& node) {
  return Within(node.binder, node.clauses, node.params, node.result);
}

inline auto Of(const Refined& node) {
  return std::tuple(node.parent, Within(node.binder, node.refinements));
}

inline auto Of(const MatchCase& node) {
  return Within(node.binder, node.params, node.pattern, node.body);
}

inline auto Of(const Existential& node) { return Within(node.binder, node.params, node.body); }

// Callers can pass a term by name, but not a type.
inline auto Of(const Param& param) {
  const Name name = param.type.Is<Bounds>() ? Name() : param.name;
  return std::tuple(name, param.type, param.flags, param.deprecated_name);
}

inline auto Of(const Access& access) {
  return std::tie(access.kind, access.is_local, access.is_qualified, access.qualifier);
}

inline auto Of(const Annotation& annotation) {
  return std::tie(annotation.type, annotation.arguments);
}

// The steps follow from the code, which the fingerprint stands for.
inline auto Of(const InlineBody& body) { return std::tie(body.fingerprint, body.uses); }

inline auto Of(const Member& member) {
  const std::span inline_body(member.inline_body.get(), member.inline_body ? 1 : 0);
  return std::tuple(std::tie(member.name, member.kind, member.modifiers, member.access, member.type,
                             member.representation, member.target_name, member.annotations),
                    inline_body);
}

// Neither a compiler upgrade nor a statement in the body changes the API.
inline auto Of(const ClassDef& cls) {
  return std::tuple(std::tie(cls.name, cls.is_trait, cls.language, cls.erases_as_scala2),
                    cls.modifiers - Modifiers{Modifier::kInert},
                    std::tie(cls.access, cls.annotations, cls.type_params, cls.parents,
                             cls.self_type, cls.children),
                    Unordered<FullName>{cls.nested}, Unordered<Member>{cls.members});
}

template <typename T>
concept Record = requires(const T& record) { Of(record); };

template <typename T>
concept List = requires(const T& list) { list.begin(); };

}  // namespace compat::api_fields
