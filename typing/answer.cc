#include "typing/answer.h"

#include <algorithm>
#include <iterator>

namespace compat {

Doubts& Doubts::operator|=(const Doubts& more) {
  hit_bound |= more.hit_bound;
  if (more.missing.empty()) return *this;
  std::vector<std::string> both;
  std::ranges::set_union(missing, more.missing, std::back_inserter(both));
  missing = std::move(both);
  return *this;
}

}  // namespace compat
