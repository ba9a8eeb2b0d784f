#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "rules/level.h"

namespace compat {

struct BrokenReference;
class ClassFilePair;
class ClassPair;
class Evidence;
struct InheritedMethod;
class MemberPair;

enum class Severity : uint8_t { kBreak, kHazard };

// What a rule says about itself, from which `explain` and the rule reference are made, and its
// checks.
struct Rule {
  std::string_view id;
  Severity severity = Severity::kBreak;
  Levels levels;  // Those that it can break; a finding has those that it does.
  std::string_view summary;
  std::string_view effect;
  std::string_view remedy;
  // Source in package `lib`, where a line such as `// Shape.java` starts another file. The tests
  // compile it, and have the compiler and the JVM confirm both the break and the remedy. A rule
  // that two versions of one library cannot show has none.
  struct Example {
    std::string_view before;
    std::string_view after;     // The rule fires.
    std::string_view remedied;  // The same change, made as the remedy says.
    std::string_view client;    // Statements that work on `before`, with `lib.*` imported.
    std::string_view scala = "3.3";
  } example;

  // A rule sets the checks for the events that concern it.
  template <typename Event>
  using Check = void (*)(const Event&, Evidence&);

  // Of declarations that clients can reach.
  Check<ClassPair> class_lost = nullptr;  // It has no successor, or one of another name.
  Check<ClassPair> class_kept = nullptr;
  Check<ClassPair> class_reached =
      nullptr;  // It is kept, and reached in any way, be it by inlined code.
  Check<MemberPair> term_lost = nullptr;
  Check<MemberPair> term_changed = nullptr;
  Check<MemberPair> term_added = nullptr;
  Check<MemberPair> type_lost = nullptr;
  Check<MemberPair> type_changed = nullptr;

  // Of class files.
  Check<ClassFilePair> class_file = nullptr;
  Check<BrokenReference> broken_reference = nullptr;
  Check<InheritedMethod> inherited_method = nullptr;
};

// Ordered by id.
std::span<const Rule* const> AllRules();
const Rule* FindRule(std::string_view id);

}  // namespace compat
