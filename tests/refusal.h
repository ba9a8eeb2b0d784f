#pragma once

#include <string>

#include "support/errors.h"

namespace compat {

// The message that `action` is refused with; empty if it is not.
template <typename Action>
std::string RefusalOf(Action action) {
  try {
    action();
  } catch (const CannotCheck& fault) {
    return fault.what();
  }
  return "";
}

}  // namespace compat
