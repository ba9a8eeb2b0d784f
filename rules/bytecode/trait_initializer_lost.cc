#include "diff/bytecode/mixins.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void TraitInitializerIsGone(const ClassFilePair& c, Evidence& evidence) {
  for (const OwnedJvmMember initializer : LostInitializers(c)) {
    if (c.after.jvm.Find(initializer.owner->name) == nullptr) continue;
    evidence.Add({.levels = kBinaryOnly,
                  .uses = {Use::kExtend},
                  .what = "no longer has an initialiser",
                  .subject = Subject{c.before.classes.Of(*initializer.owner).name},
                  .link = Link{Link::Kind::kMixin, &c.old_file, initializer}});
  }
}

}  // namespace

const Rule kTraitInitializerLost{
    .id = "trait-initializer-lost",
    .levels = kBinaryOnly,
    .summary =
        "A trait that clients mix in has no code left in its body, so the compiler generates no "
        "initialiser for it.",
    .effect =
        "The constructors of compiled subclasses still call it, and fail with NoSuchMethodError.",
    .remedy = "Leave a statement in the trait's body, such as locally(()).",
    .example =
        {
            .before = R"(trait Tracked { println("created") })",
            .after = "trait Tracked",
            .remedied = "trait Tracked { locally(()) }",
            .client = R"(class Mine extends Tracked
new Mine)",
        },
    .class_file = TraitInitializerIsGone,
};

}  // namespace compat
