#include <algorithm>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "surface/access.h"
#include "typing/client/mirrors.h"

namespace compat {
namespace {

std::vector<const Member*> FieldsInMirror(const ClassDef& cls) {
  std::vector<const Member*> fields;
  for (const Member& member : cls.members) {
    if (member.Is(Modifier::kCaseAccessor)) fields.push_back(&member);
  }
  return fields;
}

void CompareMirroredFields(const ClassPair& c, Evidence& evidence) {
  const std::vector<const Member*> olds = FieldsInMirror(c.before());
  const std::vector<const Member*> news = FieldsInMirror(c.after());
  for (size_t i = 0; i < news.size(); ++i) {
    if (i < olds.size() && c.Unchanged(olds[i]->type, news[i]->type)) continue;
    const Type is = c.NewMeaning(news[i]->type);
    const std::string what = Concat("has another type at the place of its field ", news[i]->name);
    // Derivation needs an instance for the type of each field.
    const Answer is_new_type = evidence.Ask([&] {
      return std::ranges::none_of(olds, [&](const Member* was) {
        return c.types().IsEquivalent(c.OldMeaning(was->type), is);
      });
    });
    evidence.AddIf(is_new_type,
                   {kTastyAndSource,
                    {Use::kDerive},
                    i < olds.size() ? what : Concat("has the new field ", news[i]->name)});
    if (i >= olds.size()) continue;
    // Derived code reads the fields, and also builds instances from them.
    const Type was = c.OldMeaning(olds[i]->type);
    const auto miscast = c.sides().Weigh([&] {
      CastSearch search = c.sides().after.casts();
      return std::max(search.InValue(is, was), search.InValue(was, is));
    });
    AddMiscast(miscast, {.what = what}, evidence);
  }
}

// Where derived code is taken to link to a case, its loss is found in bytecode too.
void FindLostHiddenCases(const ClassPair& c, Evidence& evidence) {
  for (const Type child : c.before().children) {
    const ClassDef* cls = c.sides().before.universe.FindLibraryClass(SpelledClass(child));
    if (cls != nullptr && c.sides().before.reach.UsesOf(*cls) == ClassUses{ClassUse::kDerive} &&
        c.sides().after.universe.FindLibraryClass(cls->name) == nullptr) {
      evidence.Add({kBinaryOnly,
                    {Use::kDerive},
                    Concat("no longer has its hidden case ", cls->name.name())});
    }
  }
}

void HiddenCaseDiffers(const ClassPair& c, Evidence& evidence) {
  FindLostHiddenCases(c, evidence);
  if (!c.ClientsCan(ClassUse::kDerive) || c.ClientsCan(ClassUse::kHold) ||
      !HasMirror(c.old_types(), c.before())) {
    return;
  }
  if (!HasMirror(c.types(), c.after())) {
    return evidence.Add({kSourceOnly, {Use::kDerive}, "no longer has a Mirror"});
  }
  CompareMirroredFields(c, evidence);
  kCasesReordered.class_kept(c, evidence);
}

}  // namespace

const Rule kDerivedCaseChanged{
    .id = "derived-case-changed",
    .levels = kEveryLevel,
    .summary = "A hidden case that the Mirror of a public type lists has other fields, or is gone.",
    .effect =
        "Instances that clients derived fail with ClassCastException, and deriving them again "
        "needs other givens.",
    .remedy = "Keep its fields, and compute the new form from them.",
    .example =
        {
            .before = R"(sealed trait Token
object Token {
  private[lib] final case class Gap(width: Int) extends Token
  def gap: Token = Gap(1)
})",
            .after = R"(sealed trait Token
object Token {
  private[lib] final case class Gap(text: String) extends Token
  def gap: Token = Gap(" ")
})",
            .remedied = R"(sealed trait Token
object Token {
  private[lib] final case class Gap(width: Int) extends Token { def text: String = " " * width }
  def gap: Token = Gap(1)
})",
            .client = R"(import scala.deriving.Mirror
// What a derived instance does: it casts each field to the type that the Mirror lists.
inline def width[T](token: Token): Int = inline compiletime.erasedValue[T] match
  case _: Tuple1[gap] => compiletime.summonFrom {
    case _: Mirror.ProductOf[`gap`] { type MirroredElemTypes = Tuple1[Int] } =>
      token.asInstanceOf[Product].productElement(0).asInstanceOf[Int]
  }
val mirror = summon[Mirror.SumOf[Token]]
width[mirror.MirroredElemTypes](Token.gap))",
        },
    .class_reached = HiddenCaseDiffers,
};

}  // namespace compat
