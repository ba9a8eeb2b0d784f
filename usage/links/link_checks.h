#pragma once

#include <optional>
#include <vector>

#include "apimodel/jvm_code.h"
#include "linkage/jvm_member.h"
#include "linkage/resolution.h"
#include "usage/links/fault.h"
#include "usage/links/linker.h"

// What the JVM checks when it links (JVMS 5.3.5, 5.4.3, 5.4.4 and 6.5), with one class loader.

namespace compat::usage {

struct Linked {
  const LoadedClass* owner = nullptr;  // Null if it is missing.
  OwnedJvmMember target;               // Empty if there is a fault.
  std::optional<Fault> fault;
  bool is_certain = true;  // False if the fault may only be that a supertype is missing.
};
Linked LinkReference(Linker& linker, const LoadedClass& from, const JvmReference& reference);

// Those that keep the class from loading, apart from those of its parents.
std::vector<Fault> FaultsOfLoading(Linker& linker, const LoadedClass& cls);

// Of running what was selected for a call of `called`.
std::optional<Fault> FaultOfSelection(const Selection& selection, OwnedJvmMember called);

}  // namespace compat::usage
