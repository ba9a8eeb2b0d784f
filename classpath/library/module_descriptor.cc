#include "classpath/library/module_descriptor.h"

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <string_view>

#include "absl/container/flat_hash_set.h"
#include "jvm/class_reader.h"
#include "support/errors.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

constexpr std::string_view kDescriptor = "module-info.class";

// The start of a package's or a module's name that says whose it is: `com.acme`, or `cats`.
std::string_view VendorOf(std::string_view name) {
  constexpr auto kNobodys = std::to_array<std::string_view>(
      {"com", "org", "net", "dev", "edu", "gov", "info", "github", "gitlab", "apache", "eclipse"});
  constexpr size_t kCountryCodeSize = 2;
  for (const std::string_view part : Split(name, '.')) {
    if (part.size() == kCountryCodeSize || std::ranges::count(kNobodys, part) != 0) continue;
    return {name.begin(), part.end()};
  }
  return name;
}

// The JVM does not take a jar as a module that exports a package which it lacks.
bool FitsArchive(const jvm::ModuleDescriptor& module, const Archive& archive) {
  return std::ranges::all_of(module.exports, [&](std::string directory) {
    std::ranges::replace(directory, '.', '/');
    return archive.HasDirectory(directory + '/');
  });
}

}  // namespace

std::vector<FullName> UnexportedPackages(const Archive& archive,
                                         std::span<const ClassDef* const> classes,
                                         std::vector<std::string>& notices) {
  const std::optional<std::string> bytes = archive.ReadIfPresent(kDescriptor);
  if (!bytes) return {};
  const auto module = Within(kDescriptor, [&] { return jvm::ReadModuleDescriptor(*bytes); });
  if (!FitsArchive(module, archive)) {
    notices.push_back(Concat("its ", kDescriptor, " is ignored: the module ", module.name,
                             " exports a package that is not in the jar."));
    return {};
  }

  const std::set<std::string_view> listed(module.packages.begin(), module.packages.end());
  std::set<std::string_view> vendors = {VendorOf(module.name)};
  absl::flat_hash_set<FullName> seen;
  for (const std::string& exported : module.exports) {
    seen.insert(FullName::OfPackage(exported));
    vendors.insert(VendorOf(exported));
  }
  std::vector<FullName> unexported;
  for (const ClassDef* definition : classes) {
    const FullName package = definition->name.Package();
    if (!seen.insert(package).second) continue;
    const std::string name = package.Dotted();
    const bool is_own =
        vendors.contains(VendorOf(name)) && (listed.empty() || listed.contains(name));
    if (is_own) unexported.push_back(package);
  }
  if (!unexported.empty()) {
    notices.push_back(
        Concat("what the module ", module.name,
               " does not export is no API: ", unexported.front().Dotted(),
               unexported.size() > 1 ? Concat(" and ", unexported.size() - 1, " more.") : "."));
  }
  return unexported;
}

}  // namespace compat::classpath
