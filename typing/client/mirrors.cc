#include "typing/client/mirrors.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"

namespace compat {
namespace {

using MirrorMemo = absl::flat_hash_map<const ClassDef*, bool>;

bool CompanionIsMirror(TypeSystem& types, const ClassDef& cls) {
  static const FullName mirror = FullName::OfClass("scala.deriving.Mirror").Companion();
  const ClassDef* companion = types.universe().FindLibraryClass(cls.name.Companion());
  return companion != nullptr && std::ranges::any_of(companion->parents, [](Type parent) {
           return SpelledClass(parent).owner() == mirror;
         });
}

bool IsGenericProduct(TypeSystem& types, const ClassDef& cls) {
  if (!cls.Is(Modifier::kCase) || cls.Is(Modifier::kAbstract)) return false;
  if (cls.IsObject() || CompanionIsMirror(types, cls)) return true;
  const auto constructor =
      std::ranges::find_if(cls.members, [](const Member& m) { return m.Is(Modifier::kPrimary); });
  if (constructor == cls.members.end() || !IsVisible(*constructor)) return false;
  const auto* method = constructor->type.As<Method>();
  return method != nullptr && method->clauses.size() == 1 && !types.IsValueClass(cls);
}

bool IsMirrored(TypeSystem& types, const ClassDef& cls, MirrorMemo& known) {
  // Entered as unmirrored first, which ends a cycle of children.
  if (const auto [entry, is_new] = known.emplace(&cls, false); !is_new) return entry->second;
  const auto is_mirrored_child = [&](Type child) {
    const Referent referent = types.Resolve(child);
    if (referent.member) return referent.member->Is(Modifier::kCase);
    return referent.cls != nullptr && IsMirrored(types, *referent.cls, known);
  };
  const bool is_sum = cls.Is(Modifier::kSealed) && cls.Is(Modifier::kAbstract) &&
                      !cls.Is(Modifier::kHasLocalChildren) && !cls.children.empty();
  const bool mirrored =
      is_sum ? CompanionIsMirror(types, cls) || std::ranges::all_of(cls.children, is_mirrored_child)
             : IsGenericProduct(types, cls);
  return known[&cls] = mirrored;
}

}  // namespace

bool HasMirror(TypeSystem& types, const ClassDef& cls) {
  MirrorMemo known;
  return cls.language == Language::kScala3 && IsMirrored(types, cls, known);
}

bool IsHiddenCase(TypeSystem& types, Type child) {
  const Referent referent = types.Resolve(child);
  if (referent.member) return !IsVisible(*referent.member.member);
  return referent.cls != nullptr && !IsVisible(*referent.cls);
}

bool OwnsOrdinals(TypeSystem& types, const ClassDef& sum) {
  return sum.language == Language::kScala3 &&
         (sum.Is(Modifier::kEnum) || CompanionIsMirror(types, sum));
}

}  // namespace compat
