#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void InlineAccessorIsGone(const BrokenReference& r, Evidence& evidence) {
  if (r.IsLost() && r.origin.term && r.origin.term->Is(Modifier::kInlineAccessor)) {
    evidence.Add(
        LinkFails(r, "can no longer be reached by code that clients inlined", ClientsLinkTo(r)));
  }
}

}  // namespace

const Rule kInlineAccessorLost{
    .id = "inline-accessor-lost",
    .levels = kBinaryOnly,
    .summary =
        "An inline method used a private member, which is now gone, changed, or no longer used by "
        "any inline method.",
    .effect =
        "The old inline code was copied into clients, and calls the member through a public "
        "accessor that the compiler no longer generates. They fail with NoSuchMethodError.",
    .remedy =
        "Keep the old member, and an inline method that uses it. From Scala 3.4, mark such members "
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
