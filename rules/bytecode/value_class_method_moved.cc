#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void ExtensionFormIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.origin.form == MemberOrigin::Form::kExtension && r.LostOnlyThisForm()) {
    evidence.Add(
        LinkFails(r, "lost its static form in the value class's companion", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kValueClassMethodMoved{
    .id = "value-class-method-moved",
    .levels = kBinaryOnly,
    .summary =
        "A method of a value class is now inherited, or Scala 2.12 numbers its overload "
        "differently.",
    .effect =
        "Compiled clients call its static form in the companion, and fail with NoSuchMethodError.",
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
