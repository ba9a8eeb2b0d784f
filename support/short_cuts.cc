#include "support/short_cuts.h"

#include "support/environment.h"

namespace compat {

bool ShortCutsAllowed() {
  static const bool allowed = EnvironmentVariable("COMPAT_CHECK_NO_SHORT_CUTS") != "1";
  return allowed;
}

}  // namespace compat
