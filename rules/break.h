#pragma once

#include <string>
#include <vector>

#include "apimodel/declaration.h"
#include "findings/finding.h"
#include "rules/rule.h"
#include "typing/type_system.h"

namespace compat {

// A class, or one of its members, in either version or in both.
struct Subject {
  FullName site;  // The class on which the change shows.
  // Both are empty when the subject is the class itself. Either may be inherited by `site`.
  OwnedMember before;
  OwnedMember after;
  // A member that has no declaration, and is known only from its class file.
  std::string jvm_name;
  std::string jvm_descriptor;

  bool IsDeclaredMember() const { return before || after; }
  bool IsClass() const { return !IsDeclaredMember() && jvm_name.empty(); }
};

// What one rule saw. Changes with the same cause are folded into one Finding.
struct Change {
  const Rule* rule = nullptr;
  Levels levels;
  Subject subject;
  std::string message;  // Starts with the subject's simple name: `parse was removed`.
  std::vector<std::string> notes;
  std::vector<Alias> aliases;
  Doubts doubts;
};

}  // namespace compat
