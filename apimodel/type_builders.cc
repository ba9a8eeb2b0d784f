#include "apimodel/type_builders.h"

#include <vector>

#include "support/text.h"

namespace compat {

Type SelfOf(FullName owner) {
  if (owner.IsPackage()) return Type::Of(PackageRef{owner});
  if (owner.IsObject()) return Type::Of(TermRef{SelfOf(owner.owner()), owner.name()});
  return Type::Of(ThisType{owner});
}

Type ClassRef(FullName name) {
  const Name simple = name.IsObject() ? Name(Concat(name.name(), '$')) : name.name();
  return Type::Of(TypeRef{SelfOf(name.owner()), simple});
}

Type Apply(Type constructor, std::span<const Type> arguments) {
  return arguments.empty() ? constructor : Type::Of(Applied{constructor, arguments});
}

Type OwnType(FullName name, size_t type_param_count) {
  std::vector<Type> params;
  params.reserve(type_param_count);
  for (uint32_t i = 0; i < type_param_count; ++i) params.push_back(Type::Of(ClassParam{name, i}));
  return Apply(ClassRef(name), params);
}

FullName SpelledClass(Type type) {
  const auto member = [](Type prefix, FullName::Kind kind, Name name) {
    if (const auto* in = prefix.As<PackageRef>()) return in->package.Child(kind, name);
    const FullName owner = SpelledClass(prefix);
    return owner.IsRoot() ? owner : owner.Child(kind, name);
  };
  if (const auto* self = type.As<ThisType>()) return self->owner;
  if (const auto* applied = type.As<Applied>()) return SpelledClass(applied->constructor);
  if (const auto* term = type.As<TermRef>()) {
    return member(term->prefix, FullName::Kind::kObject, term->name);
  }
  if (const auto* ref = type.As<TypeRef>()) {
    return member(ref->prefix, FullName::Kind::kClass, ref->name);
  }
  return {};
}

const StandardTypes& Standard() {
  static const StandardTypes types = [] {
    const auto named = [](std::string_view dotted) { return ClassRef(FullName::OfClass(dotted)); };
    return StandardTypes{
        .any = named("scala.Any"),
        .any_kind = named("scala.AnyKind"),
        .any_val = named("scala.AnyVal"),
        .any_ref = named("scala.AnyRef"),
        .matchable = named("scala.Matchable"),
        .singleton = named("scala.Singleton"),
        .nothing = named("scala.Nothing"),
        .null = named("scala.Null"),
        .object = named("java.lang.Object"),
        .from_java_object = named("<special-ops>.<FromJavaObject>"),
        .string = named("java.lang.String"),
        .array = named("scala.Array"),
        .unit = named("scala.Unit"),
        .boolean = named("scala.Boolean"),
        .byte = named("scala.Byte"),
        .short_type = named("scala.Short"),
        .char_type = named("scala.Char"),
        .int_type = named("scala.Int"),
        .long_type = named("scala.Long"),
        .float_type = named("scala.Float"),
        .double_type = named("scala.Double"),
        .unbounded = Type::Of(Bounds{named("scala.Nothing"), named("scala.Any")}),
    };
  }();
  return types;
}

}  // namespace compat
