#include "apimodel/substitution.h"

#include <algorithm>
#include <optional>
#include <tuple>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"

namespace compat {
namespace {

template <typename Node>
concept BinderNode = requires(const Node& node) { node.params; } || std::same_as<Node, Refined>;

// A copy of a field, with its types rewritten. A list comes back in storage of its own.
template <typename Field, typename Map>
auto MappedField(const Field& field, Map& map) {
  if constexpr (std::same_as<Field, Type>) {
    return field ? map(field) : field;
  } else if constexpr (HasFields<Field>) {
    return std::apply([&](const auto&... part) { return Field{MappedField(part, map)...}; },
                      field.Fields());
  } else if constexpr (requires { field.begin(); }) {
    absl::InlinedVector<typename Field::value_type, 6> items;
    for (const auto& item : field) items.push_back(MappedField(item, map));
    return items;
  } else {
    return field;
  }
}

class Rewriter {
 public:
  explicit Rewriter(TypeMap rule) : rule_(rule) {}

  Type Visit(Type type) {
    if (++visits_ <= kVisitsWithoutCache) return VisitAnew(type);
    if (const auto known = done_.find(type); known != done_.end()) return known->second;
    const Type result = VisitAnew(type);
    done_.emplace(type, result);
    return result;
  }

 private:
  // Nearly all types are so small that a cache would cost more than it saves.
  static constexpr size_t kVisitsWithoutCache = 64;

  Type VisitAnew(Type type) {
    if (const Type replacement = rule_(type)) return replacement;
    return MapChildren(type, [this](Type child) { return Visit(child); });
  }

  TypeMap rule_;
  size_t visits_ = 0;
  absl::flat_hash_map<Type, Type> done_;
};

std::optional<BinderId> DeclaredBinderId(Type type) {
  return type.Visit([]<typename Node>(const Node& node) -> std::optional<BinderId> {
    if constexpr (BinderNode<Node>) return node.binder;
    return std::nullopt;
  });
}

Type WithBinderId(Type binder, BinderId id) {
  return binder.Visit([&]<typename Node>(Node node) {
    if constexpr (BinderNode<Node>) node.binder = id;
    return Type::Of(node);
  });
}

// Whether `type` can hold a FreeParam of `binder`, which is deeper than the binder itself.
bool MayHoldParamOf(Type type, Type binder) { return type.depth() > binder.depth(); }

// An id for `binder` that no binder in its rewritten parts would shadow; `wanted` if possible.
BinderId UnshadowedId(std::span<const Type> parts, Type binder, BinderId wanted) {
  bool is_taken = false;
  BinderId highest = wanted;
  for (const Type part : parts) {
    Rewrite(part, [&](Type inner) {
      if (!MayHoldParamOf(inner, binder)) return inner;
      if (const std::optional<BinderId> id = DeclaredBinderId(inner)) {
        is_taken |= *id == wanted;
        highest = std::max(highest, *id);
      }
      return Type();
    });
  }
  return is_taken ? highest + 1 : wanted;
}

Type ClosePart(Type part, Type binder, BinderId id) {
  return Rewrite(part, [&](Type inner) {
    if (!MayHoldParamOf(inner, binder)) return inner;
    const auto* free = inner.As<FreeParam>();
    return free != nullptr && free->binder == binder ? Type::Of(ParamRef{id, free->index}) : Type();
  });
}

}  // namespace

Type MapChildren(Type type, TypeMap rewrite) {
  if (type.depth() == 0 || type.Is<FreeParam>()) return type;
  bool changed = false;
  auto map = [&](Type child) {
    const Type result = rewrite(child);
    changed |= result != child;
    return result;
  };
  return type.Visit([&]<typename Node>(const Node& node) {
    const auto intern = [&](const Node& mapped) { return changed ? Type::Of(mapped) : type; };
    return std::apply(
        [&](const auto&... field) { return intern(Node{MappedField(field, map)...}); },
        node.Fields());
  });
}

Type Rewrite(Type type, TypeMap rule) { return type ? Rewriter(rule).Visit(type) : type; }

std::span<const Param> ParamsOf(Type binder) {
  if (!binder) return {};
  return binder.Visit([](const auto& node) -> std::span<const Param> {
    if constexpr (requires { node.params; }) return node.params;
    return {};
  });
}

bool IsBinder(Type type) { return type && DeclaredBinderId(type).has_value(); }

BinderId BinderIdOf(Type binder) { return DeclaredBinderId(binder).value_or(0); }

Type Substitute(Type part, BinderId binder, std::span<const Type> arguments) {
  if (!part.MentionsParams()) return part;
  return Rewrite(part, [&](Type type) {
    if (!type.MentionsParams()) return type;
    if (const auto* ref = type.As<ParamRef>()) {
      return ref->binder == binder && ref->index < arguments.size() ? arguments[ref->index] : type;
    }
    if (DeclaredBinderId(type) != binder) return Type();
    // It shadows the binder, but a refinement's parent stands outside the braces.
    const auto* refined = type.As<Refined>();
    if (refined == nullptr) return type;
    const Type parent = Substitute(refined->parent, binder, arguments);
    return Type::Of(Refined{binder, parent, refined->refinements});
  });
}

std::vector<Type> Open(Type binder, uint32_t nonce) {
  std::vector<Type> params(binder.Is<Refined>() ? 1 : ParamsOf(binder).size());
  for (uint32_t i = 0; i < params.size(); ++i) params[i] = Type::Of(FreeParam{binder, i, nonce});
  return params;
}

Param ParamOf(const FreeParam& free) {
  if (free.binder.Is<Refined>()) return {.name = Name("this"), .type = free.binder};
  Param param = ParamsOf(free.binder)[free.index];
  if (param.type.MentionsParams()) {
    param.type = Substitute(param.type, BinderIdOf(free.binder), Open(free.binder, free.nonce));
  }
  return param;
}

Type MapOpened(Type binder, TypeMap rewrite) {
  if (!binder.MentionsParams()) return MapChildren(binder, rewrite);
  const BinderId old_id = BinderIdOf(binder);
  const std::vector<Type> params = Open(binder);
  absl::InlinedVector<Type, 8> parts;
  ForEachChild(binder,
               [&](Type part) { parts.push_back(rewrite(Substitute(part, old_id, params))); });

  const BinderId id = UnshadowedId(parts, binder, old_id);
  size_t next = 0;
  const Type closed =
      MapChildren(binder, [&](Type) { return ClosePart(parts[next++], binder, id); });
  return id == old_id ? closed : WithBinderId(closed, id);
}

bool Mentions(Type type, Type wanted) {
  bool found = false;
  Rewrite(type, [&](Type part) {
    found |= part == wanted;
    return found || part.depth() <= wanted.depth() ? part : Type();
  });
  return found;
}

}  // namespace compat
