#include "apimodel/printer/printer.h"
#include "diff/bytecode/erased_tags.h"
#include "diff/bytecode/lost_supertypes.h"
#include "diff/bytecode/mixins.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void ClassIsGone(const ClassPair& c, Evidence& evidence) {
  if (!c.HasSuccessor()) {
    // A hidden class is missed through the members that handed it out.
    if (!c.ClientsCan(ClassUse::kName)) return;
    return evidence.Add({kTastyAndSource, {Use::kName}, "was removed"});
  }
  // The old name still compiles, but the signed names in typed trees hold the class's own.
  if (c.before().IsObject()) {
    return evidence.Add({kTastyOnly, {Use::kName}, "is no longer an object of its own"});
  }
  evidence.Add({kTastyOnly,
                {Use::kName},
                Concat(c.ClientsCan(ClassUse::kName) ? "now stands for " : "was replaced by ",
                       SymbolOf(c.after().name))});
}

// What clients never hold, and an object that the compiler made, matter only for their members.
bool ClientsLoadClass(const ClassFilePair& c) {
  const ClassDef* cls = c.origin.declaration;
  const bool is_incidental =
      !c.uses.HasAny(kSubclassing | ClassUses{ClassUse::kHold, ClassUse::kInlined}) ||
      (cls != nullptr && cls->IsObject() && cls->Is(Modifier::kSynthetic));
  if (cls != nullptr && !c.uses.Has(ClassUse::kName) && IsErasedTag(*cls, c.before))
    return c.ClientsReferToAnyMember();
  return !is_incidental || c.ClientsReferToAnyMember();
}

bool ClientsMissClassFile(const ClassFilePair& c) {
  using Form = ClassOrigin::Form;
  if (!c.ClientsRefer() || c.origin.form == Form::kMirror) return false;
  if (c.new_file != nullptr) {
    // The companion that is left has taken over the class's file, for its static forwarders.
    return c.origin.form == Form::kDeclared && c.origin.declaration->language != Language::kJava &&
           c.after.classes.Of(*c.new_file).form == Form::kMirror;
  }
  if (c.origin.form == Form::kSpecialized) {
    return (c.ClientsSubclass() || c.uses.Has(ClassUse::kInstantiate)) &&
           c.after.types.FindClass(c.origin.name) == nullptr;
  }
  // Clients know a package object only by its members.
  return !c.origin.name.IsPackageObject() && ClientsLoadClass(c);
}

Claim SupertypeWasRemoved(const ClassFilePair& c, const JvmClass& supertype, Use use) {
  return {.levels = kBinaryOnly,
          .uses = {use},
          .what = "was removed",
          .subject = Subject{c.before.classes.Of(supertype).name}};
}

void ClassFileIsGone(const ClassFilePair& c, Evidence& evidence) {
  if (ClientsMissClassFile(c)) {
    const bool is_held = c.uses.Has(ClassUse::kHold) || !c.uses.Has(ClassUse::kInlined);
    evidence.Add({kBinaryOnly, {is_held ? Use::kName : Use::kInlinedCode}, "was removed"});
  }
  const auto add_if_gone = [&](const JvmClass& supertype, Use use, const Link& link) {
    if (!IsGoneFromLibrary(c.sides, supertype)) return;
    Claim claim = SupertypeWasRemoved(c, supertype, use);
    claim.link = link;
    evidence.Add(claim);
  };
  for (const JvmClass* lost : LostSupertypes(c)) {
    add_if_gone(*lost, Use::kUpcast,
                {.kind = Link::Kind::kSupertype, .through = &c.old_file, .supertype = lost});
  }
  for (const auto& calls : {LostInitializers(c), LostForwarderTargets(c)}) {
    for (const OwnedJvmMember call : calls)
      add_if_gone(*call.owner, Use::kExtend, {Link::Kind::kMixin, &c.old_file, call});
  }
}

void MemberWentWithClass(const BrokenReference& r, Evidence& evidence) {
  if (r.lost_supertype != nullptr && IsGoneFromLibrary(r.site.sides, *r.lost_supertype)) {
    evidence.Add(SupertypeWasRemoved(r.site, *r.lost_supertype, UseBehind(r)));
  }
}

}  // namespace

const Rule kMissingClass{
    .id = "missing-class",
    .levels = kEveryLevel,
    .summary = "A class, trait or object is gone.",
    .effect =
        "Clients that name it no longer compile, and compiled ones fail with "
        "NoClassDefFoundError.",
    .remedy = "Keep it and mark it @deprecated; it can extend its replacement.",
    .example =
        {
            .before = "class Lexer { def next: Int = 1 }",
            .after = "class Scanner { def next: Int = 1 }",
            .remedied = R"(class Scanner { def next: Int = 1 }
@deprecated("use Scanner", "1.1") class Lexer extends Scanner)",
            .client = "new Lexer().next",
        },
    .class_lost = ClassIsGone,
    .class_file = ClassFileIsGone,
    .broken_reference = MemberWentWithClass,
};

}  // namespace compat
