// References: to packages, members, parameters and `this`.

#include <string_view>

#include "absl/strings/ascii.h"
#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "tasty/trees/type_reader.h"

namespace compat::tasty {
namespace {

// The standard library's objects that hold types, but are named like packages.
bool IsLowerCaseStandardObject(FullName package, Name name) {
  static const FullName ops = FullName::OfPackage("scala.compiletime.ops");
  static const FullName util = FullName::OfPackage("scala.util");
  return package == ops || (package == util && name.text() == "boundary");
}

bool IsNamedLikePackage(FullName package, Name name) {
  if (name.empty() || package.Object(name).IsPackageObject()) return false;
  if (package.IsRoot()) return true;
  return absl::ascii_islower(static_cast<unsigned char>(name.text().front())) &&
         !IsLowerCaseStandardObject(package, name);
}

}  // namespace

Type TypeReader::ReadReference(Tree tree) {
  using enum Tag;
  TreeCursor& in = tree.content;
  switch (tree.tag) {
    case kTermRefPackage:
    case kTypeRefPackage: return Type::Of(PackageRef{names().Package(in.Nat())});
    case kTypeRef:
    case kSelectTpt: {
      const NameRef name = in.Nat();
      return SelectType(Read(in.Next()), name);
    }
    case kTypeRefIn: return ReadTypeOfOwner(in);
    case kTermRef:
    case kTermRefIn:
    case kSelectIn: {
      const Name name = names().Get(in.Nat());
      return Type::Of(TermRef{Read(in.Next()), name});
    }
    case kSelect: {
      const Name name = names().Get(in.Nat());
      return SelectTerm(Read(in.Next()), name);
    }
    case kTypeRefSymbol:
    case kTermRefSymbol: return ReadSymbolReference(tree);
    case kTypeRefDirect:
    case kTermRefDirect: return ReadLocal(in.Nat());
    case kBind: return ReadLocal(tree.address);
    case kParamType: {
      const Address binder = in.Nat();
      return ReadBound(binder, in.Nat());
    }
    case kRecThis: return ReadBound(in.Nat(), 0);
    case kThis:
    case kQualifiedThis: return ReadThis(in.NextUnshared());
    case kSuper: return ReadSuper(in);
    case kSelectOuter:
      in.Nat();
      in.Next();
      return Read(in.Next());
    default: Unexpected(tree, "a type");
  }
}

Type TypeReader::ReadSymbolReference(Tree tree) {
  Tree symbol = trees().At(tree.content.Nat());
  if (!IsDefinition(symbol.tag)) Unexpected(symbol, "a definition");
  const NameRef name = symbol.content.Nat();
  const Type prefix = Read(tree.content.Next());
  if (tree.tag == Tag::kTypeRefSymbol) return SelectType(prefix, name);
  return Type::Of(TermRef{prefix, names().Get(name)});
}

// A type that is private or shadowed, so that its name alone could find another.
Type TypeReader::ReadTypeOfOwner(TreeCursor in) {
  const NameRef name = in.Nat();
  const Type prefix = Read(in.Next());
  const Type owner = Read(in.Next());
  const auto* self = prefix.As<ThisType>();
  const bool is_inherited = self != nullptr && self->owner != SpelledClass(owner);
  return SelectType(is_inherited ? Type::Of(SuperType{prefix, owner}) : prefix, name);
}

Type TypeReader::SelectType(Type prefix, NameRef name_ref) {
  const Name name = names().Get(name_ref);
  if (names().KindOf(name_ref) == NameKind::kObjectClass) return Type::Of(TermRef{prefix, name});
  if (const auto* self = prefix.As<ThisType>()) {
    const auto param = class_params_.find(std::pair(self->owner, name));
    if (param != class_params_.end()) return param->second;
  }
  return Type::Of(TypeRef{prefix, name});
}

Type TypeReader::SelectTerm(Type prefix, Name name) {
  if (const auto* in = prefix.As<PackageRef>()) {
    const auto kind = kind_of_term_ ? kind_of_term_(in->package, name) : std::nullopt;
    if (kind ? kind == FullName::Kind::kPackage : IsNamedLikePackage(in->package, name)) {
      return Type::Of(PackageRef{in->package.Child(FullName::Kind::kPackage, name)});
    }
  }
  return Type::Of(TermRef{prefix, name});
}

// `tree` names the class.
Type TypeReader::ReadThis(Tree tree) {
  if (tree.tag == Tag::kIdentTpt) {
    tree.content.Nat();
    tree = tree.content.NextUnshared();
  }
  if (tree.tag == Tag::kRefinedTpt) return ReadBound(tree.address, 0);
  const Type type = Read(tree);
  const bool is_local = tree.tag == Tag::kTypeRefDirect;
  const FullName owner = is_local ? FullName() : SpelledClass(type);
  return owner.IsRoot() ? type : SelfOf(owner);
}

Type TypeReader::ReadSuper(TreeCursor in) {
  const Type self = Read(in.Next());
  if (!in.AtEnd()) return Type::Of(SuperType{self, Read(in.Next())});
  Type all_parents;
  for (const Type parent : parents_[SpelledClass(self)]) {
    trees().CountStep();
    all_parents = all_parents ? Type::Of(AndType{all_parents, parent}) : parent;
  }
  return Type::Of(SuperType{self, all_parents ? all_parents : Standard().object});
}

Type TypeReader::ReadBound(Address binder, uint32_t index) {
  if (const Type param = scopes_.FindParam(binder, index)) return param;
  const Tree tree = trees().At(binder);
  const bool is_refinement = tree.tag == Tag::kRecType || tree.tag == Tag::kRefinedTpt;
  if (!is_refinement && !IsLambdaOrMethodType(tree.tag)) Unexpected(tree, "a binder");
  return Standard().any;
}

Type TypeReader::ReadLocal(Address address) {
  if (const Type param = scopes_.FindParam(address)) return param;
  const Tree tree = trees().At(address);
  // A bound or a parent may mention what it belongs to.
  if (tree.tag == Tag::kRefinedTpt || !locals_being_read_.insert(address).second) {
    return Standard().any;
  }
  const Type type = Approximate(ReadDefinition(tree));
  locals_being_read_.erase(address);
  return type;
}

Type TypeReader::Approximate(const Definition& local) {
  if (local.type.tag == Tag::kTemplate) {
    TreeCursor in = local.type.content;
    while (in.At(IsParamOrClauseMark)) in.Next();
    return ReadInstantiated(in.Next());
  }
  const Type type = Read(local.type);
  if (const auto* bounds = type.As<Bounds>()) return bounds->high;
  if (const auto* by_name = type.As<ByName>()) return by_name->underlying;
  return type;
}

}  // namespace compat::tasty
