#pragma once

namespace compat {

// False under COMPAT_CHECK_NO_SHORT_CUTS=1, a switch for tests: the two sides then share nothing
// that was read, and nothing is skipped as unchanged. The report must be the same either way.
bool ShortCutsAllowed();

}  // namespace compat
