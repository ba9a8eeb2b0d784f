#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/name.h"
#include "apimodel/universe.h"
#include "findings/outline.h"
#include "rules/rule.h"
#include "typing/type_system.h"

namespace compat {

enum class Side : uint8_t { kOld, kNew };

// How an older tool reports the same change.
struct Alias {
  enum class Tool : uint8_t { kMima, kTastyMima };
  Tool tool;
  std::string kind;
  std::string name;
  friend auto operator<=>(const Alias&, const Alias&) = default;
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
  std::vector<Alias> aliases;
  Outline outline;

  bool confirmed() const { return doubts.empty(); }
  bool IsHazard() const { return rule->severity == Severity::kHazard; }
};

// A declaration that clients can newly use.
struct Addition {
  std::string symbol;
  std::string declaration;
  std::string package;
  bool is_public = true;  // Source can name it.
};

}  // namespace compat
