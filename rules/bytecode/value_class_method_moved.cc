#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void ExtensionFormIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.origin.form == MemberOrigin::Form::kExtension && r.LostOnlyThisForm()) {
    evidence.Add(LinkFails(r, "lost the helper that calls on the value class were compiled to",
                           ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kValueClassMethodMoved{
    .id = "value-class-method-moved",
    .levels = kBinaryOnly,
    .summary =
        "A method of a value class is now inherited, or in Scala 2.12 has a new place among its "
        "overloads.",
    .effect =
        "Calls on a value class are compiled to calls of a helper in its companion. The old helper "
        "is gone, so they fail with NoSuchMethodError.",
    .remedy = "Keep a definition in the value class itself, in its place among its overloads.",
    .example =
        {
            .before =
                "class Meters(val value: Int) extends AnyVal { def isZero: Boolean = value == 0 }",
            .after = R"(trait Amount extends Any {
  def value: Int
  def isZero: Boolean = value == 0
}
class Meters(val value: Int) extends AnyVal with Amount)",
            .remedied = R"(trait Amount extends Any {
  def value: Int
  def isZero: Boolean = value == 0
}
class Meters(val value: Int) extends AnyVal with Amount {
  override def isZero: Boolean = value == 0
})",
            .client = "new Meters(1).isZero",
        },
    .broken_reference = ExtensionFormIsGone,
};

}  // namespace compat
