#include "typing/members.h"

#include <algorithm>
#include <string_view>

#include "absl/container/inlined_vector.h"
#include "typing/builtins.h"
#include "typing/hierarchy.h"
#include "typing/known_names.h"

namespace compat::typing {
namespace {

bool MayBePatched(const ClassDef& cls) {
  return cls.name == Known().string ||
         (cls.language == Language::kScala2 &&
          (cls.name == Known().predef || cls.name == Known().language));
}

Scope& ScopeOf(Context& context, const ClassDef& cls) {
  const auto [entry, is_new] = context.scopes.try_emplace(&cls, cls);
  if (is_new && (MayBePatched(cls) || IsStandIn(cls))) entry->second.AdmitEveryName();
  return entry->second;
}

const Namesakes* FindNamesakes(Context& context, const ClassDef& cls, Name name) {
  return ScopeOf(context, cls).Find(name);
}

// `O` for `O$`, the name of an object's class; otherwise empty.
Name ObjectNamedBy(Name class_name) {
  const std::string_view text = class_name.text();
  return text.ends_with('$') ? Name(text.substr(0, text.size() - 1)) : Name();
}

// The linearization, without most of the classes that have nothing to say of the name.
absl::InlinedVector<const ClassDef*, 8> BasesToAsk(Context& context, const ClassDef& cls,
                                                   Name name) {
  const ClassList bases = Linearization(context, cls);
  if (bases.empty() || name.text().ends_with('$')) return {bases.begin(), bases.end()};
  std::vector<const Scope*>& scopes = context.inherited_scopes[bases.data()];
  if (scopes.empty()) {
    scopes.reserve(bases.size());
    for (const ClassDef* base : bases) scopes.push_back(&ScopeOf(context, *base));
  }
  absl::InlinedVector<const ClassDef*, 8> worth_asking;
  const Scope::Key key = Scope::KeyOf(name);
  for (const Scope* scope : scopes) {
    if (scope->MayDeclare(key)) worth_asking.push_back(&scope->owner());
  }
  return worth_asking;
}

// The class whose members the compiler enters into `cls`, in place of their namesakes.
const ClassDef* PatchOf(Context& context, const ClassDef& cls) {
  if (!MayBePatched(cls)) return nullptr;
  if (cls.name == Known().string) return &StringAdditions();
  static const FullName patches = FullName::OfPackage("scala.runtime.stdLibPatches");
  return FindClass(context, patches.Object(cls.name.name()));
}

// `cls`, or its patch if that declares the name.
const ClassDef* DeclarerOf(Context& context, const ClassDef& cls, Name name) {
  const ClassDef* patch = PatchOf(context, cls);
  if (patch != nullptr && FindNamesakes(context, *patch, name) != nullptr) return patch;
  if (IsStandIn(cls) && FindNamesakes(context, cls, name) == nullptr) {
    context.trail.NoteMissing(Name(cls.name.Dotted()));
  }
  return &cls;
}

Referent DeclaredType(Context& context, const ClassDef& cls, Name name) {
  if (const Namesakes* namesakes = FindNamesakes(context, cls, name)) {
    for (const Member* member : namesakes->members) {
      if (member->IsType()) return {.member = {&cls, member}};
    }
    if (namesakes->has_class) return {.cls = RequireClass(context, cls.name.Class(name))};
  }
  const Name object = ObjectNamedBy(name);
  if (object.empty()) return {};
  const ClassDef& declarer = *DeclarerOf(context, cls, object);
  const Namesakes* namesakes = FindNamesakes(context, declarer, object);
  if (namesakes == nullptr || !namesakes->has_object) return {};
  return {.cls = RequireClass(context, declarer.name.Object(object))};
}

Referent DeclaredTerm(Context& context, const ClassDef& cls, Name name) {
  const Namesakes* namesakes = FindNamesakes(context, cls, name);
  if (namesakes == nullptr) return {};
  const Member* method = nullptr;
  for (const Member* member : namesakes->members) {
    if (member->IsType()) continue;
    if (!member->type.Is<Method>()) return {.member = {&cls, member}};
    if (method == nullptr) method = member;
  }
  // The companion of a nested Java class is no member.
  if (namesakes->has_object) return {.cls = RequireClass(context, cls.name.Object(name))};
  return method != nullptr ? Referent{.member = {&cls, method}} : Referent{};
}

// Whether a definition further up the linearization can take its place.
bool IsProvisional(const Referent& referent) {
  if (!referent.member) return false;
  return referent.member->kind == Member::Kind::kAbstractType || referent.member->type.Is<Method>();
}

}  // namespace

bool IsPlainPrivate(const Declaration& declaration) {
  return declaration.access.kind == Access::Kind::kPrivate && !declaration.access.is_qualified;
}

bool IsPlainPrivate(const Referent& referent) {
  if (referent.member) return IsPlainPrivate(*referent.member.member);
  return referent.cls != nullptr && IsPlainPrivate(*referent.cls);
}

std::span<const Member* const> Declared(Context& context, const ClassDef& cls, Name name) {
  const Namesakes* namesakes = FindNamesakes(context, cls, name);
  if (namesakes == nullptr) return {};
  return namesakes->members;
}

std::vector<OwnedMember> TermsAlongLinearization(Context& context, const ClassDef& cls, Name name) {
  std::vector<OwnedMember> terms;
  const auto collect = [&](const ClassDef& base) {
    const ClassDef& declarer = *DeclarerOf(context, base, name);
    for (const Member* member : Declared(context, declarer, name)) {
      if (member->IsType()) continue;
      if (&base != &cls && IsPlainPrivate(*member)) continue;
      terms.push_back({&declarer, member});
    }
  };
  if (name == Known().constructor) {
    collect(cls);
  } else {
    for (const ClassDef* base : BasesToAsk(context, cls, name)) collect(*base);
  }
  return terms;
}

Referent FindDeclared(Context& context, const ClassDef& cls, Name name, Namespace space) {
  const ClassDef& declarer = *DeclarerOf(context, cls, name);
  return space == Namespace::kTypes ? DeclaredType(context, declarer, name)
                                    : DeclaredTerm(context, declarer, name);
}

Referent FindVisible(Context& context, const ClassDef& cls, Name name, Namespace space) {
  return context.trail.Seek([&] {
    Referent best = FindDeclared(context, cls, name, space);
    if (best && !IsProvisional(best)) return best;
    for (const ClassDef* base : BasesToAsk(context, cls, name)) {
      const Referent found = FindDeclared(context, *base, name, space);
      if (!found || IsPlainPrivate(found)) continue;
      if (!IsProvisional(found)) return found;
      if (!best) best = found;
    }
    return best;
  });
}

Referent FindHidden(Context& context, const ClassDef& cls, Name name, Namespace space) {
  for (const ClassDef* base : BasesToAsk(context, cls, name)) {
    if (const Referent found = FindDeclared(context, *base, name, space)) return found;
  }
  return {};
}

Type FindJavaTypeParam(Context& context, const ClassDef& cls, Name name) {
  for (const ClassDef* scope = &cls; scope != nullptr && scope->language == Language::kJava;
       scope = FindClass(context, scope->name.owner())) {
    for (uint32_t i = 0; i < scope->type_params.size(); ++i) {
      if (scope->type_params[i].name == name) return Type::Of(ClassParam{scope->name, i});
    }
  }
  return {};
}

const ClassDef* FindByFileName(Context& context, FullName owner, Name name, Namespace space) {
  if (space == Namespace::kTerms) return FindClass(context, owner.Object(name));
  if (const Name object = ObjectNamedBy(name); !object.empty()) {
    if (const ClassDef* cls = FindClass(context, owner.Object(object))) return cls;
  }
  return FindClass(context, owner.Class(name));
}

}  // namespace compat::typing
