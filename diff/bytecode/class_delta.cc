#include "diff/bytecode/class_delta.h"

#include <algorithm>
#include <array>
#include <span>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "linkage/jvm_hierarchy.h"
#include "support/text.h"

namespace compat {
namespace {

bool LinksAlike(JvmFlags a, JvmFlags b) {
  constexpr std::array kChecked = {JvmFlag::kPublic, JvmFlag::kPrivate,   JvmFlag::kProtected,
                                   JvmFlag::kStatic, JvmFlag::kInterface, JvmFlag::kAbstract,
                                   JvmFlag::kFinal};
  return std::ranges::all_of(kChecked, [&](JvmFlag flag) { return a.Has(flag) == b.Has(flag); });
}

void DiffMembers(std::span<const JvmMember> before, std::span<const JvmMember> after,
                 ClassDelta& delta) {
  // Most members keep their place, and need no table.
  while (!before.empty() && !after.empty() && before.front() == after.front()) {
    before = before.subspan(1);
    after = after.subspan(1);
  }
  absl::flat_hash_map<JvmKey, JvmFlags> unmatched;
  unmatched.reserve(after.size());
  for (const JvmMember& member : after) {
    if (IsLinkTarget(member)) unmatched.emplace(KeyOf(member), member.flags);
  }
  for (const JvmMember& member : before) {
    if (!IsLinkTarget(member)) continue;
    const auto kept = unmatched.extract(KeyOf(member));
    if (!kept || !LinksAlike(member.flags, kept.mapped())) delta.altered.push_back(KeyOf(member));
  }
  if (unmatched.empty()) return;
  for (const JvmMember& member : after) {
    if (ConcernsSubclasses(*delta.after, member) && unmatched.contains(KeyOf(member))) {
      delta.added.push_back(KeyOf(member));
    }
  }
}

// However private, a new field hides an inherited one from references through its class.
void AddHidingFields(const JvmClass& before, const JvmClass& after, ClassDelta& delta) {
  // Only Java declares fields that clients refer to.
  const bool may_inherit_fields = !after.is_scala || after.superclass != kJvmObject;
  if (!may_inherit_fields || after.fields == before.fields) return;
  absl::flat_hash_set<JvmKey> had;
  for (const JvmMember& field : before.fields) had.insert(KeyOf(field));
  for (const JvmMember& field : after.fields) {
    if (!had.contains(KeyOf(field))) delta.altered.push_back(KeyOf(field));
  }
}

}  // namespace

bool IsLinkTarget(const JvmMember& member) {
  return !member.flags.Has(JvmFlag::kPrivate) && member.name != "<clinit>" &&
         !Contains(member.name, "$anonfun$");
}

bool ConcernsSubclasses(const JvmClass& owner, const JvmMember& method) {
  if (KeyOf(method).IsField() || method.flags.Has(JvmFlag::kStatic)) return false;
  return IsInterface(owner) || method.flags.Has(JvmFlag::kAbstract) ||
         (method.flags.Has(JvmFlag::kFinal) && !owner.flags.Has(JvmFlag::kFinal));
}

ClassDelta DiffClassFiles(const JvmClass& before, const JvmClass* after) {
  ClassDelta delta;
  delta.before = &before;
  delta.after = after;
  if (after == &before) return delta;
  delta.header_changed = after == nullptr || !LinksAlike(before.flags, after->flags) ||
                         before.superclass != after->superclass ||
                         before.interfaces != after->interfaces ||
                         before.permitted_subclasses != after->permitted_subclasses;
  if (after == nullptr) return delta;
  DiffMembers(before.fields, after->fields, delta);
  AddHidingFields(before, *after, delta);
  DiffMembers(before.methods, after->methods, delta);
  return delta;
}

}  // namespace compat
