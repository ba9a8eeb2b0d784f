#include "classpath/pom_needs.h"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "classpath/files/open_archive.h"
#include "classpath/library/declarations.h"
#include "repository/pom.h"
#include "support/errors.h"
#include "support/files.h"

namespace compat::classpath {
namespace {

using repository::Requirement;

// Nothing for one that the jar's own code cannot use.
std::optional<Need::Kind> KindOfNeed(const Requirement& requirement) {
  if (requirement.scope == "test" || requirement.type == "pom") return std::nullopt;
  if (requirement.scope == "provided" || requirement.scope == "system")
    return Need::Kind::kProvided;
  return requirement.is_optional ? Need::Kind::kOptional : Need::Kind::kRequired;
}

}  // namespace

PomNeeds::PomNeeds(std::span<const CodeArchive> archives, std::span<const Artifact> artifacts,
                   unsigned java_release)
    : archives_(archives),
      artifacts_(artifacts),
      caches_(repository::LocalCaches::OfThisUser()),
      java_release_(java_release),
      poms_(caches_, java_release) {}

// With no POM that can be read, nothing is optional, and so no missing class is excused.
std::vector<Requirement> PomNeeds::RequirementsOf(const Provenance& jar) {
  if (jar.poms.empty()) {
    return jar.coordinates.IsComplete() ? poms_.Of(jar.coordinates).dependencies
                                        : std::vector<Requirement>();
  }
  const auto read = [&] {
    repository::Pom pom = repository::ReadPom(jar.poms.front().xml, java_release_);
    caches_.AddRepositoryAround(jar.path, pom.coordinates);
    return poms_.Complete(std::move(pom)).dependencies;
  };
  return Attempt(read).value_or(std::vector<Requirement>());
}

// A jar does not always tell its group, so that only decides between namesakes.
Need PomNeeds::NeedOf(const Coordinates& wanted, Need::Kind kind) const {
  Need need{kind, wanted.group, wanted.artifact, wanted.version};
  for (size_t i = 0; i < archives_.size(); ++i) {
    const Coordinates& present = archives_[i].provenance.coordinates;
    if (present.artifact != wanted.artifact) continue;
    if (need.on_class_path == nullptr || present.group == wanted.group) {
      need.on_class_path = &artifacts_[i];
    }
    if (present.group == wanted.group) break;
  }
  return need;
}

std::span<const Need> PomNeeds::Direct(size_t index) {
  const auto [needs, is_new] = direct_.try_emplace(index);
  if (!is_new) return needs->second;
  for (const Requirement& requirement : RequirementsOf(archives_[index].provenance)) {
    if (const auto kind = KindOfNeed(requirement)) {
      needs->second.push_back(NeedOf(requirement.coordinates, *kind));
    }
  }
  return needs->second;
}

// Nearest first. What an optional dependency requires is optional too.
std::span<const Need> PomNeeds::Indirect(size_t index) {
  const auto [needs, is_new] = indirect_.try_emplace(index);
  if (!is_new) return needs->second;
  const std::span<const Need> direct = Direct(index);
  std::vector<Need> all(direct.begin(), direct.end());
  std::set<std::pair<std::string, std::string>> seen;
  for (const Need& need : direct) seen.emplace(need.group, need.name);
  for (size_t next = 0; next < all.size();) {
    const Need near = all[next++];
    const Coordinates coordinates{near.group, near.name, near.version};
    if (!coordinates.IsComplete()) continue;
    for (const Requirement& far : poms_.Of(coordinates).dependencies) {
      if (KindOfNeed(far) == Need::Kind::kRequired &&
          seen.emplace(far.coordinates.group, far.coordinates.artifact).second) {
        all.push_back(NeedOf(far.coordinates, near.kind));
      }
    }
  }
  needs->second.assign(all.begin() + std::ssize(direct), all.end());
  return needs->second;
}

std::optional<bool> PomNeeds::Defines(const Need& need, std::string_view binary_name) {
  const Coordinates coordinates{need.group, need.name, need.version};
  const auto [jar, is_new] = cached_jars_.try_emplace(coordinates.ToString());
  if (is_new && coordinates.IsComplete()) {
    if (const std::optional<std::string> path = caches_.FindJar(coordinates)) {
      jar->second = Attempt([&] { return OpenArchive(*path, 0); }).value_or(nullptr);
    }
  }
  if (jar->second == nullptr) return std::nullopt;
  return Attempt([&] { return jar->second->HasFile(Concat(binary_name, kClassSuffix)); });
}

}  // namespace compat::classpath
