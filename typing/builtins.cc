#include "typing/builtins.h"

#include <array>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "apimodel/type_builders.h"
#include "support/text.h"
#include "typing/known_names.h"

namespace compat::typing {
namespace {

using ClassTable = absl::node_hash_map<FullName, ClassDef>;

// The origin that tells a stand-in from the real class.
constexpr uint32_t kStandInOrigin = UINT32_MAX;

constexpr Modifiers kFinalMember = {Modifier::kFinal};
constexpr Modifiers kUninhabited = {Modifier::kAbstract, Modifier::kFinal};

Type BoundParam(uint32_t index) { return Type::Of(ParamRef{0, index}); }

Type Taking(const std::vector<Type>& types, Type result, Clause::Kind kind = Clause::Kind::kPlain) {
  std::vector<Param> params;
  params.reserve(types.size());
  for (const Type type : types) params.push_back({Name(Concat("x$", params.size())), type});
  const std::array clauses = {Clause{kind, static_cast<uint32_t>(params.size())}};
  return Type::Of(Method{0, clauses, params, result});
}

// `[T <bounds>]: result`, or with `terms` as a second clause.
Type Generic(Type bounds, const std::optional<std::vector<Type>>& terms, Type result) {
  std::vector<Param> params = {{Name("T"), bounds}};
  std::vector<Clause> clauses = {{Clause::Kind::kType, 1}};
  if (terms) {
    clauses.push_back({Clause::Kind::kPlain, static_cast<uint32_t>(terms->size())});
    for (const Type type : *terms) params.push_back({Name("x$0"), type});
  }
  return Type::Of(Method{0, clauses, params, result});
}

Member BuiltinMember(std::string_view name, Type type, Modifiers modifiers = {},
                     Member::Kind kind = Member::Kind::kDef) {
  Member member;
  member.kind = kind;
  member.name = Name(name);
  member.type = type;
  member.modifiers = modifiers;
  return member;
}

Member Protected(Member member) {
  member.access.kind = Access::Kind::kProtected;
  return member;
}

ClassDef BuiltinClass(FullName name, Modifiers modifiers, std::vector<Type> parents,
                      std::vector<Member> members = {}) {
  ClassDef cls;
  cls.name = name;
  cls.modifiers = modifiers;
  cls.parents = std::move(parents);
  cls.members = std::move(members);
  return cls;
}

ClassDef BuiltinTrait(FullName name, Type parent, Modifiers modifiers = {}) {
  ClassDef cls = BuiltinClass(name, modifiers | Modifiers{Modifier::kAbstract}, {parent});
  cls.is_trait = true;
  return cls;
}

std::vector<Member> MembersOfAny() {
  const StandardTypes& types = Standard();
  const Type comparison = Taking({types.any}, types.boolean);
  const Type above_this = Type::Of(Bounds{SelfOf(Known().any), types.any});
  const std::array below_param = {Type::Of(Bounds{types.nothing, BoundParam(0)})};
  const Type runtime_class = Apply(ClassRef(Known().java_class), below_param);
  return {
      BuiltinMember("==", comparison, kFinalMember),
      BuiltinMember("!=", comparison, kFinalMember),
      BuiltinMember("##", types.int_type, kFinalMember),
      BuiltinMember("isInstanceOf", Generic(types.unbounded, {}, types.boolean), kFinalMember),
      BuiltinMember("asInstanceOf", Generic(types.unbounded, {}, BoundParam(0)), kFinalMember),
      BuiltinMember("getClass", Generic(above_this, std::vector<Type>(), runtime_class),
                    kFinalMember),
      BuiltinMember("equals", comparison),
      BuiltinMember("hashCode", Taking({}, types.int_type)),
      BuiltinMember("toString", Taking({}, types.string)),
  };
}

std::vector<Member> MembersOfObject() {
  const StandardTypes& types = Standard();
  const Type comparison = Taking({types.object}, types.boolean);
  const Type action = Taking({}, types.unit);
  return {
      BuiltinMember("<init>", Taking({}, types.object), {}, Member::Kind::kConstructor),
      BuiltinMember("eq", comparison, kFinalMember),
      BuiltinMember("ne", comparison, kFinalMember),
      BuiltinMember("synchronized",
                    Generic(types.unbounded, std::vector{BoundParam(0)}, BoundParam(0)),
                    kFinalMember),
      BuiltinMember("notify", action, kFinalMember),
      BuiltinMember("notifyAll", action, kFinalMember),
      BuiltinMember("wait", action, kFinalMember),
      BuiltinMember("wait", Taking({types.long_type}, types.unit), kFinalMember),
      BuiltinMember("wait", Taking({types.long_type, types.int_type}, types.unit), kFinalMember),
      Protected(BuiltinMember("clone", Taking({}, types.object))),
      Protected(BuiltinMember("finalize", action)),
  };
}

std::optional<ClassDef> MakeFunction(FullName name, size_t arity, Clause::Kind clause) {
  ClassDef cls = BuiltinTrait(name, Standard().object);
  std::vector<Type> params;
  for (uint32_t i = 0; i < arity; ++i) {
    cls.type_params.push_back(
        {Name(Concat('T', i + 1)), Standard().unbounded, {ParamFlag::kContravariant}});
    params.push_back(Type::Of(ClassParam{name, i}));
  }
  cls.type_params.push_back({Name("R"), Standard().unbounded, {ParamFlag::kCovariant}});
  const Type result = Type::Of(ClassParam{name, static_cast<uint32_t>(arity)});
  cls.members = {BuiltinMember("apply", Taking(params, result, clause), {Modifier::kAbstract})};
  return cls;
}

std::optional<ClassDef> MakeBuiltin(FullName name) {
  const KnownNames& known = Known();
  const StandardTypes& types = Standard();
  if (name == known.any) return BuiltinClass(name, {Modifier::kAbstract}, {}, MembersOfAny());
  if (name == known.any_kind) return BuiltinClass(name, kUninhabited, {});
  if (name == known.matchable) return BuiltinTrait(name, types.any);
  if (name == known.singleton) return BuiltinTrait(name, types.any, kUninhabited);
  if (name == known.nothing) return BuiltinClass(name, kUninhabited, {types.any});
  if (name == known.null) return BuiltinClass(name, kUninhabited, {types.object});
  if (name == known.any_val) {
    return BuiltinClass(name, {Modifier::kAbstract}, {types.any, types.matchable});
  }
  if (name == known.object) {
    ClassDef cls = BuiltinClass(name, {}, {types.any, types.matchable}, MembersOfObject());
    cls.language = Language::kJava;
    return cls;
  }
  if (const auto arity = ArityOf(name, "ContextFunction")) {
    return MakeFunction(name, *arity, Clause::Kind::kUsing);
  }
  const size_t arity = ArityOf(name, "Function").value_or(0);
  return arity > kMaxSpelledArity ? MakeFunction(name, arity, Clause::Kind::kPlain) : std::nullopt;
}

std::optional<ClassDef> MakeOutline(FullName name) {
  const KnownNames& known = Known();
  const StandardTypes& types = Standard();
  if (FindPrimitive(name) != nullptr) return BuiltinClass(name, kUninhabited, {types.any_val});
  if (name == known.array) {
    ClassDef cls =
        BuiltinClass(name, {Modifier::kFinal},
                     {types.object, ClassRef(known.serializable), ClassRef(known.cloneable)});
    cls.type_params = {{Name("T"), types.unbounded}};
    return cls;
  }
  if (name == known.string) {
    const std::array itself = {types.string};
    return BuiltinClass(
        name, {Modifier::kFinal},
        {types.object, ClassRef(known.serializable), Apply(ClassRef(known.comparable), itself),
         ClassRef(FullName::OfClass("java.lang.CharSequence"))});
  }
  const auto arity = ArityOf(name, "Function");
  return arity ? MakeFunction(name, *arity, Clause::Kind::kPlain) : std::nullopt;
}

std::optional<ClassDef> MakeStandIn(FullName name) {
  // These two have no members, so nothing about them is in doubt.
  if (name == Known().serializable || name == Known().cloneable) {
    ClassDef marker = BuiltinTrait(name, Standard().any);
    marker.language = Language::kJava;
    return marker;
  }
  std::optional<ClassDef> outline = MakeOutline(name);
  if (outline) outline->origin = kStandInOrigin;
  return outline;
}

// The one copy of a made-up class. No name is both a built-in and a stand-in.
const ClassDef* Shared(std::optional<ClassDef> cls) {
  if (!cls) return nullptr;
  static std::mutex mutex;
  static ClassTable& table = *new ClassTable;
  const std::scoped_lock lock(mutex);
  const FullName name = cls->name;
  return &table.try_emplace(name, *std::move(cls)).first->second;
}

Member BuiltinAlias(std::string_view name, size_t param_count, Type body) {
  std::vector<Param> params;
  params.reserve(param_count);
  for (size_t i = 0; i < param_count; ++i) {
    params.push_back({Name(Concat('T', i + 1)), Standard().unbounded});
  }
  if (param_count > 0) body = Type::Of(Lambda{0, params, body});
  return BuiltinMember(name, body, {}, Member::Kind::kAlias);
}

std::vector<Member> AliasesOfScalaPackage() {
  std::vector<Member> aliases = {
      BuiltinAlias("AnyRef", 0, Standard().object),
      BuiltinAlias("&", 2, Type::Of(AndType{BoundParam(0), BoundParam(1)})),
      BuiltinAlias("|", 2, Type::Of(OrType{BoundParam(0), BoundParam(1)})),
      BuiltinAlias("<repeated>", 1, Type::Of(Repeated{BoundParam(0)})),
      BuiltinAlias("<byname>", 1, Type::Of(ByName{BoundParam(0)})),
  };
  // Under capture checking, `A => B` is ImpureFunction1[A, B].
  for (const char* stem : {"Function", "ContextFunction"}) {
    for (size_t arity = 0; arity <= kMaxSpelledArity; ++arity) {
      aliases.push_back(
          BuiltinAlias(Concat("Impure", stem, arity), 0, ClassRef(NumberedClass(stem, arity))));
    }
  }
  return aliases;
}

const ClassDef* AliasesIn(FullName package, std::vector<Member> aliases) {
  return Shared(BuiltinClass(package.Object(Name("<built-in>$package")), {Modifier::kFinal},
                             {Standard().object}, std::move(aliases)));
}

}  // namespace

const ClassDef* FindBuiltin(FullName name) { return Shared(MakeBuiltin(name)); }

const ClassDef* FindStandIn(FullName name) { return Shared(MakeStandIn(name)); }

bool IsStandIn(const ClassDef& cls) { return cls.origin == kStandInOrigin; }

const ClassDef* FindBuiltinAliases(FullName package) {
  static const std::array holders = {
      AliasesIn(Known().scala, AliasesOfScalaPackage()),
      AliasesIn(FullName::OfPackage("<special-ops>"),
                {BuiltinAlias("<FromJavaObject>", 0, Standard().object)}),
  };
  for (const ClassDef* holder : holders) {
    if (holder->name.owner() == package) return holder;
  }
  return nullptr;
}

const ClassDef& StringAdditions() {
  static const ClassDef& additions = *new ClassDef(BuiltinClass(
      Known().string, {Modifier::kFinal}, {Standard().object},
      {BuiltinMember("+", Taking({Standard().any}, Standard().string), kFinalMember)}));
  return additions;
}

}  // namespace compat::typing
