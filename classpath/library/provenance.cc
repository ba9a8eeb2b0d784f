#include "classpath/library/provenance.h"

#include <optional>
#include <string_view>
#include <system_error>
#include <utility>

#include "classpath/files/manifest.h"
#include "support/byte_cursor.h"
#include "support/file_bytes.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

// `2.12.0` and `20231013`, but not the `2d` of `graphics-2d`.
bool StartsAsVersion(std::string_view text) {
  const size_t end = text.find_first_not_of("0123456789");
  return !text.empty() && end != 0 && (end == std::string_view::npos || text[end] == '.');
}

void FillIn(Coordinates& known, const Coordinates& hint) {
  if (known.group.empty()) known.group = hint.group;
  if (known.artifact.empty()) known.artifact = hint.artifact;
  if (known.version.empty()) known.version = hint.version;
}

std::string PropertyValue(std::string_view properties, std::string_view name) {
  for (const std::string_view line : Split(properties, '\n')) {
    const auto [key, value] = SplitOnce(line, '=');
    if (Trim(key) == name) return std::string(Trim(value));
  }
  return "";
}

Coordinates CoordinatesIn(const Archive& archive, std::string_view maven_directory) {
  const std::string properties =
      archive.ReadIfPresent(Concat(maven_directory, "pom.properties")).value_or("");
  return {PropertyValue(properties, "groupId"), PropertyValue(properties, "artifactId"),
          PropertyValue(properties, "version")};
}

// `META-INF/maven/group/artifact/`. A shaded jar has one for each library in it, and perhaps none
// of its own, so one under another name must not contradict the version in the file's name.
std::optional<std::string> EmbeddedMavenDirectory(const Archive& archive,
                                                  const Coordinates& named) {
  std::vector<std::string_view> directories;
  for (const std::string_view name : archive.NamesStartingWith("META-INF/maven/")) {
    const std::string_view directory = DirectoryOf(name);
    if (directory.ends_with(Concat('/', named.artifact, '/'))) return std::string(directory);
    if (!name.ends_with("/pom.xml") && !name.ends_with("/pom.properties")) continue;
    if (directories.empty() || directories.back() != directory) directories.push_back(directory);
  }
  if (directories.size() != 1) return std::nullopt;
  const std::string version = CoordinatesIn(archive, directories.front()).version;
  if (!version.empty() && !named.version.empty() && version != named.version) return std::nullopt;
  return std::string(directories.front());
}

std::optional<PomText> PomBeside(const std::filesystem::path& jar, std::string_view version) {
  const std::filesystem::path directory = jar.parent_path();
  const std::string pom = jar.stem().string() + ".pom";
  std::vector<std::filesystem::path> candidates = {directory / pom};
  if (directory.filename() == "jars" || directory.filename() == "bundles") {
    const std::filesystem::path ivy = directory.parent_path();
    candidates.insert(candidates.end(), {ivy / "poms" / pom, ivy / "ivys/ivy.xml",
                                         ivy / Concat("ivy-", version, ".xml")});
  }
  for (const std::filesystem::path& candidate : candidates) {
    if (IsFile(candidate)) return PomText{candidate, ReadMetadataOrNothing(candidate)};
  }
  return std::nullopt;
}

}  // namespace

Coordinates CoordinatesInPath(const std::filesystem::path& path) {
  const std::string stem = path.stem();
  const std::filesystem::path directory = path.parent_path();
  const std::filesystem::path above = directory.parent_path();
  if (stem == Concat(above.filename().string(), '-', directory.filename().string())) {
    return {.artifact = above.filename(), .version = directory.filename()};
  }
  if (directory.filename() == "jars" && stem == above.parent_path().filename()) {
    return {above.parent_path().parent_path().filename(), stem, above.filename()};
  }
  for (size_t dash = stem.find('-'); dash != std::string::npos; dash = stem.find('-', dash + 1)) {
    if (StartsAsVersion(std::string_view(stem).substr(dash + 1))) {
      return {.artifact = stem.substr(0, dash), .version = stem.substr(dash + 1)};
    }
  }
  return {};
}

Provenance TraceProvenance(const std::filesystem::path& path, const Archive& archive,
                           Coordinates stated) {
  std::error_code ignored;
  Provenance found{.coordinates = std::move(stated), .path = canonical(path, ignored)};
  Coordinates named;
  if (!IsDirectory(path)) {
    named = CoordinatesInPath(absolute(path, ignored));
    FillIn(named, CoordinatesInPath(found.path));
  }
  const auto embedded = EmbeddedMavenDirectory(archive, named);
  const std::string manifest = archive.ReadIfPresent(kManifestPath).value_or("");

  FillIn(found.coordinates, {.version = ManifestAttribute(manifest, "Implementation-Version")});
  if (embedded) FillIn(found.coordinates, CoordinatesIn(archive, *embedded));
  FillIn(found.coordinates, named);
  FillIn(found.coordinates, {.group = ManifestAttribute(manifest, "Implementation-Vendor-Id"),
                             .version = ManifestAttribute(manifest, "Bundle-Version")});

  std::optional<PomText> pom = PomBeside(path, named.version);
  if (!pom) pom = PomBeside(found.path, named.version);
  if (!pom && embedded) {
    if (auto xml = archive.ReadIfPresent(*embedded + "pom.xml")) {
      pom = {Concat(path.string(), '!', *embedded, "pom.xml"), *std::move(xml)};
    }
  }
  if (pom) found.poms.push_back(*std::move(pom));
  return found;
}

}  // namespace compat::classpath
