#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rules/rule.h"
#include "typing/type_system.h"

namespace compat {

class ClassPair;
class MemberPair;

inline constexpr Levels kTastyAndSource = {Level::kTasty, Level::kSource};

// What a rule has against a declaration.
struct Objection {
  Levels levels;
  std::string what;  // Continues the declaration's name: "was removed".
  std::string_view tasty_mima_kind;
  std::vector<std::string> notes;
  Doubts doubts;  // Besides those that arise while the rule runs.
};
using Verdict = std::optional<Objection>;

// A rule that judges the model. It sets the hooks for the events that concern it.
struct DeclarationRule {
  using ClassHook = Verdict (*)(const ClassPair&);
  using MemberHook = Verdict (*)(const MemberPair&);

  Rule about;
  ClassHook class_lost = nullptr;  // It has no successor, or one of another name.
  ClassHook class_kept = nullptr;
  MemberHook term_lost = nullptr;
  MemberHook term_changed = nullptr;
  MemberHook term_added = nullptr;
  MemberHook type_lost = nullptr;
  MemberHook type_changed = nullptr;
};

}  // namespace compat
