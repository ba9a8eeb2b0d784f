#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/type.h"

namespace compat {

// Lines up the type parameters of a class that has more or fewer of them, or another order, so that
// its members can still be compared. Parameters are matched by name, and else by position.
class Reshaping {
 public:
  Reshaping(const ClassDef& before, const ClassDef& after);

  std::optional<uint32_t> NewPosition(uint32_t old_index) const {
    return new_positions_[old_index];
  }

  // The type in terms of the new parameters. Wherever it applies the class, the arguments that the
  // other version has no place for are blanked.
  Type OfOld(Type old_type) const;
  Type OfNew(Type new_type) const;

  // No compiled client has put anything in the place of an added parameter, so it is just its
  // bound.
  Type AsOldClientsRunIt(Type new_type) const;

  // Whether a type mentions a parameter that the other version lacks, other than as such an
  // argument.
  bool NeedsDroppedParameter(Type old_type) const;
  bool NeedsAddedParameter(Type new_type) const;

 private:
  FullName old_name_;
  FullName new_name_;
  std::span<const Param> new_params_;
  std::vector<std::optional<uint32_t>> new_positions_;  // For each old parameter.
  std::vector<bool> is_added_;                          // For each new one.
};

}  // namespace compat
