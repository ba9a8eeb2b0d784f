#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/program.h"
#include "classpath/code_archive.h"
#include "repository/effective_poms.h"
#include "repository/local_caches.h"

namespace compat::classpath {

// What the jars of a class path were built against, by their POMs. Each is read when asked for.
class PomNeeds {
 public:
  // The two lists are parallel, and outlive this.
  PomNeeds(std::span<const CodeArchive> archives, std::span<const Artifact> artifacts,
           unsigned java_release);

  std::span<const Need> Direct(size_t index);
  std::span<const Need> Indirect(size_t index);
  std::optional<bool> Defines(const Need& need, std::string_view binary_name);

 private:
  std::vector<repository::Requirement> RequirementsOf(const Provenance& jar);
  Need NeedOf(const repository::Coordinates& wanted, Need::Kind kind) const;

  std::span<const CodeArchive> archives_;
  std::span<const Artifact> artifacts_;
  repository::LocalCaches caches_;
  unsigned java_release_;
  repository::EffectivePoms poms_;
  std::map<size_t, std::vector<Need>> direct_;
  std::map<size_t, std::vector<Need>> indirect_;
  std::map<std::string, std::unique_ptr<Archive>> cached_jars_;  // Null if there is none.
};

}  // namespace compat::classpath
