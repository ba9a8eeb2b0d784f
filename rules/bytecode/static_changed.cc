#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void TargetChangedBetweenStaticAndVirtual(const BrokenReference& r, Evidence& evidence) {
  const auto what = [](bool is_static) {
    return is_static ? "is now static" : "is no longer static";
  };
  if (r.StillResolves() && r.was.Is(JvmFlag::kStatic) != r.now.Is(JvmFlag::kStatic)) {
    evidence.Add(LinkFails(r, what(r.now.Is(JvmFlag::kStatic))));
  } else if (r.origin.form == MemberOrigin::Form::kPlain && r.LostOnlyThisForm() &&
             r.subject.before->Is(Modifier::kStatic) != r.subject.after->Is(Modifier::kStatic)) {
    evidence.Add(LinkFails(r, what(r.subject.after->Is(Modifier::kStatic)), ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kStaticChanged{
    .id = "static-changed",
    .levels = kBinaryOnly,
    .summary = "A member became static, or stopped being so.",
    .effect = "Compiled clients fail with IncompatibleClassChangeError or NoSuchMethodError.",
    .remedy = "Leave the member as it is, and add the other kind under a new name.",
    .example =
        {
            .before = R"(class Id
object Id { def next(): Int = 1 })",
            .after = R"(class Id
object Id { @scala.annotation.static def next(): Int = 1 })",
            .remedied = R"(class Id
object Id {
  @scala.annotation.static def fresh(): Int = 1
  def next(): Int = fresh()
})",
            .client = "Id.next()",
        },
    .broken_reference = TargetChangedBetweenStaticAndVirtual,
};

}  // namespace compat
