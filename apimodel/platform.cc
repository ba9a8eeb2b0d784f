#include "apimodel/platform.h"

#include <string_view>

#include "absl/container/flat_hash_set.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

constexpr std::string_view kStandardSubpackages =
    "annotation annotation.internal annotation.meta annotation.unchecked beans caps collection "
    "collection.concurrent collection.convert collection.convert.impl collection.generic "
    "collection.immutable collection.mutable compiletime compiletime.ops compiletime.testing "
    "concurrent concurrent.duration concurrent.impl deriving io jdk jdk.javaapi math quoted "
    "quoted.runtime ref reflect runtime runtime.java8 runtime.stdLibPatches sys sys.process util "
    "util.control util.hashing util.matching";

absl::flat_hash_set<FullName> StandardPackages() {
  absl::flat_hash_set<FullName> packages = {FullName::OfPackage("scala")};
  for (const std::string_view name : Split(kStandardSubpackages, ' ')) {
    packages.insert(FullName::OfPackage(Concat("scala.", name)));
  }
  return packages;
}

}  // namespace

bool IsPlatform(FullName name) {
  static const absl::flat_hash_set<FullName> standard = StandardPackages();
  static const FullName java = FullName::OfPackage("java");
  return standard.contains(name.Package()) || name.IsWithin(java);
}

}  // namespace compat
