#include "diff/bytecode/mixins.h"
#include "linkage/descriptor.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void TraitInheritsWhatItDefined(const ClassFilePair& c, Evidence& evidence) {
  for (const OwnedJvmMember method : LostForwarderTargets(c)) {
    const MemberOrigin origin = c.before.members.Of(c.origin, method);
    if (c.after.jvm.Find(method.owner->name) == nullptr ||
        origin.form == MemberOrigin::Form::kInternal)
      continue;
    evidence.Add({.levels = kBinaryOnly,
                  .uses = {Use::kExtend},
                  .what = "is no longer defined by the trait itself",
                  .note = Concat("Compiled subclasses call ", DottedBinaryName(method.owner->name),
                                 '.', method->name, "$."),
                  .subject = c.SubjectOfOld(method, origin),
                  .link = Link{Link::Kind::kMixin, &c.old_file, method}});
  }
}

}  // namespace

const Rule kTraitMethodMoved{
    .id = "trait-method-moved",
    .levels = kBinaryOnly,
    .summary = "A trait that clients mix in now inherits a method that it used to define.",
    .effect =
        "Compiled subclasses forward to the trait's own definition, and fail with "
        "NoSuchMethodError.",
    .remedy = "Keep an override in the trait that calls super[Parent].method.",
    .example =
        {
            .before = R"(trait Named
trait User extends Named { def label: String = "user" })",
            .after = R"(trait Named { def label: String = "user" }
trait User extends Named)",
            .remedied = R"(trait Named { def label: String = "user" }
trait User extends Named { override def label: String = super[Named].label })",
            .client = R"(class Mine extends User
new Mine().label)",
        },
    .class_file = TraitInheritsWhatItDefined,
};

}  // namespace compat
