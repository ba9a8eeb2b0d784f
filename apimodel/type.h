#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <tuple>
#include <utility>
#include <variant>

#include "apimodel/name.h"
#include "support/enum_set.h"

// Types are interned trees that mention declarations only by name. So a type has no cycle, belongs
// to no version of a library, and takes its meaning from the Universe that it is looked up in.

namespace compat {

struct TypeNode;

// A handle to an interned type. Equal handles are the same tree; for equality modulo
// type-parameter ids see equality.h. The default value is "no type".
class Type {
 public:
  constexpr Type() = default;

  // Interns a node. Its lists are copied, so they may point at temporaries.
  template <typename Node>
  static Type Of(const Node& node);

  template <typename Node>
  const Node* As() const;
  template <typename Node>
  bool Is() const {
    return As<Node>() != nullptr;
  }
  // Calls `visitor` with the node. Requires a type.
  template <typename Visitor>
  decltype(auto) Visit(Visitor&& visitor) const;

  // Whether any part is a ParamRef; a ClassParam or a ThisType. Rewrites skip the rest.
  bool MentionsParams() const;
  bool DependsOnPrefix() const;
  // The length of the longest way down to a leaf.
  uint32_t depth() const;

  explicit operator bool() const { return id_ != 0; }
  friend bool operator==(Type, Type) = default;
  template <typename Hasher>
  friend Hasher AbslHashValue(Hasher hasher, Type type) {
    return Hasher::combine(std::move(hasher), type.id_);
  }

 private:
  static Type Intern(const TypeNode& node);
  const TypeNode& node() const;

