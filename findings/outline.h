#pragma once

#include <string>
#include <vector>

#include "apimodel/universe.h"

namespace compat {

struct Sides;
struct Subject;

// A place in a signature or a parent that names another type than before.
struct TypeSwap {
  std::string symbol;  // Of the old type: `acme.Box`
  std::string clause;  // `Box became Crate`, `Box lost a type parameter`
  friend bool operator==(const TypeSwap&, const TypeSwap&) = default;
};

// What clients call a declaration: a member of a hidden parent goes by the class that extends it.
struct PublicName {
  std::string package;
  std::string name;  // Within the package: `Parser.parse`. Empty if clients cannot name it.
};

// What a report must know of a finding's subject to advise on it, group it, or put it in release
// notes. It decides nothing.
struct Outline {
  PublicName public_name;
  bool is_java = false;
  bool was_deprecated = false;
  bool was_experimental = false;  // It, or a class around it.
  bool has_replacement = false;   // The finding's new declaration is another overload.
  bool is_now_hidden = false;     // It is still there, but private.
  std::vector<TypeSwap> swaps;
  // Set if a class exchanged one parent from a dependency for another: `MessageV3 became Message`
  std::string foreign_parent_swap;
  std::string foreign_parent_package;  // Of the one that it had.
  // What the new declaration's @deprecated says.
  std::string deprecation_message;
  std::string deprecated_since;
};

// Whether neither the class nor any around it is private.
bool CanBeNamed(FullName name, const Universe& universe);

// In the old release if it is there, else in the new.
PublicName PublicNameOf(const Subject& subject, const Sides& sides);

Outline OutlineOf(const Subject& subject, const Sides& sides);

}  // namespace compat
