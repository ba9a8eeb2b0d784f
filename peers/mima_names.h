#pragma once

#include <string>
#include <string_view>

#include "apimodel/jvm_class.h"
#include "findings/finding.h"

// The kinds and names under which MiMa reports a problem. A `kind` is without its `Problem`.

namespace compat {

// `p.O#C`, as the owner of a member.
std::string MimaOwnerName(std::string_view binary_name);

Alias MimaAlias(std::string_view kind, const JvmClass& cls);
Alias MimaAlias(std::string_view kind, const JvmClass& owner, std::string_view jvm_member_name);

}  // namespace compat
