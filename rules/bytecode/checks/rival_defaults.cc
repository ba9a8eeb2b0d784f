#include <algorithm>

#include "linkage/descriptor.h"
#include "rules/bytecode/checks/checks.h"
#include "rules/bytecode/linkage_rules.h"
#include "support/text.h"
#include "support/text_hash.h"

// A client may inherit two unrelated interfaces that both implement a method. A Scala class settles
// that with a forwarder; but a lambda has none, and nobody has one for Java's default methods.

namespace compat {
namespace {

bool IsDefaultMethod(const JvmMember& method) {
  return method.flags.Has(JvmFlag::kPublic) && !method.flags.Has(JvmFlag::kAbstract) &&
         !method.flags.Has(JvmFlag::kStatic);
}

bool LambdaCanImplement(JvmHierarchy& classes, const Supertypes& supertypes) {
  TextSet unimplemented;
  for (const JvmClass* interface : supertypes.interfaces) {
    for (const JvmMember& method : interface->methods) {
      if (!method.flags.Has(JvmFlag::kAbstract) ||
          !classes.Select(supertypes, KeyOf(method)).method.Is(JvmFlag::kAbstract)) {
        continue;
      }
      unimplemented.insert(method.name);
      if (unimplemented.size() > 1) return false;
    }
  }
  return true;
}

bool NowConflicts(LinkSite& site, const JvmClass& rival, JvmKey key) {
  const JvmClass* new_rival = site.after.jvm.Find(rival.name);
  if (new_rival == nullptr || !site.before.UsesOf(rival).Has(ClassUse::kExtend)) return false;
  const Supertypes had = site.before.jvm.SupertypesOfHeir(rival, site.old_file);
  const Supertypes has = site.after.jvm.SupertypesOfHeir(*new_rival, *site.new_file);
  return site.after.jvm.Select(has, key).rival && !site.before.jvm.Select(had, key).rival &&
         (!rival.is_scala || LambdaCanImplement(site.before.jvm, had));
}

}  // namespace

InterfacesByDefaultMethod IndexDefaultMethods(const Universe& universe) {
  InterfacesByDefaultMethod index;
  for (const JvmClass* cls : universe.LibraryJvmClasses()) {
    if (!IsInterface(*cls)) continue;
    for (const JvmMember& method : cls->methods) {
      if (IsDefaultMethod(method)) index[KeyOf(method)].push_back(cls);
    }
  }
  return index;
}

void CheckRivalDefaults(LinkSite& site, std::span<const JvmKey> added,
                        const std::function<const InterfacesByDefaultMethod&()>& old_defaults) {
  if (!IsInterface(site.old_file) || !site.uses.Has(ClassUse::kExtend)) return;
  for (const JvmKey key : added) {
    const OwnedJvmMember now = site.after.jvm.Declared(*site.new_file, key);
    // With no common declaration, it is the clash that any addition can cause.
    const OwnedJvmMember was = site.before.jvm.Resolve(site.old_file, key);
    if (!was || !was.Is(JvmFlag::kAbstract) || !IsDefaultMethod(*now.member)) continue;
    const auto rivals = old_defaults().find(key);
    if (rivals == old_defaults().end()) continue;
    const auto rival = std::ranges::find_if(rivals->second, [&](const JvmClass* other) {
      return site.before.jvm.SupertypesOf(*other).names.contains(was.owner->name) &&
             NowConflicts(site, *other, key);
    });
    if (rival == rivals->second.end()) continue;
    const MemberSource origin = site.after.members.Of(site.after.classes.Of(*site.new_file), now);
    site.Report(kConflictingDefaults, site.SubjectOfNew(now, origin),
                Concat("is now implemented here as well as by ", DottedBinaryName((*rival)->name)));
  }
}

}  // namespace compat
