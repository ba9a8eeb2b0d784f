#pragma once

#include <string>

#include "rules/break.h"
#include "support/text.h"

namespace compat {

// The words that the message of a change starts with.
inline std::string NameInMessage(const Subject& subject) {
  if (subject.IsClass()) return Concat(subject.site.name());
  const OwnedMember member = subject.before ? subject.before : subject.after;
  const std::string name = member ? Concat(member->name) : subject.jvm_name;
  return name == "<init>" ? "the constructor" : name;
}

}  // namespace compat
