#include "classpath/library/module_loader.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "classpath/files/class_directory.h"
#include "classpath/files/jar.h"
#include "classpath/library/compiled_module.h"
#include "classpath/library/declarations.h"
#include "classpath/library/parsed_archive.h"
#include "classpath/library/snapshot_module.h"
#include "classpath/library/survey.h"
#include "support/errors.h"
#include "support/files.h"
#include "support/parallel.h"

namespace compat::classpath {

std::string ModuleLoader::Opened::ScalaBinaryVersion() const {
  if (archive == nullptr) {
    const std::string& version = module->contents().traits.scala_version;
    return version.starts_with('3') ? "3" : version;
  }
  const auto names = archive->names();
  if (std::ranges::any_of(names, [](auto name) { return name.ends_with(kTastySuffix); })) {
    return "3";
  }
  for (size_t i = 0; i < names.size(); ++i) {
    if (!names[i].ends_with(kClassSuffix)) continue;
    const std::string class_bytes = archive->Read(i);
    const auto file = Attempt([&] { return jvm::ReadClassFile(class_bytes); });
    if (file && file->described == jvm::ClassFile::Described::kInPickle) {
      return ScalaVersionOf(ReadClassDeclarations(*file, class_bytes, NeighboursIn(*archive)));
    }
  }
  return "";
}

ModuleLoader::Opened ModuleLoader::OpenFile(const std::string& path, FileBytes bytes) const {
  if (snapshot::IsSnapshot(bytes.view())) {
    auto module = std::make_shared<const SnapshotModule>(bytes.view());
    return {.path = path, .bytes = bytes, .recorded = module->provenance(), .module = module};
  }
  auto jar = std::make_shared<const Jar>(bytes, java_release_);
  jar->CheckInflatedSize();
  return {.path = path, .bytes = std::move(bytes), .archive = std::move(jar)};
}

const ModuleLoader::Opened& ModuleLoader::Open(const std::string& path) {
  // Tested before reading, since a pipe can be read only once.
  for (const Opened& known : opened_) {
    if (known.path == path || IsSameFile(known.path, path)) return known;
  }
  if (IsDirectory(path)) {
    return opened_.emplace_back(
        Opened{.path = path, .archive = std::make_shared<const ClassDirectory>(path)});
  }
  FileBytes bytes = FileBytes::Map(path);
  for (const Opened& known : opened_) {
    if (known.bytes && known.bytes->view() == bytes.view()) return known;
  }
  return opened_.emplace_back(OpenFile(path, std::move(bytes)));
}

void ModuleLoader::ParseAll() {
  std::vector<Opened*> unparsed;
  std::vector<ParsedArchive> archives;
  for (Opened& opened : opened_) {
    if (opened.archive == nullptr) continue;
    unparsed.push_back(&opened);
    archives.push_back({opened.path, opened.archive});
  }
  ParseTogether(archives);
  ParallelFor(archives.size(), [&](size_t index, unsigned /*worker*/) {
    unparsed[index]->module = Within(unparsed[index]->path, [&] {
      return std::make_shared<const CompiledModule>(std::move(archives[index]));
    });
  });
}

}  // namespace compat::classpath
