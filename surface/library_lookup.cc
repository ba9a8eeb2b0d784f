#include "surface/library_lookup.h"

#include <string_view>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "support/limits.h"

namespace compat {

Referent LibraryLookup::Resolve(Type reference) {
  if (const auto* type = reference.As<TypeRef>()) return ResolveIn(type->prefix, type->name, true);
  if (const auto* term = reference.As<TermRef>()) return ResolveIn(term->prefix, term->name, false);
  return {};
}

Referent LibraryLookup::ResolveIn(Type prefix, Name name, bool is_type) {
  if (const auto* in = prefix.As<PackageRef>()) return {.cls = ClassIn(in->package, name, is_type)};
  const ClassDef* site = ClassOf(prefix);
  if (site == nullptr) return {};
  if (const Referent declared = DeclaredIn(*site, name, is_type)) return declared;
  std::vector<const ClassDef*> owners = Ancestry(*site);
  if (const ClassDef* self = prefix.Is<ThisType>() ? ClassOf(site->self_type) : nullptr) {
    for (const ClassDef* owner : Ancestry(*self)) owners.push_back(owner);
  }
  for (const ClassDef* owner : owners) {
    if (const Referent inherited = DeclaredIn(*owner, name, is_type)) return inherited;
  }
  return {};
}

Referent LibraryLookup::DeclaredIn(const ClassDef& cls, Name name, bool is_type) {
  if (const ClassDef* nested = ClassIn(cls.name, name, is_type)) return {.cls = nested};
  for (const Member* member : types_.Declared(cls, name)) {
    if (member->IsType() == is_type) return {.member = {&cls, member}};
  }
  return {};
}

const ClassDef* LibraryLookup::ClassIn(FullName owner, Name name, bool is_type) const {
  if (!is_type) return universe_.FindLibraryClass(owner.Object(name));
  if (const ClassDef* cls = universe_.FindLibraryClass(owner.Class(name))) return cls;
  const std::string_view text = name.text();
  if (!text.ends_with('$')) return nullptr;
  return universe_.FindLibraryClass(owner.Object(Name(text.substr(0, text.size() - 1))));
}

const ClassDef* LibraryLookup::ClassOf(Type type) {
  if (!type || depth_ > kMaxNesting) return nullptr;
  // The null entry also ends a cycle of aliases.
  if (const auto [known, is_new] = class_of_.try_emplace(type); !is_new) return known->second;
  ++depth_;
  const ClassDef* cls = ComputeClassOf(type);
  --depth_;
  return class_of_[type] = cls;
}

const ClassDef* LibraryLookup::ComputeClassOf(Type type) {
  if (const Referent referent = Resolve(type)) {
    return referent.cls != nullptr ? referent.cls : ClassOf(referent.member->type);
  }
  return type.Visit(Overloaded{
      [&](const ThisType& self) { return universe_.FindLibraryClass(self.owner); },
      [&](const Applied& applied) { return ClassOf(applied.constructor); },
      [&](const Lambda& lambda) { return ClassOf(lambda.body); },
      [&](const Method& method) { return ClassOf(method.result); },
      [&](const Bounds& bounds) { return ClassOf(bounds.high); },
      [&](const Refined& refined) { return ClassOf(refined.parent); },
      [&](const Annotated& annotated) { return ClassOf(annotated.underlying); },
      [&](const ByName& by_name) { return ClassOf(by_name.underlying); },
      [&](const Flexible& flexible) { return ClassOf(flexible.underlying); },
      [&](const Existential& existential) { return ClassOf(existential.body); },
      [&](const AndType& both) {
        const ClassDef* left = ClassOf(both.left);
        return left != nullptr ? left : ClassOf(both.right);
      },
      [](const auto&) -> const ClassDef* { return nullptr; },
  });
}

std::span<const ClassDef* const> LibraryLookup::Parents(const ClassDef& cls) {
  const auto [entry, is_new] = parents_.try_emplace(&cls);
  std::vector<const ClassDef*>& parents = entry->second;
  if (!is_new) return parents;
  // Resolving one parent may come back here, and then sees those before it.
  parents.reserve(cls.parents.size());
  for (const Type type : cls.parents) {
    const auto* applied = type.As<Applied>();
    const ClassDef* parent = ClassOf(applied != nullptr ? applied->constructor : type);
    if (parent != nullptr) parents.push_back(parent);
  }
  return parents;
}

std::vector<const ClassDef*> LibraryLookup::Ancestry(const ClassDef& cls) {
  std::vector<const ClassDef*> ancestry = {&cls};
  absl::flat_hash_set<const ClassDef*> seen = {&cls};
  for (size_t i = 0; i < ancestry.size(); ++i) {
    for (const ClassDef* parent : Parents(*ancestry[i])) {
      if (seen.insert(parent).second) ancestry.push_back(parent);
    }
  }
  return ancestry;
}

std::vector<OwnedMember> LibraryLookup::Terms(const ClassDef& cls, Name name) {
  std::vector<OwnedMember> terms;
  for (const ClassDef* owner : Ancestry(cls)) {
    for (const Member* member : types_.Declared(*owner, name)) {
      if (member->IsTerm() && (owner == &cls || !member->IsConstructor())) {
        terms.push_back({owner, member});
      }
    }
  }
  return terms;
}

}  // namespace compat
