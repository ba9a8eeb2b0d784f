#include "apimodel/printer/printer.h"
#include "apimodel/substitution.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

ErasedType ErasureOf(TypeSystem& types, Type representation, const ClassDef& owner) {
  if (const auto* lambda = representation.As<Lambda>()) {
    representation = Substitute(lambda->body, lambda->binder, Open(representation));
  }
  return types.Erase(representation, owner);
}

Verdict RepresentationDiffers(const MemberPair& m) {
  const Member& before = m.before();
  if (before.kind != Member::Kind::kOpaqueType || m.after().kind == Member::Kind::kAbstractType) {
    return std::nullopt;
  }
  const Type now =
      m.after().kind == Member::Kind::kAlias ? m.after().type : m.after().representation;
  if (m.site().Unchanged(before.representation, now)) return std::nullopt;
  if (ErasureOf(m.site().old_types(), before.representation, *m.old_member().owner) ==
      ErasureOf(m.types(), now, *m.new_member().owner)) {
    return std::nullopt;
  }

  const auto spell = [](const Release& side, OwnedMember member, Type type) {
    return Print(side.universe, member.owner->name, type);
  };
  const Sides& sides = m.site().sides();
  // Source breaks too: a client's overloads on this type and on its new erasure now collide.
  return Objection{kEveryLevel,
                   Concat("is now represented by ", spell(sides.after, m.new_member(), now),
                          ", not ", spell(sides.before, m.old_member(), before.representation)),
                   "IncompatibleTypeChange"};
}

}  // namespace

const DeclarationRule kOpaqueRepresentationChanged{
    .about =
        {
            .id = "opaque-representation-changed",
            .levels = kEveryLevel,
            .summary = "An opaque type erases to another class.",
            .effect = "Clients' class files hold the old one: they no longer link, or fail with "
                      "ClassCastException.",
            .remedy = "Keep the erasure, or add the new representation as a new opaque type.",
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
        },
    .type_changed = RepresentationDiffers,
};

}  // namespace compat
