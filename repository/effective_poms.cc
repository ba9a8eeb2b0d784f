#include "repository/effective_poms.h"

#include <optional>
#include <set>
#include <utility>

#include "repository/properties.h"
#include "support/errors.h"
#include "support/files.h"
#include "support/limits.h"

namespace compat::repository {
namespace {

// Expands each of the texts that it is given with the POM's properties.
auto ExpanderOf(const Pom& pom) {
  const PropertyLookup lookup = [&](std::string_view name) -> std::optional<std::string> {
    const auto found = pom.properties.find(name);
    if (found == pom.properties.end() || found->second.size() > kMaxMetadataValueBytes) return {};
    return found->second;
  };
  return [lookup](auto&... texts) { ((texts = ExpandProperties(std::move(texts), lookup)), ...); };
}

void ExpandRequirements(Pom& pom) {
  const auto expand = ExpanderOf(pom);
  for (auto* requirements : {&pom.dependencies, &pom.managed}) {
    for (Requirement& r : *requirements) {
      expand(r.coordinates.group, r.coordinates.artifact, r.coordinates.version, r.classifier,
             r.type, r.scope);
      for (Exclusion& exclusion : r.exclusions) expand(exclusion.group, exclusion.artifact);
    }
  }
}

void FillInFrom(const Requirement& managed, Requirement& stated) {
  if (stated.coordinates.version.empty()) stated.coordinates.version = managed.coordinates.version;
  if (stated.scope.empty()) stated.scope = managed.scope;
  if (stated.exclusions.empty()) stated.exclusions = managed.exclusions;
}

}  // namespace

const Pom& EffectivePoms::Written(const Coordinates& coordinates) {
  const auto [slot, is_new] = written_.try_emplace(coordinates.ToString());
  Pom& pom = slot->second;
  if (!is_new) return pom;
  const std::optional<std::string> path = caches_.FindPom(coordinates);
  if (!path) {
    missing_.push_back(coordinates.ToString());
    return pom;
  }
  try {
    pom = ReadPom(ReadFile(*path, kMaxMetadataBytes), java_release_);
  } catch (const CannotCheck& fault) {
    unreadable_.push_back(Concat(*path, ": ", fault.what()));
  }
  return pom;
}

// A child's own entries come first, and so win.
void EffectivePoms::Inherit(Pom& pom) {
  std::set<std::string> ancestors;
  std::optional<Coordinates> next = pom.parent;
  while (next && ancestors.insert(next->ToString()).second) {
    const Pom& parent = Written(*next);
    pom.properties.insert(parent.properties.begin(), parent.properties.end());
    pom.dependencies.insert(pom.dependencies.end(), parent.dependencies.begin(),
                            parent.dependencies.end());
    pom.managed.insert(pom.managed.end(), parent.managed.begin(), parent.managed.end());
    next = parent.parent;
  }
}

std::map<std::string, Requirement> EffectivePoms::Managed(const std::vector<Requirement>& stated) {
  std::map<std::string, Requirement> managed;
  for (const Requirement& entry : stated) {
    if (entry.scope != "import") managed.try_emplace(entry.Key(), entry);
  }
  for (const Requirement& entry : stated) {
    if (entry.scope != "import") continue;
    const auto& imported = Of(entry.coordinates).managed;
    managed.insert(imported.begin(), imported.end());
  }
  return managed;
}

EffectivePom EffectivePoms::Complete(Pom pom) {
  Inherit(pom);
  ExpandRequirements(pom);
  EffectivePom effective{.managed = Managed(pom.managed),
                         .version_scheme = pom.properties[std::string(kVersionSchemeProperty)]};
  std::set<std::string> seen;
  for (Requirement& stated : pom.dependencies) {
    const std::string key = stated.Key();
    if (!seen.insert(key).second) continue;
    const auto managed = effective.managed.find(key);
    if (managed != effective.managed.end()) FillInFrom(managed->second, stated);
    effective.dependencies.push_back(std::move(stated));
  }
  return effective;
}

Coordinates EffectivePoms::Relocated(Coordinates coordinates) {
  constexpr int kMostRelocations = 8;
  for (int step = 0; step < kMostRelocations; ++step) {
    const Pom& pom = Written(coordinates);
    if (!pom.relocation) break;
    Coordinates moved = *pom.relocation;
    ExpanderOf(pom)(moved.group, moved.artifact, moved.version);
    if (!moved.group.empty()) coordinates.group = moved.group;
    if (!moved.artifact.empty()) coordinates.artifact = moved.artifact;
    if (!moved.version.empty()) coordinates.version = moved.version;
  }
  return coordinates;
}

const EffectivePom& EffectivePoms::Of(const Coordinates& coordinates) {
  const auto [slot, is_new] = effective_.try_emplace(coordinates.ToString());
  if (is_new) slot->second = Complete(Written(coordinates));
  return slot->second;
}

}  // namespace compat::repository
