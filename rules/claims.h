#pragma once

#include <string>

#include "diff/bytecode/broken_reference.h"
#include "diff/bytecode/inherited_method.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/member_pair.h"
#include "rules/evidence.h"
#include "typing/client/casts.h"

// What several rules claim in the same way.

namespace compat {

// The plainest thing that a client does with an old member: name a type, call a method, `new`.
Use PlainUseOf(const MemberPair& pair);
// All that fails when the member is no longer there for clients.
Uses EveryUseOf(const MemberPair& pair);
// The ways in which clients have subclasses of it.
Uses SubclassUsesOf(const ClassPair& pair);

// What the client did that holds the reference.
Use UseBehind(const BrokenReference& reference);
// The reference fails to link, in class files and in whatever TASTy holds it too.
Claim LinkFails(const BrokenReference& reference, std::string what, std::string note = {});
// "Compiled clients link to parse(I)V."
std::string ClientsLinkTo(const BrokenReference& reference);
// "Compiled subclasses lack parse(I)V."
std::string SubclassesLack(const InheritedMethod& method);

// Adds `claim`, at the binary level, if the search found a cast that fails or could not rule one
// out.
void AddMiscast(const Doubted<Miscast>& miscast, Claim claim, Evidence& evidence);

}  // namespace compat
