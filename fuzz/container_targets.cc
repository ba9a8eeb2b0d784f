// What is read on the way to the classes.

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "classpath/files/file_kind.h"
#include "classpath/files/jar.h"
#include "classpath/files/jdk_image.h"
#include "classpath/library/provenance.h"
#include "repository/pom.h"
#include "repository/resolution.h"
#include "support/byte_cursor.h"
#include "support/file_bytes.h"
#include "target.h"

namespace compat::fuzz {
namespace {

void FuzzZip(std::string_view input) {
  constexpr unsigned kJavaRelease = 17;
  classpath::WhyNotAJar(input);
  Attempt([&] { return classpath::DirectoriesOfJar(classpath::ZipDirectory(input)); });
  const classpath::Jar jar(FileBytes(std::string(input)), kJavaRelease);
  jar.CheckInflatedSize();
  Attempt([&] { return jar.WhyUnloadable(); });
  for (size_t i = 0; i < jar.names().size(); ++i) {
    Attempt([&] { return jar.Packed(i); });
    Attempt([&] { return jar.Read(i); });
  }
  classpath::TraceProvenance("fuzzed.jar", jar, {});
}

std::vector<std::string> ZipSeeds(const Fixture& fixture) {
  return {std::string(FileBytes::Map(fixture.before.path).view())};
}

// The images in fuzz/inputs hold these classes.
void FuzzJdkImage(std::string_view input) {
  const classpath::JdkImage image(input);
  image.Read("p/Stored.class");
  image.Read("p/Packed.class");
}

void FuzzPom(std::string_view input) {
  repository::ReadLocalRepositorySetting(input);
  repository::ReadLatestRelease(input);
  const repository::Pom pom = repository::ReadPom(input);
  const repository::LocalCaches none;
  repository::EffectivePoms poms(none, /*java_release=*/0);
  repository::Resolve({&pom, 1}, repository::Conflicts::kHighestWins, poms);
}

}  // namespace

std::span<const Target> ContainerTargets() {
  static constexpr auto kTargets = std::to_array<Target>({
      {"zip", FuzzZip, ZipSeeds},
      {"jdk-image", FuzzJdkImage},
      {"pom", FuzzPom},
  });
  return kTargets;
}

}  // namespace compat::fuzz
