#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/program.h"
#include "classpath/code_archive.h"
#include "classpath/dependencies/jdk.h"
#include "classpath/pom_needs.h"
#include "support/text_hash.h"

namespace compat::classpath {

// A class path whose every entry is listed, and whose classes are read on request.
class ListedProgram final : public Program {
 public:
  // The first `application_count` of the paths are the application.
  ListedProgram(std::span<const std::string> paths, size_t application_count, const Jdk& jdk);

  std::span<const Artifact> artifacts() const override { return artifacts_; }
  unsigned java_release() const override { return java_release_; }
  std::span<const std::string_view> ApplicationClasses() const override { return application_; }
  FoundClass Read(std::string_view binary_name) const override;

  std::vector<Clash> Clashes() const override;
  bool HasPackage(const Artifact& artifact, std::string_view directory) const override;
  std::span<const Need> DirectNeeds(const Artifact& artifact) const override;
  std::span<const Need> IndirectNeeds(const Artifact& artifact) const override;
  std::optional<bool> Defines(const Need& need, std::string_view binary_name) const override {
    return needs_->Defines(need, binary_name);
  }

 private:
  struct Entry {
    uint32_t archive;
    uint32_t index;
  };

  void Index();
  bool AreAlike(Entry a, Entry b) const;
  size_t IndexOf(const Artifact& artifact) const { return &artifact - artifacts_.data(); }

  unsigned java_release_;
  std::string jdk_path_;
  Artifact jdk_;
  std::vector<std::unique_ptr<Archive>> jdk_archives_;
  std::vector<CodeArchive> archives_;
  std::vector<Artifact> artifacts_;  // Parallel to `archives_`.
  TextMap<Entry> classes_;
  std::vector<Entry> shadowed_;
  std::vector<std::string_view> application_;
  std::unique_ptr<PomNeeds> needs_;
};

}  // namespace compat::classpath
