#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "apimodel/jvm_class.h"
#include "rules/binary/jvm/jvm_hierarchy.h"
#include "rules/finding.h"

// The kinds and names under which MiMa reports a problem. A `kind` is without its `Problem`.

namespace compat {

// `p.O#C`, as the owner of a member.
std::string MimaOwnerName(std::string_view binary_name);

Alias MimaAlias(std::string_view kind, const JvmClass& cls);
Alias MimaAlias(std::string_view kind, const JvmClass& owner, std::string_view jvm_member_name);

// For an object, its mirror class too.
std::vector<Alias> MimaAliasesOfLostClass(const JvmClass& lost, const JvmHierarchy& old_classes,
                                          const JvmHierarchy& new_classes);

// MiMa's word for a member of `before` that `after` lacks, which depends on what has its name now.
std::string_view MimaKindOfLoss(JvmKey lost, JvmHierarchy& old_classes, const JvmClass& before,
                                JvmHierarchy& new_classes, const JvmClass& after);

}  // namespace compat
