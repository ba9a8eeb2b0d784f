#include "typing/client/implicit_scope.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "apimodel/platform.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "typing/client/extensions.h"
#include "typing/client/givens.h"
#include "typing/client/synthesis.h"

namespace compat {
namespace {

// How many instances may be built on one another.
constexpr int kSearchDepth = 4;

class ScopeWalk {
 public:
  ScopeWalk(TypeSystem& types, bool only_own) : types_(types), only_own_(only_own) {}

  std::vector<const ClassDef*> Run(Type type) && {
    AddPartsOf(type);
    return std::move(holders_);
  }

 private:
  void AddPartsOf(Type written) {
    const typing::Trail::Step step(types_.trail());
    if (!written || !step || !seen_.insert(written).second || LeadsToNothingOwn(written)) return;
    const Type type = types_.Dealias(written);
    if (type.Is<TypeRef>()) {
      AddReference(type);
    } else if (type.Is<TermRef>() || type.Is<FreeParam>()) {
      AddPath(type);
      AddPartsOf(types_.UpperBound(type));
    } else if (const auto* lambda = type.As<Lambda>()) {
      AddPartsOf(Substitute(lambda->body, lambda->binder, Open(type)));
    } else if (const auto* refined = type.As<Refined>()) {
      AddPartsOf(refined->parent);
    } else if (!IsBinder(type)) {
      ForEachChild(type, [&](Type child) { AddPartsOf(child); });
    }
  }

  void AddReference(Type reference) {
    const auto [prefix, name] = *reference.As<TypeRef>();
    const auto [cls, member] = types_.Resolve(reference);
    AddPath(prefix);
    if (cls != nullptr) {
      if (!cls->IsObject()) Add(types_.FindClass(cls->name.Companion()));
      if (cls->language == Language::kScala2 && IsOwn(cls->name)) AddPackageObjects(cls->name);
      for (const Type parent : cls->parents) AddPartsOf(parent);
    } else if (member) {
      if (member.owner->language == Language::kScala3) {
        Add(types_.FindClass(member.owner->name.Object(name)));
      } else if (member.owner->name.IsPackageObject()) {
        Add(member.owner);
      }
      AddPartsOf(types_.UpperBound(reference));
    }
  }

  void AddPath(Type path) {
    if (const auto* self = path.As<ThisType>()) Add(types_.FindClass(self->owner));
    if (const auto* term = path.As<TermRef>()) {
      if (!SpelledClass(path).IsPackageObject()) Add(types_.ClassOf(path));
      AddPath(term->prefix);
    }
  }

  // Only Scala 2 searches the packages around a class.
  void AddPackageObjects(FullName cls) {
    for (FullName package = cls.Package(); !package.IsRoot(); package = package.owner()) {
      Add(types_.FindClass(package.Object(Name("package"))));
    }
  }

  void Add(const ClassDef* holder) {
    if (holder == nullptr || (only_own_ && !IsOwn(holder->name))) return;
    if (std::ranges::count(holders_, holder) == 0) holders_.push_back(holder);
  }

  bool IsOwn(FullName name) const { return types_.universe().FindLibraryClass(name) != nullptr; }

  bool LeadsToNothingOwn(Type type) const {
    if (!only_own_ || !type.Is<TypeRef>()) return false;
    const FullName spelled = SpelledClass(type);
    return !spelled.IsRoot() && IsPlatform(spelled) && !IsOwn(spelled.TopLevel());
  }

  TypeSystem& types_;
  bool only_own_;
  absl::flat_hash_set<Type> seen_;
  std::vector<const ClassDef*> holders_;
};

bool IsSupplied(TypeSystem& types, Type wanted, int depth) {
  if (depth < 0) return false;
  wanted = types.Expand(WithoutByName(wanted));
  const auto is_supplied = [&](Type needed) { return IsSupplied(types, needed, depth - 1); };
  if (const std::optional<bool> is_made = CompilerMakes(types, wanted, is_supplied)) {
    return *is_made;
  }

  std::vector<Given> eligible;
  for (const ClassDef* holder : HoldersInScopeOf(types, wanted)) {
    for (const Given& given : GivensOf(types, *holder)) {
      const auto needs = NeedsToProvide(types, given, wanted);
      if (needs && std::ranges::all_of(*needs, is_supplied)) eligible.push_back(given);
    }
  }
  return OneOutranksTheRest(types, eligible);
}

}  // namespace

std::vector<const ClassDef*> HoldersInScopeOf(TypeSystem& types, Type type) {
  return ScopeWalk(types, /*only_own=*/false).Run(type);
}

std::vector<const ClassDef*> OwnHoldersInScopeOf(TypeSystem& types, Type type) {
  return types.trail().Ignoring([&] { return ScopeWalk(types, /*only_own=*/true).Run(type); });
}

Type SearchedType(TypeSystem& types, const ClassDef& holder, OwnedMember member) {
  const OpenedSignature signature(types.TypeIn(holder, member));
  const Type receiver = ReceiverOf(signature);
  if (!receiver) return signature.result;
  // Clients select from a wrapper that stands beside its conversion, and never ask for one.
  const bool adds_methods = member->Is(Modifier::kExtension) ||
                            SpelledClass(signature.result).owner() == member.owner->name;
  return adds_methods ? receiver : Type::Of(AndType{receiver, signature.result});
}

bool IsSuppliedEverywhere(TypeSystem& types, Type wanted) {
  return types.trail().Seek([&] { return IsSupplied(types, wanted, kSearchDepth); });
}

}  // namespace compat