  uint32_t id_ = 0;
};

// Tells apart the binders that enclose one point of a type; an inner binder shadows an outer one
// with the same id. It carries no meaning. Readers number binders by nesting depth, so that the
// same source mostly gives the same handle.
using BinderId = uint32_t;

enum class ParamFlag : uint8_t { kCovariant, kContravariant, kHasDefault, kInline, kErased };

// A type parameter, whose `type` is Bounds; or a term parameter.
// `F[_] <: B` has the upper bound `[_] =>> B`.
struct Param {
  Name name;
  Type type;
  EnumSet<ParamFlag> flags;
  Name deprecated_name;  // @deprecatedName("x")
  auto Fields() const { return std::tie(name, type, flags, deprecated_name); }
};

// `scala.collection`
struct PackageRef {
  FullName package;
  auto Fields() const { return std::tie(package); }
};

// `C.this`, for a class or trait. The `this` of an object is the TermRef that names it.
struct ThisType {
  FullName owner;
  auto Fields() const { return std::tie(owner); }
};

// `p.T` or `C#T`: a class or a type member. The class of an object `O` is named `O$`; readers write
// the object's TermRef instead, except as the type of the object's own Member.
struct TypeRef {
  Type prefix;
  Name name;
  auto Fields() const { return std::tie(prefix, name); }
};

// `p.x.type`
struct TermRef {
  Type prefix;
  Name name;
  auto Fields() const { return std::tie(prefix, name); }
};

// `A`, inside `class C[A]`
struct ClassParam {
  FullName owner;
  uint32_t index;
  auto Fields() const { return std::tie(owner, index); }
};

// `A` or `x.type`, inside the binder that declares it
struct ParamRef {
  BinderId binder;
  uint32_t index;
  auto Fields() const { return std::tie(binder, index); }
};

// A parameter of a binder that has been opened (see substitution.h). No reader makes one.
struct FreeParam {
  Type binder;
  uint32_t index;
  uint32_t nonce;  // Tells apart two openings of one binder.
  auto Fields() const { return std::tie(binder, index, nonce); }
};

// `1`, `"a"`, `classOf[T]`
struct Constant {
  enum class Kind : uint8_t {
    kUnit,
    kNull,
    kBoolean,
    kByte,
    kShort,
    kChar,
    kInt,
    kLong,
    kFloat,
    kDouble,
    kString,
    kClass
  };
  Kind kind;
  int64_t bits = 0;  // The number; of a Float or Double, its IEEE bits as a signed integer.
  Name text;
  Type class_of;
  auto Fields() const { return std::tie(kind, bits, text, class_of); }
};

// `F[A, B]`
struct Applied {
  Type constructor;
  std::span<const Type> arguments;
  auto Fields() const { return std::tie(constructor, arguments); }
};

// `>: L <: H`; as a type argument, the wildcard `? >: L <: H`. Both are always present.
struct Bounds {
  Type low;
  Type high;
  auto Fields() const { return std::tie(low, high); }
};

// `[X] =>> F[X]`
struct Lambda {
  BinderId binder;
  std::span<const Param> params;
  Type body;
  auto Fields() const { return std::tie(binder, params, body); }
};

struct Clause {
  enum class Kind : uint8_t { kType, kPlain, kImplicit, kUsing };
  Kind kind;
  uint32_t size;
  auto Fields() const { return std::tie(kind, size); }
};

// `[A](x: A)(using B): R`. One binder holds the parameters of all clauses, in order. There is at
// least one clause: the type of `def f: R` is R.
struct Method {
  BinderId binder;
  std::span<const Clause> clauses;
  std::span<const Param> params;
  Type result;
  auto Fields() const { return std::tie(binder, clauses, params, result); }
};

// `=> T`
struct ByName {
  Type underlying;
  auto Fields() const { return std::tie(underlying); }
};

// `T*`
struct Repeated {
  Type element;
  auto Fields() const { return std::tie(element); }
};

// `A & B`, `A with B`
struct AndType {
  Type left;
  Type right;
  auto Fields() const { return std::tie(left, right); }
};

// `A | B`
struct OrType {
  Type left;
  Type right;
  auto Fields() const { return std::tie(left, right); }
};

// `type T = A`, `type T <: A` (whose `type` is Bounds), `val x: A` or `def f(x: A): B`
struct Refinement {
  enum class Kind : uint8_t { kAlias, kAbstractType, kVal, kDef };
  Kind kind;
  Name name;
  Type type;
  auto Fields() const { return std::tie(kind, name, type); }
};

// `P { ... }`. Inside the braces, parameter 0 of the binder is the refined value's `this`.
struct Refined {
  BinderId binder;
  Type parent;
  std::span<const Refinement> refinements;
  auto Fields() const { return std::tie(binder, parent, refinements); }
};

// `T @unchecked`
struct Annotated {
  Type underlying;
  Type annotation;
  auto Fields() const { return std::tie(underlying, annotation); }
};

// `case List[t] => t`
struct MatchCase {
  BinderId binder;
  std::span<const Param> params;
  Type pattern;
  Type body;
  auto Fields() const { return std::tie(binder, params, pattern, body); }
};

// `S match { ... }`, whose cases are MatchCase
struct MatchType {
  Type bound;
  Type scrutinee;
  std::span<const Type> cases;
  auto Fields() const { return std::tie(bound, scrutinee, cases); }
};

// `F[T, T] forSome { type T }`: only those of Scala 2 that wildcards cannot spell
struct Existential {
  BinderId binder;
  std::span<const Param> params;
  Type body;
  auto Fields() const { return std::tie(binder, params, body); }
};

// `C.super[P]`
struct SuperType {
  Type self;
  Type parent;
  auto Fields() const { return std::tie(self, parent); }
};

// A Java type seen with explicit nulls: both `T` and `T | Null`
struct Flexible {
  Type underlying;
  auto Fields() const { return std::tie(underlying); }
};

struct TypeNode {
  std::variant<PackageRef, ThisType, TypeRef, TermRef, ClassParam, ParamRef, FreeParam, Constant,
               Applied, Bounds, Lambda, Method, ByName, Repeated, AndType, OrType, Refined,
               Annotated, MatchCase, MatchType, Existential, SuperType, Flexible>
      shape;
  uint32_t depth = 0;
  bool mentions_params = false;
  bool depends_on_prefix = false;
};

template <typename Node>
Type Type::Of(const Node& node) {
  return Intern(TypeNode{.shape = node});
}

template <typename Node>
const Node* Type::As() const {
  return id_ != 0 ? std::get_if<Node>(&node().shape) : nullptr;
}

template <typename Visitor>
decltype(auto) Type::Visit(Visitor&& visitor) const {
  return std::visit(std::forward<Visitor>(visitor), node().shape);
}

// A node, or an item of one of its lists.
template <typename T>
concept HasFields = requires(const T& record) { record.Fields(); };

// Calls `visit` with each type that is directly part of a node, a field or a list.
template <typename Part, typename Visitor>
void ForEachTypeIn(const Part& part, Visitor&& visit) {
  if constexpr (std::same_as<Part, Type>) {
    if (part) visit(part);
  } else if constexpr (HasFields<Part>) {
    std::apply([&](const auto&... field) { (ForEachTypeIn(field, visit), ...); }, part.Fields());
  } else if constexpr (requires { part.begin(); }) {
    for (const auto& item : part) ForEachTypeIn(item, visit);
  }
}

template <typename Visitor>
void ForEachChild(Type type, Visitor&& visit) {
  type.Visit([&](const auto& node) { ForEachTypeIn(node, visit); });
}

// Joins lambdas into one visitor for Type::Visit.
template <typename... Cases>
struct Overloaded : Cases... {
  using Cases::operator()...;
};
template <typename... Cases>
Overloaded(Cases...) -> Overloaded<Cases...>;

}  // namespace compat
