#pragma once

#include <span>
#include <string>

#include "checker/exemptions/exemption.h"
#include "checker/text/user_file.h"

namespace compat {

// The bytes of `file` with `added` among its exemptions. Every byte that was there stays, in its
// order, but for an empty `[]`; and the encoding is the file's own. The result is read back before
// it is returned: a file whose layout defeats this is refused.
std::string WithExemptionsAdded(const UserFile& file, std::span<const Exemption> added);

}  // namespace compat
