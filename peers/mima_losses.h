#pragma once

#include <vector>

#include "diff/sides.h"
#include "peers/problems.h"

// MiMa names each class file that shows a loss, so one loss has several names.

namespace compat {

// The class's own file, and what went with it: its nested classes, its mirror class or its static
// forwarders, and the static field that held it.
void AddLostClass(const Sides& sides, const JvmClass& lost, std::vector<Alias>& aliases);

// A member that no longer resolves through a class.
void AddLostMember(const Sides& sides, const JvmClass& through, OwnedJvmMember lost,
                   std::vector<Alias>& aliases);

// The static forwarder of an object's method, if it has one and that changed.
void AddChangedForwarder(const Sides& sides, const JvmClass& object, JvmKey key,
                         std::vector<Alias>& aliases);

}  // namespace compat
