#pragma once

#include <cstdint>
#include <string_view>

namespace compat {

// Why only a client that nobody writes would feel a break.
enum class Unlikely : uint8_t {
  kNamesConversionParameter,
  kNamesOperand,
  kNamesReceiver,
  kNamesEvidence,
  kPassesEvidenceByHand,
  kNeedsLiteralType,
  kUsesValAsPath,
  kUsesInternalPackage,
  kUsesExperimental,
  kMeetsUnforcedValue,
  kHasExplicitNulls,
  kDerivesFromHiddenCases,
  kComparesUnrelatedTypes,
};

// Continues "Only code that ...".
constexpr std::string_view WhatTheClientDoes(Unlikely reason) {
  switch (reason) {
    case Unlikely::kNamesConversionParameter:
      return "passes the parameter of an implicit conversion by name";
    case Unlikely::kNamesOperand: return "passes the parameter of an operator by name";
    case Unlikely::kNamesReceiver: return "passes the receiver of an extension method by name";
    case Unlikely::kNamesEvidence: return "passes an implicit parameter by name";
    case Unlikely::kPassesEvidenceByHand:
      return "passes implicit arguments by hand, without `using`";
    case Unlikely::kNeedsLiteralType: return "spells out the constant's literal type";
    case Unlikely::kUsesValAsPath: return "writes the singleton type of this val";
    case Unlikely::kUsesInternalPackage: return "reaches into an internal package";
    case Unlikely::kUsesExperimental: return "is itself @experimental";
    case Unlikely::kMeetsUnforcedValue: return "is handed a value of the wider type";
    case Unlikely::kHasExplicitNulls: return "is compiled with -Yexplicit-nulls";
    case Unlikely::kDerivesFromHiddenCases:
      return "derives a type class for a type that hides all its cases";
    case Unlikely::kComparesUnrelatedTypes: return "compares it with a value of an unrelated type";
  }
  return "";
}

}  // namespace compat
