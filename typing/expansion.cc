#include "typing/expansion.h"

#include "apimodel/type_builders.h"
#include "support/limits.h"
#include "typing/dealias.h"
#include "typing/resolution.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

Type WithPrefix(Type reference, Type prefix) {
  return MapChildren(reference, [&](Type) { return prefix; });
}

// A prefix that says no more than `shorter` does is replaced by it.
Type PreferPrefix(Context& context, Type reference, Type shorter) {
  const Type candidate = WithPrefix(reference, shorter);
  const bool is_same = context.trail.Ignoring([&] {
    return MeaningOf(context, candidate).referent == MeaningOf(context, reference).referent;
  });
  return is_same ? candidate : reference;
}

// A static class or object is the same one through every prefix.
Type EffectivePrefix(Context& context, Type reference) {
  const Meaning meaning = MeaningOf(context, reference);
  const ClassDef* cls = meaning.referent.cls;
  if (cls != nullptr && cls->name.IsStatic()) return SelfOf(cls->name.owner());
  const Type written = PrefixOf(reference);
  const bool was_guessed = written.Is<PackageRef>() || meaning.prefix.Is<PackageRef>();
  return was_guessed && meaning.prefix ? meaning.prefix : written;
}

Type ExpandAnew(Context& context, Type type) {
  const auto expand = [&](Type part) { return Expand(context, part); };
  if (IsBinder(type)) return MapOpened(type, expand);
  const Type dealiased = Dealias(context, type);
  if (dealiased.depth() > kMaxNesting) return type;
  if (dealiased != type) return expand(dealiased);

  if (type.Is<TypeRef>() || type.Is<TermRef>()) {
    const ClassDef* cls = NamedClass(context, type);
    if (cls == nullptr || !cls->IsObject()) return CanonicalRef(context, type);
    return expand(Type::Of(TermRef{PrefixOf(type), cls->name.name()}));
  }
  // The constructor can be a match alias, which has to keep its name.
  const Type constructor = ConstructorOf(type);
  if (constructor.Is<TypeRef>() && UnfoldMatchAlias(context, type)) {
    return MapChildren(type, [&](Type part) {
      return part == constructor ? CanonicalRef(context, part) : expand(part);
    });
  }
  return MapChildren(type, expand);
}

}  // namespace

Type Expand(Context& context, Type type) {
  if (type.depth() == 0 || type.Is<FreeParam>()) return type;
  return context.expanded.Get(type, type, [&] { return ExpandAnew(context, type); });
}

Type CanonicalRef(Context& context, Type reference) {
  const Type prefix = CanonicalPath(context, EffectivePrefix(context, reference));
  reference = WithPrefix(reference, prefix);
  if (const auto* super = prefix.As<SuperType>()) {
    return PreferPrefix(context, reference, super->self);
  }
  if (prefix.Is<TermRef>()) {
    const FullName holder = SpelledClass(prefix);
    if (holder.IsPackageObject()) return PreferPrefix(context, reference, SelfOf(holder.owner()));
  }
  return reference;
}

Type CanonicalPath(Context& context, Type path) {
  if (path.depth() == 0) return path;
  return context.canonical_paths.Get(path, path, [&] {
    const Type expanded = Expand(context, path);
    if (!IsSingleton(expanded) || expanded.Is<SuperType>()) return expanded;
    const Type underlying =
        context.trail.Ignoring([&] { return Dealias(context, UpperBound(context, expanded)); });
    return IsSingleton(underlying) ? CanonicalPath(context, underlying) : expanded;
  });
}

}  // namespace compat::typing
