#include "diff/bytecode/library_delta.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "apimodel/platform.h"
#include "linkage/descriptor.h"
#include "support/parallel.h"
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

LibraryDelta::LibraryDelta(const Universe& before, const Universe& after,
                           const ClassSources& old_sources) {
  std::vector<const JvmClass*> files;
  for (const JvmClass* file : before.LibraryJvmClasses()) {
    if (!file->is_local) files.push_back(file);
  }
  deltas_.resize(files.size());
  ParallelFor(files.size(), [&](size_t index, unsigned) {
    const JvmClass& file = *files[index];
    const JvmClass* successor = after.FindLibraryJvmClass(file.name);
    const ClassSource source = old_sources.Of(file);
    if (successor == nullptr && source.form != ClassSource::Form::kLocal) {
      successor = after.FindJvmClass(file.name);
    }
    deltas_[index] = DiffClassFiles(file, successor);
    deltas_[index].header_changed |= TraitChangedParents(source.declaration, after);
  });
  if (!before.SharesDependenciesWith(after)) AddForeignSupertypes(before, after);
  by_name_.reserve(deltas_.size());
  for (const ClassDelta& delta : deltas_) by_name_.emplace(delta.before->name, &delta);
  FindAffected(files.size());
}

// One generation at a time, so that all threads read dependencies.
void LibraryDelta::AddForeignSupertypes(const Universe& before, const Universe& after) {
  TextSet seen;
  for (size_t next = 0; next < deltas_.size();) {
    std::vector<std::string_view> names;
    const auto add = [&](std::string_view name) {
      if (!name.empty() && seen.insert(name).second &&
          before.FindLibraryJvmClass(name) == nullptr && !IsPlatform(PackageOfBinaryName(name))) {
        names.push_back(name);
      }
    };
    for (; next < deltas_.size(); ++next) {
      add(deltas_[next].before->superclass);
      std::ranges::for_each(deltas_[next].before->interfaces, add);
    }
    std::vector<std::optional<ClassDelta>> generation(names.size());
    ParallelFor(names.size(), [&](size_t index, unsigned) {
      const JvmClass* was = before.FindJvmClass(names[index]);
      const JvmClass* now = was != nullptr ? after.FindJvmClass(names[index]) : nullptr;
      if (now != nullptr) generation[index] = DiffClassFiles(*was, now);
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
    if (!delta.empty()) pending.push_back(&delta);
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

bool LibraryDelta::ChangesSupertypes(const LinkSite& site) const {
  return std::ranges::any_of(site.before.jvm.SupertypesOf(site.old_file).All(),
                             [&](const JvmClass* cls) {
                               const ClassDelta* delta = Find(cls->name);
                               return delta != nullptr && delta->header_changed;
                             });
}

std::vector<JvmKey> LibraryDelta::Suspects(const LinkSite& site) const {
  std::vector<JvmKey> suspects;
  absl::flat_hash_set<JvmKey> seen;
  const auto add = [&](JvmKey key) {
    if (seen.insert(key).second) suspects.push_back(key);
  };
  const Supertypes none;
  const Supertypes& had = site.before.jvm.SupertypesOf(site.old_file);
  const Supertypes& has =
      site.new_file != nullptr ? site.after.jvm.SupertypesOf(*site.new_file) : none;

  for (const JvmClass* cls : had.All()) {
    if (!has.names.contains(cls->name) && cls->name != kJvmObject) {
      ForEachJvmMember(*cls, [&](const JvmMember& member) {
        if (IsLinkTarget(member)) add(KeyOf(member));
      });
    } else if (const ClassDelta* delta = Find(cls->name)) {
      std::ranges::for_each(delta->altered, add);
      std::ranges::for_each(delta->added, add);
    }
  }
  for (const JvmClass* cls : has.All()) {
    if (had.names.contains(cls->name)) continue;
    for (const JvmMember& method : cls->methods) {
      if (IsLinkTarget(method) && ConcernsSubclasses(*cls, method)) add(KeyOf(method));
    }
  }
  return suspects;
}

}  // namespace compat
