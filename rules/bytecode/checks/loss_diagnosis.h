#pragma once

#include <string>

#include "diff/bytecode/class_file_pair.h"

namespace compat {

// Why a field or a method is no longer in the class files, in terms of its declaration.
struct LossDiagnosis {
  const Rule* rule;
  std::string what;  // Continues the subject's name.
  std::string note;
};

LossDiagnosis DiagnoseLoss(const LinkSite& site, OwnedJvmMember lost, const MemberSource& origin,
                           const Subject& subject);

}  // namespace compat
