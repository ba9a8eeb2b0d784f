#include "diff/bytecode/library_delta.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "apimodel/inline_accessors.h"
#include "apimodel/platform.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "linkage/descriptor.h"
#include "support/parallel.h"
#include "support/short_cuts.h"
#include "support/text_hash.h"

namespace compat {
namespace {

// A trait's class parent shows in no class file.
bool TraitChangedParents(const ClassDef* cls, const Universe& after) {
  if (cls == nullptr || !cls->is_trait) return false;
  const ClassDef* successor = after.FindLibraryClass(cls->name);
  return successor != nullptr && successor->parents != cls->parents;
}

}  // namespace

LibraryDelta::LibraryDelta(const Sides& sides, AssumedUnchanged& assumed)
    : before_(sides.before.universe), after_(sides.after.universe) {
  std::vector<const JvmClass*> files;
  for (const JvmClass* file : before_.LibraryJvmClasses()) {
    if (!file->is_local) files.push_back(file);
  }
  deltas_.resize(files.size());
  ParallelFor(files.size(), [&](size_t index, unsigned) {
    const JvmClass& file = *files[index];
    const JvmClass* successor = after_.FindLibraryJvmClass(file.name);
    const ClassOrigin origin = sides.before.classes.Of(file);
    if (successor == nullptr && origin.form != ClassOrigin::Form::kLocal) {
      successor = after_.FindJvmClass(file.name);
    }
    deltas_[index] = DiffClassFiles(file, successor);
    deltas_[index].header_changed |= TraitChangedParents(origin.declaration, after_);
  });
  if (!before_.SharesDependenciesWith(after_)) AddForeignSupertypes(assumed);
  by_name_.reserve(deltas_.size());
  for (const ClassDelta& delta : deltas_) by_name_.emplace(delta.before->name, &delta);
  FindAffected(files.size());
}

// One generation at a time, so that all threads read dependencies.
void LibraryDelta::AddForeignSupertypes(AssumedUnchanged& assumed) {
  TextSet seen;
  for (size_t next = 0; next < deltas_.size();) {
    std::vector<std::string_view> names;
    const auto add = [&](std::string_view name) {
      if (!name.empty() && seen.insert(name).second &&
          before_.FindLibraryJvmClass(name) == nullptr && !IsPlatform(PackageOfBinaryName(name))) {
        names.push_back(name);
      }
    };
    for (; next < deltas_.size(); ++next) {
      add(deltas_[next].before->superclass);
      std::ranges::for_each(deltas_[next].before->interfaces, add);
    }
    std::vector<std::optional<ClassDelta>> generation(names.size());
    ParallelFor(names.size(), [&](size_t index, unsigned) {
      const JvmClass* was = before_.FindJvmClass(names[index]);
      const JvmClass* now = was != nullptr ? after_.FindJvmClass(names[index]) : nullptr;
      if (now == nullptr) return assumed.Add({.missing = {DottedBinaryName(names[index])}});
      generation[index] = DiffClassFiles(*was, now);
    });
    for (std::optional<ClassDelta>& delta : generation) {
      if (delta) deltas_.push_back(*std::move(delta));
    }
  }
}

void LibraryDelta::FindAffected(size_t own_count) {
  absl::flat_hash_map<const ClassDelta*, std::vector<const ClassDelta*>> subclasses;
  std::vector<const ClassDelta*> pending;
  for (const ClassDelta& delta : deltas_) {
    if (!delta.empty() || !ShortCutsAllowed()) pending.push_back(&delta);
    const auto note = [&](std::string_view supertype) {
      if (const ClassDelta* parent = Find(supertype)) subclasses[parent].push_back(&delta);
    };
    note(delta.before->superclass);
    std::ranges::for_each(delta.before->interfaces, note);
  }
  absl::flat_hash_set<const ClassDelta*> reached(pending.begin(), pending.end());
  while (!pending.empty()) {
    const ClassDelta* next = pending.back();
    pending.pop_back();
    for (const ClassDelta* subclass : subclasses[next]) {
      if (reached.insert(subclass).second) pending.push_back(subclass);
    }
  }
  for (const ClassDelta& delta : std::span(deltas_).first(own_count)) {
    if (reached.contains(&delta)) affected_.push_back(&delta);
  }
}

const ClassDelta* LibraryDelta::Find(std::string_view binary_name) const {
  const auto found = by_name_.find(binary_name);
  return found != by_name_.end() ? found->second : nullptr;
}

bool LibraryDelta::MayHaveChanged(JvmKey key) const {
  const auto index = [&] {
    absl::flat_hash_set<JvmKey> keys;
    for (const ClassDelta& delta : deltas_) {
      keys.insert(delta.altered.begin(), delta.altered.end());
      keys.insert(delta.added.begin(), delta.added.end());
    }
    return keys;
  };
  return changed_keys_.Get(index).contains(key);
}

std::span<const JvmClass* const> LibraryDelta::OldImplementers(JvmKey key) const {
  const auto& implementers = old_implementers_.Get([&] {
    absl::flat_hash_map<JvmKey, std::vector<const JvmClass*>> index;
    for (const JvmClass* cls : before_.LibraryJvmClasses()) {
      if (!IsInterface(*cls)) continue;
      for (const JvmMember& method : cls->methods) {
        if (IsDefaultMethod(method)) index[KeyOf(method)].push_back(cls);
      }
    }
    return index;
  });
  const auto found = implementers.find(key);
  if (found == implementers.end()) return {};
  return found->second;
}

bool LibraryDelta::IsUsedTransparently(OwnedMember member) const {
  const auto& used = used_transparently_.Get([&] {
    absl::flat_hash_set<std::pair<FullName, Name>> index;
    for (const ClassDef* cls : before_.LibraryClasses()) {
      for (const Member& method : cls->members) {
        if (!method.Is(Modifier::kTransparent) || !method.inline_body || !IsVisible(method))
          continue;
        for (const InlineUse& use : method.inline_body->uses) {
          index.emplace(SpelledClass(use.owner), NameBehindInlineAccessor(use.member));
        }
      }
    }
    return index;
  });
  return used.contains(std::pair(member.owner->name, NameBehindInlineAccessor(member->name)));
}

}  // namespace compat
