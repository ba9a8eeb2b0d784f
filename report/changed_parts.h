#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace compat {

struct Stretch {
  std::string_view text;
  bool is_changed = false;
};

// `text`, cut into the stretches of whole tokens that it has in common with `other` and those that
// it has alone. Takes bounded time: where the two differ widely, all between their common start
// and their common end counts as changed.
std::vector<Stretch> ChangedParts(std::string_view text, std::string_view other);

// If both are long, `text` with `/* ... */` for the middle of the start and of the end that it
// shares with `other`. So both lines of a change lose the same.
std::string Abridged(std::string_view text, std::string_view other);

}  // namespace compat
