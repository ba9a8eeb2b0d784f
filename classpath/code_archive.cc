#include "classpath/code_archive.h"

#include <algorithm>
#include <filesystem>
#include <utility>

#include "classpath/files/open_archive.h"
#include "classpath/library/declarations.h"
#include "jvm/code_reader.h"
#include "snapshot/snapshot.h"
#include "support/errors.h"
#include "support/files.h"
#include "support/text_pieces.h"

namespace compat::classpath {

CodeArchive CodeArchive::Open(const std::string& path, unsigned java_release) {
  constexpr size_t kHeaderBytes = 64;
  return Within(path, [&] {
    if (IsFile(path) && snapshot::IsSnapshot(ReadFileUpTo(path, kHeaderBytes))) {
      Refuse("a snapshot holds no code; give the jar itself");
    }
    std::unique_ptr<Archive> archive = OpenArchive(path, java_release);
    archive->names();
    if (const std::string why = archive->WhyUnloadable(); !why.empty()) Refuse(why);
    Provenance provenance = TraceProvenance(path, *archive, {});
    return CodeArchive{path, std::move(archive), std::move(provenance)};
  });
}

std::string CodeArchive::Label() const {
  const auto& [group, artifact, version] = provenance.coordinates;
  if (!artifact.empty() && !version.empty()) return Concat(artifact, ' ', version);
  return IsDirectory(path) ? path : std::filesystem::path(path).filename().string();
}

std::string CodeArchive::Read(size_t index) const {
  return Within(path, [&] { return archive->Read(index); });
}

std::unique_ptr<JvmCode> CodeArchive::ReadCode(size_t index) const {
  return jvm::ReadCode(Read(index), Concat(path, ": ", archive->names()[index]));
}

void CodeArchive::RequireClasses() const {
  const auto is_class = [](std::string_view name) { return !ClassNameOfPath(name).empty(); };
  if (std::ranges::none_of(archive->names(), is_class)) {
    Refuse(path, ": nothing to check: it holds no classes");
  }
}

std::string_view ClassNameOfPath(std::string_view path) {
  if (!path.ends_with(kClassSuffix) || path.starts_with("META-INF/") ||
      path.ends_with("module-info.class") || path.ends_with("package-info.class")) {
    return {};
  }
  return WithoutExtension(path);
}

}  // namespace compat::classpath
