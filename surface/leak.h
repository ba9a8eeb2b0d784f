#pragma once

#include <cstdint>

#include "apimodel/declaration.h"

namespace compat {

// One step of the way by which clients get from a public name to something hidden.
struct LeakStep {
  // A class, or a member of it.
  struct Place {
    const ClassDef* cls = nullptr;
    const Member* member = nullptr;
    friend bool operator==(const Place&, const Place&) = default;
  };
  // What `from` does with `to`.
  enum class Route : uint8_t {
    kResult,          // Returns it; or names it by its path, as an export does.
    kParameter,       // Takes it.
    kAlias,           // Stands for it.
    kBound,           // Is bounded by it.
    kHeader,          // Mentions it in its type parameters, or in the arguments of its parents.
    kParent,          // Extends it.
    kEnclosing,       // Has it nested inside.
    kCompanion,       // Has it in its implicit scope.
    kMirror,          // Has a Mirror that lists it, as a case or as the type of a field.
    kInlineBody,      // Uses it in its inline body.
    kMacroCall,       // Runs it while a client is compiled.
    kMacroCode,       // Generates code that uses it.
    kSummon,          // Summons a given, which is looked for in it.
    kTransparent,     // Is transparent, and so returns it whatever type it declares.
    kPublicInBinary,  // Is so annotated; `to` is itself, or something that it needs.
  };
  Route route;
  Place from;
  Place to;
};

// A step, linked to the one before it. Null stands for a public name, which needs no step.
struct Leak {
  LeakStep step;
  const Leak* previous = nullptr;
};

// A step that is being followed, before it is known where it leads.
struct Lead {
  LeakStep::Route route;
  LeakStep::Place from;
  const Leak* previous = nullptr;

  Lead By(LeakStep::Route other) const { return {other, from, previous}; }
};

}  // namespace compat
