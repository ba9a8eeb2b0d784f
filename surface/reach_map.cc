#include "surface/reach_map.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "surface/grants.h"
#include "surface/inlined_code.h"
#include "surface/library_lookup.h"
#include "surface/signature_walk.h"

namespace compat {
namespace {

// The uses of a class that open its members to clients.
constexpr ClassUses kOpensScope = {ClassUse::kSelect, ClassUse::kInherit};

class LeakSearch {
 public:
  LeakSearch(TypeSystem& types, const ExclusionFilter& exclusions)
      : universe_(types.universe()),
        exclusions_(exclusions),
        lookup_(types),
        grants_(exclusions),
        signatures_(types, lookup_, grants_),
        inlined_(lookup_, grants_, signatures_) {}

  ReachMap Run() && {
    for (const ClassDef* cls : universe_.LibraryClasses()) {
      if (IsNamedFromOutside(cls->name)) GrantName(*cls, {});
    }
    DrawConsequences();
    for (const ClassDef* cls : universe_.LibraryClasses()) {
      if (cls->language == Language::kScala3) inlined_.AddBinaryOnlyMembers(*cls);
    }
    DrawConsequences();
    return std::move(grants_).Take();
  }

 private:
  bool IsNamedFromOutside(FullName name) const {
    if (name.IsPackage()) return universe_.Exports(name);
    const ClassDef* cls = universe_.FindLibraryClass(name);
    return cls != nullptr && cls->access.kind == Access::Kind::kPublic &&
           IsNamedFromOutside(name.owner());
  }

  void GrantName(const ClassDef& cls, const Leak& leak) {
    grants_.Grant(cls, UsesOfSpelledClass(cls) | ClassUses{ClassUse::kName}, leak);
  }

  void DrawConsequences() {
    do {
      while (const std::optional<Gain> gain = grants_.NextGain()) {
        SpreadToParents(*gain);
        SpreadToCompanion(*gain);
        SpreadToNested(*gain);
        SpreadToSignatures(*gain);
      }
    } while (inlined_.FollowNext());
  }

  void SpreadToParents(const Gain& gain) {
    const ClassUses inherited = gain.gained() & (kOpensScope | ClassUses{ClassUse::kImplicitScope});
    for (const ClassDef* parent : lookup_.Parents(*gain.cls)) {
      const Leak leak{Leak::Route::kParent, gain.cls};
      grants_.Grant(*parent, inherited, leak);
      if (inherited.Has(ClassUse::kInherit)) grants_.AddHeir(*parent, *gain.cls);
      if (inherited.Has(ClassUse::kSelect) && JoinsHeldClasses(*parent, gain)) {
        grants_.Grant(*parent, {ClassUse::kHold}, leak);
      }
    }
  }

  // Where the lines of two classes that clients hold meet, the compiler infers the parent as their
  // common type. It could not do so with a hidden Java class, which the JVM keeps from clients.
  bool JoinsHeldClasses(const ClassDef& parent, const Gain& child) {
    if (parent.language == Language::kJava || grants_.map().Of(parent).uses.Has(ClassUse::kHold)) {
      return false;
    }
    const auto below_child = held_below_.find(child.cls);
    const ClassDef* held = child.has.Has(ClassUse::kHold) || below_child == held_below_.end()
                               ? child.cls
                               : below_child->second;
    const ClassDef* other = held_below_.try_emplace(&parent, held).first->second;
    return held != other && std::ranges::count(lookup_.Ancestry(*held), other) == 0 &&
           std::ranges::count(lookup_.Ancestry(*other), held) == 0;
  }

  void SpreadToCompanion(const Gain& gain) {
    const ClassDef& cls = *gain.cls;
    const ClassDef* companion =
        cls.IsObject() ? nullptr : universe_.FindLibraryClass(cls.name.Companion());
    if (companion == nullptr) return;
    if (cls.language == Language::kJava) {
      // Java's static members are inherited like any other.
      const Leak leak = grants_.map().Of(cls).leak;
      grants_.Grant(*companion, gain.gained() & kOpensScope, leak);
    } else if (gain.gained().HasAny({ClassUse::kSelect, ClassUse::kPass})) {
      grants_.Grant(*companion, {ClassUse::kImplicitScope}, {Leak::Route::kCompanion, &cls});
    }
  }

  void SpreadToNested(const Gain& gain) {
    for (const FullName name : gain.cls->nested) {
      const ClassDef* nested = universe_.FindLibraryClass(name);
      if (nested == nullptr || !IsAccessible(*nested, gain.has & kOpensScope)) continue;
      GrantName(*nested, {Leak::Route::kEnclosing, gain.cls});
    }
  }

  void SpreadToSignatures(const Gain& gain) {
    const ClassDef& cls = *gain.cls;
    if (gain.gained().Has(ClassUse::kSelect)) signatures_.ExposeHeader(cls);
    for (const Member& member : cls.members) {
      if (!IsCallable(member, gain.has) || IsCallable(member, gain.had) ||
          member.Is(Modifier::kDefaultGetter) || exclusions_.IsAnnotated(member)) {
        continue;
      }
      signatures_.ExposeMember({&cls, &member});
      if (member.inline_body) inlined_.Add({&cls, &member});
    }
  }

  const Universe& universe_;
  const ExclusionFilter& exclusions_;
  LibraryLookup lookup_;
  Grants grants_;
  SignatureWalk signatures_;
  InlinedCode inlined_;
  // For a hidden parent, the first descendant that clients hold.
  absl::flat_hash_map<const ClassDef*, const ClassDef*> held_below_;
};

}  // namespace

const ReachedClass& ReachMap::Of(const ClassDef& cls) const {
  static const ReachedClass kUnreached;
  const auto found = classes.find(cls.name);
  return found != classes.end() ? found->second : kUnreached;
}

ReachMap MapReach(TypeSystem& types, const ExclusionFilter& exclusions) {
  return LeakSearch(types, exclusions).Run();
}

}  // namespace compat
