#include "rules/bytecode/linkage_rules.h"

namespace compat {

const Rule kInlineAccessorLost{
    .id = "inline-accessor-lost",
    .levels = {Level::kBinary},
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
};

}  // namespace compat
