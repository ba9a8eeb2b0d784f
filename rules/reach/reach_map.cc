#include "rules/reach/reach_map.h"

#include <deque>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "rules/reach/library_lookup.h"
#include "rules/reach/single_method.h"

namespace compat {
namespace {

using Route = Leak::Route;

// Where a signature mentions a type, which decides what clients can do with its class.
enum class Position : uint8_t {
  kSupplied,  // They pass a value of it.
  kReceived,  // They get a value of it.
  kSpelled,   // They write it, by way of an alias.
  kInlined,   // It is in code that is copied into theirs.
};

class LeakSearch {
 public:
  LeakSearch(TypeSystem& types, const ExclusionFilter& exclusions)
      : universe_(types.universe()), types_(types), exclusions_(exclusions), lookup_(types) {}

  ReachMap Run() && {
    map_.classes.reserve(universe_.LibraryClasses().size());
    for (const ClassDef* cls : universe_.LibraryClasses()) {
      if (IsNamedFromOutside(cls->name)) GrantName(*cls, {});
    }
    Drain();
    ExposeBinaryOnlyMembers();
    Drain();
    return std::move(map_);
  }

 private:
  struct Gain {
    const ClassDef* cls;
    ClassUses had;
    ClassUses has;
  };

  bool IsNamedFromOutside(FullName name) const {
    if (name.IsPackage()) return universe_.Exports(name);
    const ClassDef* cls = universe_.FindLibraryClass(name);
    return cls != nullptr && cls->access.kind == Access::Kind::kPublic &&
           IsNamedFromOutside(name.owner());
  }

  void GrantName(const ClassDef& cls, const Leak& leak) {
    Grant(cls, UsesOfSpelledClass(cls) | ClassUses{ClassUse::kName}, leak);
  }

  void Grant(const ClassDef& cls, ClassUses uses, const Leak& leak) {
    if (uses.empty() || exclusions_.Covers(cls.name)) return;
    ReachedClass& reached = map_.classes[cls.name];
    const ClassUses gained = uses - reached.uses;
    if (gained.empty()) return;
    if (reached.uses.empty() || gained.Has(ClassUse::kSelect)) reached.leak = leak;
    gains_.push_back({&cls, reached.uses, reached.uses | gained});
    reached.uses |= gained;
  }

  void Drain() {
    while (!gains_.empty() || !inline_bodies_.empty()) {
      if (gains_.empty()) {
        const OwnedMember next = inline_bodies_.front();
        inline_bodies_.pop_front();
        ExposeInlineBody(next);
        continue;
      }
      const Gain gain = gains_.front();
      gains_.pop_front();
      SpreadToParents(gain);
      SpreadToCompanion(*gain.cls, gain.has - gain.had);
      SpreadToNested(gain);
      SpreadToSignatures(gain);
    }
  }

  void SpreadToParents(const Gain& gain) {
    const ClassUses gained = gain.has - gain.had;
    for (const ClassDef* parent : lookup_.Parents(*gain.cls)) {
      ClassUses uses =
          gained & ClassUses{ClassUse::kSelect, ClassUse::kInherit, ClassUse::kImplicitScope};
      // Where two lines of descent meet, the compiler infers the parent as their common type.
      // A hidden Java class would be inaccessible to the JVM.
      if (gained.Has(ClassUse::kSelect) && parent->language != Language::kJava &&
          !has_selected_child_.insert(parent).second) {
        uses.Add(ClassUse::kHold);
      }
      Grant(*parent, uses, {Route::kParent, gain.cls});
      const auto reached = map_.classes.find(parent->name);
      if (gained.Has(ClassUse::kInherit) && reached != map_.classes.end()) {
        reached->second.heirs.push_back(gain.cls);
      }
    }
  }

  void SpreadToCompanion(const ClassDef& cls, ClassUses gained) {
    if (cls.IsObject()) return;
    const ClassDef* companion = universe_.FindLibraryClass(cls.name.Companion());
    if (companion == nullptr) return;
    if (cls.language == Language::kJava) {
      // Java's static members are inherited like any other.
      Grant(*companion, gained & ClassUses{ClassUse::kSelect, ClassUse::kInherit},
            map_.classes[cls.name].leak);
    } else if (gained.Has(ClassUse::kSelect)) {
      Grant(*companion, {ClassUse::kImplicitScope}, {Route::kCompanion, &cls});
    }
  }

