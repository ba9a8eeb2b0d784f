#include <algorithm>

#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "typing/client/givens.h"
#include "typing/client/implicit_scope.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

// The `[L, R]` of a given `CanEqual[L, R]`; empty for anything else.
std::span<const Type> ComparedBy(const OpenedSignature& given) {
  static const FullName can_equal = FullName::OfClass("scala.CanEqual");
  const auto* applied = given.result.As<Applied>();
  const bool is_equality = applied != nullptr && SpelledClass(given.result) == can_equal;
  return is_equality ? applied->arguments : std::span<const Type>();
}

bool ComparesWithItself(TypeSystem& types, const Given& given, Type type) {
  Inference inference(types, given.type);
  if (ComparedBy(inference.unknown()).empty()) return false;
  for (const Type side : ComparedBy(inference.unknown())) inference.Learn(side, type);
  const OpenedSignature solved = inference.Solve();
  return std::ranges::all_of(ComparedBy(solved),
                             [&](Type side) { return types.IsSubtype(type, side); });
}

// Scala 3 compares any two types, until one of them has a CanEqual with itself.
bool HasOwnEquality(TypeSystem& types, Type type) {
  return std::ranges::any_of(OwnHoldersInScopeOf(types, type), [&](const ClassDef* holder) {
    // What a missing ancestor holds is not this release's doing.
    const auto givens = types.trail().Ignoring([&] { return GivensOf(types, *holder); });
    return std::ranges::any_of(
        givens, [&](const Given& given) { return ComparesWithItself(types, given, type); });
  });
}

void AddIfRestricted(const ClassPair& site, Type type, const Subject& subject, Evidence& evidence) {
  if (HasOwnEquality(site.types(), type) && !HasOwnEquality(site.old_types(), type)) {
    evidence.Add({.levels = kSourceOnly,
                  .uses = {Use::kImplicitSearch},
                  .what = "can no longer be compared with unrelated types",
                  .note = "It now has a CanEqual instance.",
                  .subject = subject});
  }
}

void ClassGainsScope(const ClassPair& c, Evidence& evidence) {
  const ClassDef& cls = c.before();
  if (cls.language != Language::kScala3 || cls.IsObject() || c.Moved() ||
      c.TypeParametersReshaped())
    return;
  const FullName companion = cls.name.Companion();
  const bool has_first_companion =
      c.sides().before.universe.FindLibraryClass(companion) == nullptr &&
      c.sides().after.universe.FindLibraryClass(companion) != nullptr;
  if (has_first_companion || cls.parents != c.after().parents) {
    AddIfRestricted(c, OwnType(cls.name, cls.type_params.size()), {cls.name}, evidence);
  }
}

void InstanceIsAdded(const MemberPair& m, Evidence& evidence) {
  if (!IsImplicit(m.after())) return;
  const OpenedSignature given(m.site().NewTypeOf(m.new_member()));
  if (ComparedBy(given).empty()) return;
  const Type type = m.types().Dealias(ComparedBy(given).front());
  const Type head = type.Is<Applied>() ? type.As<Applied>()->constructor : type;
  // A type that is new does not resolve in the old release, and that is no doubt.
  const Referent was = m.sides().Weigh([&] { return m.site().old_types().Resolve(head); }).value;
  if (was.cls != nullptr && !m.sides().before.reach.UsesOf(*was.cls).empty()) {
    AddIfRestricted(m.site(), type, {was.cls->name}, evidence);
  } else if (was.member) {
    AddIfRestricted(m.site(), type,
                    {was.member.owner->name, was.member, m.types().Resolve(head).member}, evidence);
  }
}

}  // namespace

const Rule kEqualityRestricted{
    .id = "equality-restricted",
    .levels = kSourceOnly,
    .summary = "A type gained its first CanEqual instance.",
    .effect =
        "`==` between it and an unrelated type no longer compiles, even without strict equality.",
    .remedy = "Offer the instance in an object that clients import.",
    .example =
        {
            .before = "class UserId",
            .after = "class UserId derives CanEqual",
            .remedied = R"(class UserId
object StrictEquality { given CanEqual[UserId, UserId] = CanEqual.derived })",
            .client = R"(trait Key
UserId() == new Key {})",
        },
    .class_kept = ClassGainsScope,
    .term_added = InstanceIsAdded,
};

}  // namespace compat
