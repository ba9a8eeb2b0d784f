// Types that name a symbol.

#include <optional>
#include <string_view>

#include "apimodel/type_builders.h"
#include "scala2/type_reader.h"

namespace compat::scala2 {
namespace {

// Scala 2 spells `=> T` and `T*` as applications of made-up classes.
Type ApplyOrMarkPassing(Type constructor, std::span<const Type> arguments) {
  const auto* named = constructor.As<TypeRef>();
  if (named != nullptr && arguments.size() == 1) {
    const std::string_view name = named->name.text();
    if (name == "<byname>") return Type::Of(ByName{arguments[0]});
    if (name == "<repeated>" || name == "<repeated...>") return Type::Of(Repeated{arguments[0]});
  }
  return Apply(constructor, arguments);
}

}  // namespace

Type TypeReader::ReadThis(Ref ref) {
  if (const std::optional<FullName> name = symbols_.FullNameOf(ref)) return SelfOf(*name);
  if (const Type refined = FindParam(ref)) return refined;
  return Widen(symbols_[ref]);
}

Type TypeReader::ReadTypeRef(Fields in) {
  const Ref prefix = in.Next();
  const Ref symbol = in.Next();
  const Type constructor =
      ReadReference(pickle_.TagOf(prefix) == Tag::kNoPrefix ? kNoRef : prefix, symbol);
  return ApplyOrMarkPassing(constructor, ReadAll(in));
}

Type TypeReader::ReadReference(Ref prefix, Ref ref) {
  const Symbol& symbol = symbols_[ref];
  if (const Type param = FindParam(ref)) return param;
  if (symbol.tag == Tag::kNoSymbol) pickle_.Unexpected(ref, "a named symbol");
  if (symbol.Has(Flag::kParam) || symbol.IsPlaceholder()) return Widen(symbol);

  const bool is_term =
      symbol.IsObjectClass() || pickle_.TagOf(symbol.stored_name) == Tag::kTermName;
  if (is_term && symbol.IsExternal()) {
    const std::optional<FullName> name = symbols_.FullNameOf(ref);
    if (name && name->IsPackage()) return SelfOf(*name);
  }
  if (const Type alias = is_term ? Type() : ReadProjectedAlias(prefix, symbol.name)) return alias;

  Type path = ReadPathTo(symbol, prefix);
  if (!path) return Widen(symbol);
  if (is_term) return Type::Of(TermRef{path, symbol.name});
  if (IsShadowed(prefix, symbol)) {
    const std::optional<FullName> owner = symbols_.FullNameOf(symbol.owner);
    if (owner && !owner->IsPackage()) path = Type::Of(SuperType{path, ClassRef(*owner)});
  }
  return Type::Of(TypeRef{path, symbol.name});
}

// No type if the symbol is local, or an existential's that is out of scope.
Type TypeReader::ReadPathTo(const Symbol& symbol, Ref prefix) {
  const Type path = prefix != kNoRef ? Read(prefix) : Type();
  if (path && !path.Is<PackageRef>()) return path;
  const std::optional<FullName> owner = symbols_.FullNameOf(symbol.owner);
  if (!owner || (symbol.tag == Tag::kTypeSymbol && symbol.Has(Flag::kExistential))) return {};
  // A member of a package object is also seen through the package.
  return !path || owner->IsPackageObject() || owner->IsPackage() ? SelfOf(*owner) : path;
}

// In `class Inner extends super.Inner`, both classes are written as members of the same `this`.
bool TypeReader::IsShadowed(Ref prefix, const Symbol& symbol) {
  if (prefix == kNoRef || pickle_.TagOf(prefix) != Tag::kThisType) return false;
  const Ref self = pickle_.Open(prefix).Next();
  return self != symbol.owner && symbols_.DeclaresClass(self, symbol.name);
}

// `({ type L[X] = F[X] })#L` is how Scala 2 writes `[X] =>> F[X]`.
Type TypeReader::ReadProjectedAlias(Ref prefix, Name name) {
  if (prefix == kNoRef || pickle_.TagOf(prefix) != Tag::kRefinedType) return {};
  const Refs& members = symbols_[pickle_.Open(prefix).Next()].owned;
  if (members.size() != 1) return {};
  const Symbol& alias = symbols_[members.front()];
  return alias.tag == Tag::kAliasSymbol && alias.name == name ? Read(alias.info) : Type();
}

Type TypeReader::FindParam(Ref symbol) {
  const Type param = slots_[symbol].type;
  if (param.Is<ParamRef>()) ++scope_uses_;
  return param;
}

// Inferred types now and then mention a local class, or a parameter outside its binder. Like
// Scala 3, take what is known of it: its parents, its type or its upper bound.
Type TypeReader::Widen(const Symbol& symbol) {
  ++scope_uses_;
  bool& is_being_widened = slots_[symbol.ref].is_being_widened;
  if (symbol.info == kNoRef || is_being_widened) return Standard().any;
  is_being_widened = true;
  Type type = Standard().any;
  if (pickle_.TagOf(symbol.info) == Tag::kClassInfo) {
    Fields in = pickle_.Open(symbol.info);
    in.Next();  // The class itself.
    type = ReadIntersection(in);
  } else if (symbol.tag != Tag::kClassSymbol || pickle_.TagOf(symbol.info) == Tag::kRefinedType) {
    type = symbol.tag == Tag::kValueSymbol ? ReadSignature(symbol.info) : Read(symbol.info);
  }
  is_being_widened = false;
  if (const auto* bounds = type.As<Bounds>()) return bounds->high;
  return type.Is<Method>() ? Standard().any : type;
}

}  // namespace compat::scala2
