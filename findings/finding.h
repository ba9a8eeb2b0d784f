#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "apimodel/universe.h"
#include "findings/outline.h"
#include "findings/overload_names.h"
#include "findings/unlikely.h"
#include "rules/break.h"

namespace compat {

enum class Side : uint8_t { kOld, kNew };

// A break, in its place in a finding.
struct FoldedBreak : Break {
  bool is_consequence = false;  // It follows from the finding's own breaks, on another declaration.
  std::optional<Unlikely> unlikely;  // Why only a client that nobody writes would feel it.
};

// One cause, in source terms.
struct Finding {
  const Rule* rule = nullptr;
  Levels levels;        // Empty for a hazard that belongs to no level.
  std::string symbol;   // `acme.Parser.parse`
  std::string owner;    // What to list it under: `acme.Parser`
  std::string package;  // `acme`
  std::string message;  // `parse has a new parameter`
  std::optional<std::string> old_declaration;
  std::optional<std::string> new_declaration;
  std::string signature;           // Picks one overload: `(String, Int)`. Empty if not a method.
  std::vector<std::string> notes;  // How it leaks, the JVM descriptor, what else it takes along.
  Doubts doubts;
  Side side = Side::kOld;  // Whose source `location` is in.
  SourceLocation location;
  Outline outline;
  OverloadNames overload;

  // Its own come first. `levels`, `doubts` and `notes` sum these up.
  std::vector<FoldedBreak> breaks;
  // Those at levels that were not asked for. They decide nothing, but other tools' filters name
  // them.
  std::vector<FoldedBreak> unchecked_breaks;
  std::string name;                  // What `message` starts with: `parse`, `the constructor`
  std::vector<std::string> context;  // The notes that hold whichever breaks are left.

  bool confirmed() const { return doubts.empty(); }
  bool IsHazard() const { return rule->severity == Severity::kHazard; }
  // Whether it has breaks, and all of them are unlikely.
  bool IsUnlikely() const;
  Uses uses() const;
};

// Sets `levels`, `doubts` and `notes` from the breaks.
void SumUp(Finding& finding);

// The finding that some of its breaks make; none if `keep` keeps none. If that leaves nothing of
// its rule, the first of its own breaks that is left gives it another rule and message.
std::optional<Finding> Narrowed(const Finding& finding,
                                absl::FunctionRef<bool(const FoldedBreak&)> keep);

// A declaration that clients can newly use.
struct Addition {
  std::string symbol;
  std::string declaration;
  std::string package;
  bool is_public = true;  // Source can name it.
};

}  // namespace compat
