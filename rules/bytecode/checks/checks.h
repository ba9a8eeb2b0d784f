#pragma once

#include <functional>
#include <span>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "diff/bytecode/class_file_pair.h"
#include "linkage/jvm_member.h"

// One check for each way in which a client's class files depend on the library's. `suspects` are
// the members that may link differently through the site; no other is looked at.

namespace compat {

// Clients name the class: to create it, extend it, or use it as one of its supertypes.
void CheckClassFile(LinkSite& site);
void CheckSupertypes(LinkSite& site);
// If clients could use the site as `ancestor` and no longer can, reports that and returns it.
Change* ReportIfLostSupertype(LinkSite& site, const JvmClass& ancestor);

// They call its methods and access its fields.
void CheckReferences(LinkSite& site, std::span<const JvmKey> suspects);

// Their subclasses were complete, and overrode what they pleased.
void CheckSubclasses(LinkSite& site, std::span<const JvmKey> suspects);

// Their classes that mix a trait in call its initialiser and its methods' static twins.
void CheckMixins(LinkSite& site, std::span<const JvmKey> suspects);

// They combine the interface with another of the library's.
using InterfacesByDefaultMethod = absl::flat_hash_map<JvmKey, std::vector<const JvmClass*>>;
InterfacesByDefaultMethod IndexDefaultMethods(const Universe& universe);
void CheckRivalDefaults(LinkSite& site, std::span<const JvmKey> added,
                        const std::function<const InterfacesByDefaultMethod&()>& old_defaults);

// The superclass of a client's class that extends the site; Object if it is a plain trait.
const JvmClass& SuperclassOfHeirs(LinkSite& site);

}  // namespace compat
