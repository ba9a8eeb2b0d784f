#include "typing/resolution.h"

#include <array>
#include <optional>

#include "apimodel/type_builders.h"
#include "support/text.h"
#include "typing/as_seen_from.h"
#include "typing/base_types.h"
#include "typing/builtins.h"
#include "typing/dealias.h"
#include "typing/hierarchy.h"
#include "typing/lattice.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

using MeaningKind = Meaning::Kind;

std::optional<FullName> AsPackage(Type path) {
  if (const auto* package = path.As<PackageRef>()) return package->package;
  const auto* term = path.As<TermRef>();
  const std::optional<FullName> outer = term != nullptr ? AsPackage(term->prefix) : std::nullopt;
  return outer ? std::optional(outer->Child(FullName::Kind::kPackage, term->name)) : std::nullopt;
}

// One lookup: of `name`, on a value of type `prefix`, in the parts that make up that type.
class Selection {
 public:
  Selection(Context& context, Type prefix, Name name, Namespace space)
      : context_(context), prefix_(prefix), name_(name), space_(space) {}

  Meaning In(Type site) {
    const Trail::Step step(context_.trail);
    if (!step || !site) return {};
    site = Dealias(context_, site);
    if (const auto* package = site.As<PackageRef>()) return InPackageOrObject(package->package);
    if (const auto* self = site.As<ThisType>()) return InThis(self->owner);
    if (const auto* super = site.As<SuperType>()) return InSuper(*super);
    if (const auto* refined = site.As<Refined>()) return InRefined(*refined);
    if (const auto* both = site.As<AndType>()) {
      const Meaning left = In(both->left);
      return Meet(left, In(both->right));
    }
    if (const auto* either = site.As<OrType>()) return InUnion(*either);
    if (const ClassDef* cls = NamedClass(context_, site)) return InClass(*cls);
    if (const auto* term = site.As<TermRef>()) return InObjectOrPackage(*term);
    return In(UpperBound(context_, site));
  }

 private:
  // TASTy can spell a path without saying which of its parts are packages, so readers guess.
  Meaning InPackageOrObject(FullName package) {
    if (const Meaning meaning = InPackage(package); meaning || package.IsRoot()) return meaning;
    const Type object = Type::Of(TermRef{SelfOf(package.owner()), package.name()});
    if (!context_.trail.Ignoring([&] { return MeaningOf(context_, object); })) return {};
    return Select(context_, object, name_, space_);
  }

  Meaning InObjectOrPackage(const TermRef& term) {
    const Trail::Mark mark = context_.trail.mark();
    if (const Type type = UpperBound(context_, Type::Of(term))) return In(type);
    const std::optional<FullName> package = AsPackage(Type::Of(term));
    if (!package) return {};
    const Meaning meaning =
        Selection(context_, SelfOf(*package), name_, space_).InPackage(*package);
    if (meaning) context_.trail.ForgetSince(mark);
    return meaning;
  }

  Meaning InPackage(FullName package) {
    if (const ClassDef* aliases = FindBuiltinAliases(package)) {
      const Referent found = FindDeclared(context_, *aliases, name_, space_);
      if (found) return Describe(found);
    }
    if (const ClassDef* cls = FindByFileName(context_, package, name_, space_)) {
      return Describe({.cls = cls});
    }
    // Declarations come first: a package object's own parents may be named through the package.
    for (const auto find : {FindDeclared, FindVisible}) {
      for (const FullName object : context_.universe.PackageObjects(package)) {
        const ClassDef* holder = FindClass(context_, object);
        if (holder == nullptr) continue;
        const Referent found =
            context_.trail.Ignoring([&] { return find(context_, *holder, name_, space_); });
        if (found) return Selection(context_, SelfOf(object), name_, space_).Describe(found);
      }
    }
    return {};
  }

  Meaning InThis(FullName owner) {
    const ClassDef* cls = RequireClass(context_, owner);
    if (cls == nullptr) return {};
    if (space_ == Namespace::kTypes && prefix_ == SelfOf(owner)) {
      if (const Type param = FindJavaTypeParam(context_, *cls, name_)) {
        return {MeaningKind::kAlias, param};
      }
    }
    if (!cls->self_type) return InClass(*cls);
    const Trail::Mark mark = context_.trail.mark();
    const Meaning own = InClass(*cls);
    if (!own) {
      const Trail::Mark after_own = context_.trail.mark();
      const Meaning required = In(SelfTypeSeen(*cls));
      if (required && !context_.trail.DoubtedSince(after_own)) context_.trail.ForgetSince(mark);
      return required;
    }
    // The self type can narrow only what is abstract. It would also reveal an opaque type.
    const OwnedMember member = own.referent.member;
    const bool is_open = member && (member->kind == Member::Kind::kAbstractType ||
                                    (member->IsTerm() && member->kind != Member::Kind::kObject));
    if (!is_open) return own;
    return Meet(own, context_.trail.Ignoring([&] { return In(SelfTypeSeen(*cls)); }));
  }

  Type SelfTypeSeen(const ClassDef& cls) {
    return AsSeenFrom(context_, cls.self_type, cls.name, prefix_);
  }

  Meaning InSuper(const SuperType& super) {
    Selection on_self(context_, super.self, name_, space_);
    if (super.parent) return on_self.In(super.parent);
    const ClassDef* cls = ClassOf(context_, super.self);
    if (cls == nullptr) return {};
    for (const ClassDef* base : Linearization(context_, *cls)) {
      if (base == cls) continue;
      const Referent found = FindDeclared(context_, *base, name_, space_);
      if (found) return on_self.Describe(found);
    }
    return {};
  }

