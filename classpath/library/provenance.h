#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "classpath/files/archive.h"
#include "repository/coordinates.h"

namespace compat::classpath {

using repository::Coordinates;

struct PomText {
  std::string place;  // For the log.
  std::string xml;
  std::string fault;  // Why the file cannot be read; else empty.

  static PomText Read(const std::filesystem::path& file);
};

// Which release a module is, and what names its dependencies.
struct Provenance {
  Coordinates coordinates;
  std::filesystem::path path;  // Absolute, with links resolved.
  std::vector<PomText> poms;   // A jar has at most one; a snapshot has those of its modules.

  // Whether the two are releases of one artifact. An unknown group matches any.
  bool IsReleaseOf(const Coordinates& artifact) const;
};

// Looks for a POM beside the jar or inside it, and completes the coordinates that the user
// `stated`, if any. It trusts, in this order: a repository's directories, the POM beside the jar,
// Maven's records inside it, and then its manifest, which is free text, and its file name.
Provenance TraceProvenance(const std::filesystem::path& path, const Archive& archive,
                           Coordinates stated);

}  // namespace compat::classpath
