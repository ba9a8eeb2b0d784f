#pragma once

#include <string>
#include <vector>

namespace compat {

struct Sides;
struct Subject;

// A place in a signature or a parent that names another type than before.
struct TypeSwap {
  std::string symbol;  // Of the old type: `acme.Box`
  std::string clause;  // `Box became Crate`, `Box lost a type parameter`
  friend bool operator==(const TypeSwap&, const TypeSwap&) = default;
};

// What a report must know of a finding's subject to group it with others, or to put it in release
// notes. It decides nothing.
struct Outline {
  bool is_public = true;       // Source can name it, as a member of the finding's owner.
  bool is_now_hidden = false;  // It is still there, but private.
  std::vector<TypeSwap> swaps;
  // Set if a class exchanged one parent from a dependency for another: `MessageV3 became Message`
  std::string foreign_parent_swap;
  // What the new declaration's @deprecated says.
  std::string deprecation_message;
  std::string deprecated_since;
};

Outline OutlineOf(const Subject& subject, const Sides& sides);

}  // namespace compat
