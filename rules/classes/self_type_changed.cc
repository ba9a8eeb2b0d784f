#include <algorithm>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/casts.h"

namespace compat {
namespace {

// The compiler refines the self type of a class with the right-hand sides of its opaque types.
Type WithoutOpaqueDefinitions(Type self_type) {
  const auto is_alias = [](const Refinement& r) { return r.kind == Refinement::Kind::kAlias; };
  const auto* refined = self_type.As<Refined>();
  return refined != nullptr && std::ranges::all_of(refined->refinements, is_alias) ? refined->parent
                                                                                   : self_type;
}

// The library casts `this` wherever it uses its self type. Method bodies are not read, so any self
// type that brings a term counts as used.
bool IsMarker(const ClassPair& c, Type required) {
  if (const auto* both = required.As<AndType>()) {
    return IsMarker(c, both->left) && IsMarker(c, both->right);
  }
  const ClassDef* cls = c.types().ClassOf(required);
  if (cls == nullptr) return false;
  const auto is_usable = [](const Member& member) {
    return member.IsTerm() && !member.IsConstructor();
  };
  return std::ranges::none_of(c.types().Linearization(*cls), [&](const ClassDef* ancestor) {
    const bool was_required =
        c.types().DerivesFrom(c.after(), ancestor->name) ||
        (c.before().self_type && c.old_types().BaseType(c.before().self_type, ancestor->name));
    return !was_required && std::ranges::any_of(ancestor->members, is_usable);
  });
}

void SelfTypeAsksMore(const ClassPair& c, Evidence& evidence) {
  const Type required = c.after().self_type;
  if (!required || c.before().IsObject() || c.Unchanged(c.before().self_type, required)) return;

  const bool turns_away = std::ranges::any_of(c.ExtensibleAtOrBelow(), [&](const Extensible& cls) {
    Type met = c.NewMeaning(OwnType(cls.after->name, cls.after->type_params.size()));
    const Type asked =
        c.NewMeaning(c.types().AsSeenFrom(required, c.after().name, SelfOf(cls.after->name)));
    if (cls.before->self_type) met = Type::Of(AndType{met, c.OldMeaning(cls.before->self_type)});
    return !c.types().IsSubtype(met, WithoutOpaqueDefinitions(asked));
  });
  if (!turns_away) return;
  const Claim claim{kTastyAndSource,
                    {Use::kExtend},
                    Concat("now requires the self type ",
                           Print(c.sides().after.universe, c.after().name, required))};
  evidence.Add(claim);
  const auto search = [&] {
    return IsMarker(c, c.NewMeaning(required)) ? Miscast::kNever : Miscast::kAlways;
  };
  AddMiscast(c.sides().Weigh(search), claim, evidence);
}

}  // namespace

const Rule kSelfTypeChanged{
    .id = "self-type-changed",
    .levels = kEveryLevel,
    .summary = "A class or trait that clients extend has a stricter self type.",
    .effect =
        "Subclasses that lack the new self type no longer compile, and compiled ones fail with "
        "ClassCastException when the library relies on it.",
    .remedy = "Put the code that needs the self type in a new trait.",
    .example =
        {
            .before = R"(trait Logging
trait Service)",
            .after = R"(trait Logging
trait Service { self: Logging => })",
            .remedied = R"(trait Logging
trait Service
trait LoggedService extends Service { self: Logging => })",
            .client = R"(class Mine extends Service
new Mine)",
        },
    .class_kept = SelfTypeAsksMore,
};

}  // namespace compat
