#include "apimodel/jvm_names.h"
#include "rules/catalog.h"
#include "rules/release_checks.h"

namespace compat {

const Rule kExportWithdrawn{
    .id = "export-withdrawn",
    .levels = {Level::kBinary},
    .summary = "A package of the API is no longer exported by module-info.class.",
    .effect =
        "Clients on the module path fail with IllegalAccessError, and later releases are not "
        "checked in that package.",
    .remedy = "Keep `exports` for the package in module-info.java until the next major release.",
};

std::vector<Break> CheckExports(const Sides& sides) {
  const Universe& before = sides.before.universe;
  const Universe& after = sides.after.universe;
  std::vector<Break> breaks;
  for (const ClassDef* cls : before.LibraryClasses()) {
    const FullName package = cls->name.Package();
    if (after.Exports(package) || !before.Exports(package) ||
        sides.before.reach.UsesOf(*cls).empty() || after.FindLibraryClass(cls->name) == nullptr) {
      continue;
    }
    const JvmClass* file = before.FindLibraryJvmClass(BinaryName(*cls));
    if (file == nullptr) continue;
    breaks.push_back({.rule = &kExportWithdrawn,
                      .subject = {cls->name},
                      .level = Level::kBinary,
                      .use = Use::kName,
                      .link = {.kind = Link::Kind::kClass, .through = file},
                      .what = "is no longer exported"});
  }
  return breaks;
}

}  // namespace compat