  Meaning InRefined(const Refined& refined) {
    Meaning meaning = In(refined.parent);
    for (const Refinement& refinement : refined.refinements) {
      if (refinement.name != name_) continue;
      const MeaningKind kind = KindOf(refinement);
      if ((kind == MeaningKind::kTerm) != (space_ == Namespace::kTerms)) continue;
      const Type info = Substitute(refinement.type, refined.binder, std::array{prefix_});
      const bool is_stable = refinement.kind != Refinement::Kind::kDef;
      meaning = Meet({kind, info, meaning.referent, prefix_, is_stable}, meaning);
    }
    return meaning;
  }

  Meaning InUnion(const OrType& either) {
    const Meaning left = In(either.left);
    const Meaning right = In(either.right);
    const bool is_shared = left.referent == right.referent && left.info == right.info;
    if (is_shared || Dealias(context_, either.right) == Standard().null) return left;
    return {};
  }

  Meaning InClass(const ClassDef& cls) {
    const Trail::Mark mark = context_.trail.mark();
    Referent found = FindVisible(context_, cls, name_, space_);
    if (!found) found = FindHidden(context_, cls, name_, space_);
    if (!found && cls.language == Language::kJava) found = AmongJavaClassFiles(cls);
    if (!found) return space_ == Namespace::kTypes ? AsTypeParameter(cls) : Meaning{};
    context_.trail.ForgetSince(mark);
    return Describe(found);
  }

  // A class file need not list its nested classes, nor say which of them are static.
  Referent AmongJavaClassFiles(const ClassDef& cls) {
    for (const FullName owner : {cls.name, cls.name.Companion()}) {
      if (const ClassDef* nested = FindByFileName(context_, owner, name_, space_)) {
        return {.cls = nested};
      }
    }
    return {};
  }

  // `x.A`, for `x: C[?]`: how TASTy names a captured wildcard.
  Meaning AsTypeParameter(const ClassDef& cls) {
    for (const ClassDef* base : Linearization(context_, cls)) {
      for (uint32_t i = 0; i < base->type_params.size(); ++i) {
        if (base->type_params[i].name != name_) continue;
        const Type argument = ArgumentFor(context_, prefix_, ClassParam{base->name, i});
        if (!argument) return {};
        if (!argument.Is<Bounds>()) return {MeaningKind::kAlias, argument};
        const Type declared = AsSeenFrom(context_, base->type_params[i].type, base->name, prefix_);
        return {MeaningKind::kAbstractType, BothBounds(argument, declared)};
      }
    }
    return {};
  }

  Meaning Describe(const Referent& found) {
    if (found.cls != nullptr) {
      if (space_ == Namespace::kTypes) return {MeaningKind::kClass, {}, found, prefix_};
      return {MeaningKind::kTerm, Type::Of(TypeRef{prefix_, Name(Concat(name_, '$'))}), found,
              prefix_};
    }
    const Member& member = *found.member.member;
    const MeaningKind kind = member.IsTerm()                       ? MeaningKind::kTerm
                             : member.kind == Member::Kind::kAlias ? MeaningKind::kAlias
                                                                   : MeaningKind::kAbstractType;
    const Type info = AsSeenFrom(context_, member.type, found.member.owner->name, prefix_);
    const bool is_computed = member.kind == Member::Kind::kDef || member.kind == Member::Kind::kVar;
    return {kind, info, found, prefix_, !is_computed || member.Is(Modifier::kStable)};
  }

  static MeaningKind KindOf(const Refinement& refinement) {
    switch (refinement.kind) {
      case Refinement::Kind::kAlias: return MeaningKind::kAlias;
      case Refinement::Kind::kAbstractType: return MeaningKind::kAbstractType;
      default: return MeaningKind::kTerm;
    }
  }

  // What is known of a member that two parts of a type have.
  static Meaning Meet(Meaning a, const Meaning& b) {
    if (!a || !b) return a ? a : b;
    if (a.kind == MeaningKind::kAbstractType) {
      if (b.kind != MeaningKind::kAbstractType) return b;
      a.info = BothBounds(a.info, b.info);
    } else if (a.kind == MeaningKind::kTerm) {
      if (a.info.Is<Method>() || b.info.Is<Method>()) return a.info.Is<Method>() ? b : a;
      a.info = Intersection(a.info, b.info);
      a.is_stable |= b.is_stable;
    }
    return a;
  }

  Context& context_;
  Type prefix_;
  Name name_;
  Namespace space_;
};

Name DottedName(Context& context, Type prefix, Name name) {
  FullName owner;
  if (const auto* package = prefix.As<PackageRef>()) {
    owner = package->package;
  } else if (const ClassDef* cls = ClassOf(context, prefix)) {
    owner = cls->name.IsPackageObject() ? cls->name.owner() : cls->name;
  }
  return Name(owner.Class(name).Dotted());
}

Meaning SelectOrDoubt(Context& context, Type prefix, Name name, Namespace space) {
  const Trail::Mark mark = context.trail.mark();
  Meaning meaning = Select(context, prefix, name, space);
  if (!meaning && !context.trail.DoubtedSince(mark)) {
    context.trail.NoteMissing(DottedName(context, prefix, name));
  }
  return meaning;
}

}  // namespace

Meaning MeaningOf(Context& context, Type reference) {
  return context.meanings.Get(reference, {}, [&] {
    if (const auto* type = reference.As<TypeRef>()) {
      return SelectOrDoubt(context, type->prefix, type->name, Namespace::kTypes);
    }
    const auto* term = reference.As<TermRef>();
    if (term == nullptr) return Meaning{};
    return SelectOrDoubt(context, term->prefix, term->name, Namespace::kTerms);
  });
}

Meaning Select(Context& context, Type prefix, Name name, Namespace space) {
  return Selection(context, prefix, name, space).In(prefix);
}

}  // namespace compat::typing
