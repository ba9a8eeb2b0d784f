#include "diff/bytecode/mixins.h"

#include <string>

#include "linkage/descriptor.h"
#include "support/text.h"

namespace compat {
namespace {

bool ClientsMixIn(const ClassFilePair& site) {
  return site.IsComparable() && IsInterface(site.old_file) && site.ClientsRunSubclass();
}

bool IsMixedInWith(const ClassFilePair& site, const JvmClass& trait) {
  const Release& old = site.before;
  return trait.is_scala && IsInterface(trait) &&
         old.universe.FindLibraryJvmClass(trait.name) != nullptr &&
         !old.jvm.SupertypesOf(site.SuperclassOfSubclasses()).names.contains(trait.name) &&
         !old.reach.IsExcluded(old.classes.Of(trait).name);
}

// The static method, if the trait had it and no longer does.
OwnedJvmMember LostStatic(const ClassFilePair& site, const JvmClass& trait, JvmKey of_instance) {
  const std::string descriptor = WithReceiver(of_instance.descriptor, trait.name);
  const JvmKey key{of_instance.name, descriptor};
  const JvmClass* successor = site.after.jvm.Find(trait.name);
  if (successor != nullptr && site.after.jvm.Declared(*successor, key)) return {};
  return site.before.jvm.Declared(trait, key);
}

}  // namespace

std::vector<OwnedJvmMember> LostInitializers(const ClassFilePair& site) {
  std::vector<OwnedJvmMember> lost;
  if (!ClientsMixIn(site)) return lost;
  for (const JvmClass* trait : site.had().interfaces) {
    const ClassDelta* delta = site.library.Find(trait->name);
    if (delta == nullptr || delta->empty() || !IsMixedInWith(site, *trait)) continue;
    const ClassDef* declared = site.before.classes.Of(*trait).declaration;
    if (declared != nullptr && declared->Is(Modifier::kInert)) continue;
    if (const OwnedJvmMember initializer = LostStatic(site, *trait, {"$init$", "()V"})) {
      lost.push_back(initializer);
    }
  }
  return lost;
}

std::vector<OwnedJvmMember> LostForwarderTargets(const ClassFilePair& site) {
  std::vector<OwnedJvmMember> lost;
  if (!ClientsMixIn(site)) return lost;
  for (const JvmKey key : site.Suspects()) {
    const OwnedJvmMember method = site.before.jvm.Resolve(site.old_file, key);
    if (!method || method.Is(JvmFlag::kStatic) || !IsMixedInWith(site, *method.owner) ||
        !LostStatic(site, *method.owner, {Concat(key.name, '$'), key.descriptor})) {
      continue;
    }
    // Once the method is gone or abstract, the library no longer calls the forwarder.
    const OwnedJvmMember now = site.after.jvm.Resolve(*site.new_file, key);
    if (now && !now.Is(JvmFlag::kAbstract) && !now.Is(JvmFlag::kPrivate)) lost.push_back(method);
  }
  return lost;
}

}  // namespace compat
