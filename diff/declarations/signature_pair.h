#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>

#include "rules/evidence.h"
#include "rules/rule.h"
#include "typing/type_system.h"

namespace compat {

enum class Aspect : uint8_t {
  kParameterCount,
  kParameterLists,
  kTypeParameters,
  kParameterType,
  kResult,
  kDefaults,
  kParameterNames,
};

// What the change of a term's type breaks, by the aspect that is to blame. It weighs calls,
// overrides and assignments, as source, as typed trees, and as the casts in compiled code.
class SignatureChange {
 public:
  // The first words given for an aspect stay; the levels add up.
  void Break(Aspect aspect, Levels levels, std::string what, const Doubts& doubts);

  // Adds the binary level to the first aspect that broke.
  void BreakCasts();

  Verdict On(Aspect aspect) const;
  bool Breaks(Level level) const;

  bool signed_name_changed = false;  // The name that TASTy finds the term by.

 private:
  struct Breakage {
    Levels levels;
    std::string what;
    Doubts doubts;
  };
  std::array<Breakage, static_cast<size_t>(Aspect::kParameterNames) + 1> aspects_;
};

}  // namespace compat