  void SpreadToNested(const Gain& gain) {
    for (const FullName name : gain.cls->nested) {
      const ClassDef* nested = universe_.FindLibraryClass(name);
      if (nested == nullptr || !IsAccessible(*nested, gain.has & kOpensScope)) continue;
      GrantName(*nested, {Route::kEnclosing, gain.cls});
    }
  }

  void SpreadToSignatures(const Gain& gain) {
    const ClassDef& cls = *gain.cls;
    if ((gain.has - gain.had).Has(ClassUse::kSelect)) ExposeHeader(cls);
    for (const Member& member : cls.members) {
      if (IsCallable(member, gain.has) && !IsCallable(member, gain.had) &&
          !member.Is(Modifier::kDefaultGetter) && !exclusions_.IsAnnotated(member)) {
        ExposeMember({&cls, &member});
      }
    }
  }

  void ExposeHeader(const ClassDef& cls) {
    const Leak leak{Route::kHeader, &cls};
    for (const Param& param : cls.type_params) Expose(param.type, Position::kReceived, leak);
    for (const Type parent : cls.parents) {
      const auto* applied = parent.As<Applied>();
      if (applied == nullptr) continue;
      for (const Type argument : applied->arguments) Expose(argument, Position::kReceived, leak);
    }
  }

  void ExposeMember(OwnedMember member) {
    const auto by = [&](Route route) { return Leak{route, member.owner, member.member}; };
    if (member->inline_body) inline_bodies_.push_back(member);
    if (member->kind == Member::Kind::kAlias) {
      return Expose(member->type, Position::kSpelled, by(Route::kAlias));
    }
    if (member->IsType()) return Expose(member->type, Position::kReceived, by(Route::kBound));
    const auto* method = member->type.As<Method>();
    if (method == nullptr) return Expose(member->type, Position::kReceived, by(Route::kResult));
    for (const Param& param : method->params) {
      Expose(param.type, Position::kSupplied, by(Route::kParameter));
    }
    Expose(method->result, Position::kReceived, by(Route::kResult));
  }

  void Expose(Type type, Position position, const Leak& leak) {
    if (!type || type.Is<ParamRef>() || type.Is<ClassParam>()) return;
    if (!exposed_.insert({type, position}).second) return;
    const auto alike = [&](Type part) { Expose(part, position, leak); };
    const auto as_argument = [&](Type part) { ExposeArgument(part, position, leak); };
    type.Visit(Overloaded{
        [&](const TypeRef& ref) { ExposeReference(type, ref.prefix, position, leak); },
        [&](const TermRef& ref) { ExposeReference(type, ref.prefix, position, leak); },
        [&](const Annotated& annotated) { alike(annotated.underlying); },
        [&](const Applied& applied) {
          alike(applied.constructor);
          ForEachTypeIn(applied.arguments, as_argument);
        },
        [&](const Method& method) { ForEachTypeIn(method, as_argument); },
        [&](const Bounds& bounds) {
          if (position == Position::kSpelled) return ForEachTypeIn(bounds, as_argument);
          ForEachTypeIn(bounds, alike);
        },
        [&](const auto& node) { ForEachTypeIn(node, alike); },
    });
  }

  // Values of a type argument may flow either way: `Hidden => Unit` hands one to the client.
  void ExposeArgument(Type argument, Position of_whole, const Leak& leak) {
    if (of_whole == Position::kInlined) return Expose(argument, of_whole, leak);
    Expose(argument, Position::kReceived, leak);
    if (of_whole == Position::kSupplied) Expose(argument, of_whole, leak);
  }

