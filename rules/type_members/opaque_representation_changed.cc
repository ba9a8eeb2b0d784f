#include "apimodel/printer/printer.h"
#include "apimodel/substitution.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

ErasedType ErasureOf(TypeSystem& types, Type representation, const ClassDef& owner) {
  if (const auto* lambda = representation.As<Lambda>()) {
    representation = Substitute(lambda->body, lambda->binder, Open(representation));
  }
  return types.Erase(representation, owner);
}

void RepresentationDiffers(const MemberPair& m, Evidence& evidence) {
  const Member& before = m.before();
  if (before.kind != Member::Kind::kOpaqueType || m.after().kind == Member::Kind::kAbstractType)
    return;
  const Type now =
      m.after().kind == Member::Kind::kAlias ? m.after().type : m.after().representation;
  if (m.site().Unchanged(before.representation, now)) return;
  const Answer erases_differently = evidence.Ask([&] {
    return ErasureOf(m.site().old_types(), before.representation, *m.old_member().owner) !=
           ErasureOf(m.types(), now, *m.new_member().owner);
  });

  const auto spell = [](const Release& side, OwnedMember member, Type type) {
    return Print(side.universe, member.owner->name, type);
  };
  const Sides& sides = m.site().sides();
  // Source breaks too: a client's overloads on this type and on its new erasure now collide.
  evidence.AddIf(erases_differently,
                 {kEveryLevel,
                  {Use::kName},
                  Concat("is now represented by ", spell(sides.after, m.new_member(), now),
                         ", not ", spell(sides.before, m.old_member(), before.representation))});
}

}  // namespace

const Rule kOpaqueRepresentationChanged{
    .id = "opaque-representation-changed",
    .levels = kEveryLevel,
    .summary = "An opaque type is represented by another class at run time.",
    .effect =
        "Clients were compiled to use the old class. They fail with NoSuchMethodError or "
        "ClassCastException.",
    .remedy = "Keep the class that represents it, or add a new opaque type for the new one.",
    .example =
        {
            .before = R"(object Ids {
  opaque type Id = Int
  def first: Id = 1
})",
            .after = R"(object Ids {
  opaque type Id = Long
  def first: Id = 1L
})",
            .remedied = R"(object Ids {
  opaque type Id = Int
  opaque type WideId = Long
  def first: Id = 1
})",
            .client = "println(Ids.first)",
        },
    .type_changed = RepresentationDiffers,
};

}  // namespace compat
