#pragma once

#include <cstdint>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "surface/access.h"
#include "surface/exclusion_filter.h"
#include "typing/type_system.h"

namespace compat {

// The last step on the way by which clients reach something hidden.
struct Leak {
  enum class Route : uint8_t {
    kNone,
    kResult,          // `member` returns it.
    kParameter,       // `member` takes it.
    kAlias,           // `member` stands for it.
    kBound,           // It bounds `member`.
    kHeader,          // The type parameters or parents of `cls` mention it.
    kParent,          // `cls` extends it.
    kEnclosing,       // It is nested in `cls`.
    kCompanion,       // It is in the implicit scope of `cls`.
    kInlineBody,      // The body of `member` uses it.
    kMacroCode,       // It is an accessor that no inline body uses, so it serves a quote.
    kPublicInBinary,  // `member` is so annotated.
  };
  Route route = Route::kNone;
  const ClassDef* cls = nullptr;
  const Member* member = nullptr;
};

struct ReachedClass {
  ClassUses uses;
  Leak leak;
  std::vector<const ClassDef*> heirs;  // The direct subclasses that clients can inherit from.
};

// All that clients reach in one library.
struct ReachMap {
  absl::flat_hash_map<FullName, ReachedClass> classes;
  absl::flat_hash_map<const Member*, Leak> inlined;

  const ReachedClass& Of(const ClassDef& cls) const;
};

// Starts from the classes that clients can name, and follows parents, signatures and inline bodies
// until nothing more is found.
//
// Guarantees: each class is visited once for each use that it gains, and each type once in each
// position. The result, leaks included, depends only on the order of the library's files. A
// dependency is opened only to count the abstract methods of a hidden parameter type.
ReachMap MapReach(TypeSystem& types, const ExclusionFilter& exclusions);

}  // namespace compat
