#pragma once

#include <string>
#include <string_view>

#include "apimodel/jvm_class.h"
#include "peers/problems.h"

// The names under which MiMa reports a problem.

namespace compat {

// `p.O#C`, as the owner of a member.
std::string MimaOwnerName(std::string_view binary_name);

Alias MimaAlias(MimaProblem kind, const JvmClass& cls);
Alias MimaAlias(MimaProblem kind, const JvmClass& owner, std::string_view jvm_member_name);

}  // namespace compat
