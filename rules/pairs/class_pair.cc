#include "rules/pairs/class_pair.h"

#include <algorithm>

#include "absl/container/flat_hash_map.h"
#include "apimodel/equality.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "rules/pairs/visibility.h"

namespace compat {
namespace {

// Makes what was written inside the class `from` read as if inside the class `to`.
Type Rehome(Type type, FullName from, FullName to, absl::flat_hash_map<Type, Type>& done) {
  if (!type.DependsOnPrefix()) return type;
  if (const auto* self = type.As<ThisType>(); self != nullptr && self->owner == from) {
    return SelfOf(to);
  }
  if (const auto* param = type.As<ClassParam>(); param != nullptr && param->owner == from) {
    return Type::Of(ClassParam{to, param->index});
  }
  if (const auto known = done.find(type); known != done.end()) return known->second;
  const Type result = MapChildren(type, [&](Type child) { return Rehome(child, from, to, done); });
  return done[type] = result;
}

Type InstanceType(const ClassDef& cls) {
  return cls.IsObject() ? SelfOf(cls.name) : OwnType(cls.name, cls.type_params.size());
}

}  // namespace

ClassPair::ClassPair(Workspace& workspace, const ClassDef& before)
    : workspace_(workspace),
      before_(before),
      uses_(sides().before.reach.UsesOf(before)),
      successor_(FindSuccessor(before, types())) {
  if (!HasSuccessor()) return;
  inherits_differently_ = Moved() || workspace.lineage.InheritsDifferently(before, after());
  type_parameters_reshaped_ = FindTypeParametersReshaped();
}

const Declaration& ClassPair::NamedAfter() const {
  if (successor_.through) return *successor_.through.member;
  return after();
}

Type ClassPair::OldMeaning(Type old_type) const {
  const Type expanded = old_types().Expand(old_type);
  if (!Moved() || before_.IsObject()) return expanded;
  absl::flat_hash_map<Type, Type> done;
  return Rehome(expanded, before_.name, after().name, done);
}

bool ClassPair::Unchanged(Type old_type, Type new_type) const {
  if (!old_type || !new_type) return old_type == new_type;
  return SameApi(old_type, new_type) && !workspace_.drift.Affects(old_type);
}

Type ClassPair::NewTypeOf(OwnedMember member) const {
  if (!HasSuccessor()) return member->type;
  if (!Moved() || !before_.IsObject()) return types().TypeIn(after(), member);
  return types().AsSeenFrom(member->type, member.owner->name, successor_.reference);
}

Type ClassPair::NewSelf() const {
  return Moved() && before_.IsObject() ? successor_.reference : InstanceType(after());
}

// Names that trade places are a mere renaming only if every use follows suit.
bool ClassPair::FindTypeParametersReshaped() const {
  if (before_.IsObject()) return false;
  const std::vector<Param>& olds = before_.type_params;
  const std::vector<Param>& news = after().type_params;
  if (olds.size() != news.size()) return true;

  const auto same_name = [](const Param& a, const Param& b) { return a.name == b.name; };
  if (std::ranges::equal(olds, news, same_name)) return false;
  if (!std::ranges::is_permutation(olds, news, same_name)) return false;
  const auto kept_its_type = [&](const Member& old_member) {
    const auto namesakes = types().Declared(after(), old_member.name);
    return namesakes.size() != 1 || SameApi(old_member.type, namesakes.front()->type);
  };
  return !std::ranges::all_of(before_.members, kept_its_type);
}

std::span<const AncestorChange> ClassPair::ChangedAncestors() const {
  if (!inherits_differently_) return {};
  if (!changed_ancestors_) changed_ancestors_ = FindChangedAncestors();
  return *changed_ancestors_;
}

std::vector<AncestorChange> ClassPair::FindChangedAncestors() const {
  std::vector<AncestorChange> changes;
  for (const Type parent : before_.parents) {
    if (old_types().ClassOf(parent) != nullptr) continue;
    const auto still_listed = [&](Type other) { return SameApi(parent, other); };
    if (std::ranges::none_of(after().parents, still_listed)) {
      changes.push_back({SpelledClass(parent), parent, Type()});
    }
  }

  for (const ClassDef* ancestor : old_types().Linearization(before_).subspan(1)) {
    const bool is_own = sides().before.universe.FindLibraryClass(ancestor->name) != nullptr;
    if (is_own ? !workspace_.lineage.AnswersForItself(*ancestor) : !IsVisible(*ancestor)) continue;
    // An ancestor that is gone altogether is a finding of its own.
    const ClassDef* kept = FindSuccessor(*ancestor, types()).cls;
    if (kept == nullptr && is_own) continue;

    const Type was = OldMeaning(old_types().BaseType(InstanceType(before_), ancestor->name));
    const Type is = kept != nullptr ? types().BaseType(NewSelf(), kept->name) : Type();
    if (is && (!was.Is<Applied>() || type_parameters_reshaped_)) continue;
    if (is && (SameApi(was, NewMeaning(is)) || types().IsEquivalent(was, is))) continue;
    if (!is && ParentAnswersFor(ancestor->name)) continue;
    changes.push_back({ancestor->name, was, is ? NewMeaning(is) : is});
  }
  return changes;
}

bool ClassPair::ParentAnswersFor(FullName ancestor) const {
  return std::ranges::any_of(old_types().Linearization(before_).subspan(1), [&](const ClassDef* c) {
    return c->name != ancestor && workspace_.lineage.AnswersForItself(*c) &&
           old_types().DerivesFrom(*c, ancestor) && types().DerivesFrom(after(), c->name);
  });
}

std::vector<Extensible> ClassPair::ExtensibleAtOrBelow() const {
  std::vector<Extensible> found;
  if (!ClientsCan(ClassUse::kInherit)) return found;
  for (const ClassDef* cls : workspace_.old_subclasses.AtOrBelow(before_, old_types())) {
    if (!sides().before.reach.UsesOf(*cls).HasAny({ClassUse::kExtend, ClassUse::kLambda})) continue;
    const ClassDef* kept =
        cls == &before_ ? &after() : sides().after.universe.FindLibraryClass(cls->name);
    if (kept != nullptr) found.push_back({cls, kept});
  }
  return found;
}

}  // namespace compat
