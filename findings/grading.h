#pragma once

#include <memory>
#include <optional>

#include "diff/release_pair.h"
#include "findings/unlikely.h"
#include "rules/break.h"
#include "support/lazy.h"
#include "surface/reach.h"

namespace compat {

// It, or a class around it, was `@experimental` in the old release.
bool WasExperimental(const Subject& subject, const Universe& before);

// Tells the breaks that only a client that nobody writes would feel. A LinkageError is never one.
// Any thread may ask.
class Grading {
 public:
  explicit Grading(const ReleasePair& releases) : releases_(releases) {}

  std::optional<Unlikely> WhyUnlikely(const Break& found, const Sides& sides) const;

 private:
  bool IsOnlyReachedByInternalName(const Subject& subject, const Sides& sides) const;

  const ReleasePair& releases_;
  Lazy<std::unique_ptr<const Reach>> from_outside_internals_;  // Few runs need it.
};

}  // namespace compat
