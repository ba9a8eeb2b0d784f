#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void InlineAccessorIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.IsLost() && r.origin.term && r.origin.term->Is(Modifier::kInlineAccessor)) {
    evidence.Add(LinkFails(r, "lost the accessor that inlined code calls", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kInlineAccessorLost{
    .id = "inline-accessor-lost",
    .levels = kBinaryOnly,
    .summary =
        "The accessor through which an inline body reached a hidden member is gone, or has another "
        "signature.",
    .effect = "Clients that inlined the old body fail with NoSuchMethodError.",
    .remedy =
        "Keep an inline method that uses the member. From Scala 3.4, mark such members "
        "@publicInBinary from the start.",
    .example =
        {
            .before = R"(object Tariff {
  private def rate: Int = 3
  inline def fee(units: Int): Int = units * rate
})",
            .after = R"(object Tariff {
  private def price: Int = 3
  inline def fee(units: Int): Int = units * price
})",
            .remedied = R"(object Tariff {
  private def price: Int = 3
  private def rate: Int = price
  private[lib] inline def oldRate: Int = rate
  inline def fee(units: Int): Int = units * price
})",
            .client = "Tariff.fee(2)",
        },
    .broken_reference = InlineAccessorIsGone,
};

}  // namespace compat