  void ExposeReference(Type reference, Type prefix, Position position, const Leak& leak) {
    const Referent referent = lookup_.Resolve(reference);
    if (referent.cls != nullptr) return ExposeClass(*referent.cls, position, leak);
    if (!referent.member) return;
    const bool is_alias = referent.member->kind == Member::Kind::kAlias;
    const bool widens = position == Position::kSpelled && !is_alias;
    Expose(referent.member->type, widens ? Position::kReceived : position, leak);
    // The object around an opaque type is in that type's implicit scope.
    const ClassDef* around =
        referent.member->IsType() && !is_alias ? lookup_.ClassOf(prefix) : nullptr;
    if (around != nullptr && around->IsObject() && position != Position::kInlined) {
      Grant(*around, {ClassUse::kImplicitScope}, leak);
    }
  }

  void ExposeClass(const ClassDef& cls, Position position, const Leak& leak) {
    switch (position) {
      case Position::kReceived: return Grant(cls, {ClassUse::kHold, ClassUse::kSelect}, leak);
      case Position::kSpelled: return Grant(cls, UsesOfSpelledClass(cls), leak);
      case Position::kInlined: return Grant(cls, {ClassUse::kInlined}, leak);
      case Position::kSupplied: break;
    }
    SpreadToCompanion(cls, cls.language == Language::kJava ? ClassUses{} : kOpensScope);
    const auto reached = map_.classes.find(cls.name);
    if (reached != map_.classes.end() && reached->second.uses.Has(ClassUse::kExtend)) return;
    if (IsSingleMethodType(cls, types_)) {
      Grant(cls, {ClassUse::kLambda, ClassUse::kInherit, ClassUse::kHold, ClassUse::kSelect}, leak);
    }
  }

  void ExposeInlineBody(OwnedMember inlined) {
    const Leak leak{Route::kInlineBody, inlined.owner, inlined.member};
    for (const InlineUse& use : inlined->inline_body->uses) {
      Expose(use.owner, Position::kInlined, leak);
      const ClassDef* cls = lookup_.ClassOf(use.owner);
      if (cls == nullptr) continue;
      if (use.kind == InlineUse::Kind::kParent) Grant(*cls, {ClassUse::kInlinedParent}, leak);
      if (use.kind != InlineUse::Kind::kMember) continue;
      for (const OwnedMember term : lookup_.Terms(*cls, use.member)) MarkInlined(term, leak);
    }
  }

  void MarkInlined(OwnedMember term, const Leak& leak) {
    if (exclusions_.Covers(term) || !map_.inlined.try_emplace(term.member, leak).second) return;
    if (term->inline_body) inline_bodies_.push_back(term);
    const auto* method = term->type.As<Method>();
    Expose(method != nullptr ? method->result : term->type, Position::kInlined, leak);
  }

  // These exist only to be linked from code that was generated in clients.
  void ExposeBinaryOnlyMembers() {
    const FullName public_in_binary = FullName::OfClass("scala.annotation.publicInBinary");
    for (const ClassDef* cls : universe_.LibraryClasses()) {
      if (cls->language != Language::kScala3) continue;
      absl::flat_hash_set<Name> used_inline;
      for (const Member& member : cls->members) {
        if (!member.inline_body) continue;
        for (const InlineUse& use : member.inline_body->uses) used_inline.insert(use.member);
      }
      for (const Member& member : cls->members) {
        const bool is_annotated = member.FindAnnotation(public_in_binary) != nullptr;
        const bool serves_quote =
            member.Is(Modifier::kInlineAccessor) && !used_inline.contains(member.name);
        if (!is_annotated && !serves_quote) continue;
        const Leak leak{is_annotated ? Route::kPublicInBinary : Route::kMacroCode, cls, &member};
        Grant(*cls, {ClassUse::kInlined}, leak);
        MarkInlined({cls, &member}, leak);
      }
    }
  }

  static constexpr ClassUses kOpensScope = {ClassUse::kSelect, ClassUse::kInherit};

  const Universe& universe_;
  TypeSystem& types_;
  const ExclusionFilter& exclusions_;
  LibraryLookup lookup_;
  ReachMap map_;
  std::deque<Gain> gains_;
  std::deque<OwnedMember> inline_bodies_;
  absl::flat_hash_set<std::pair<Type, Position>> exposed_;
  absl::flat_hash_set<const ClassDef*> has_selected_child_;
};

}  // namespace

ReachMap MapReach(TypeSystem& types, const ExclusionFilter& exclusions) {
  return LeakSearch(types, exclusions).Run();
}

}  // namespace compat
