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
  Attempt([&] { return classpath::DirectoriesOfJar(input); });
  const classpath::Jar jar(FileBytes(std::string(input)), kJavaRelease);
  jar.CheckInflatedSize();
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
  classpath::ReadLocalRepositorySetting(input);
  classpath::ReadLatestRelease(input);
  const classpath::Pom pom = classpath::ReadPom(input);
  std::vector<std::string> log;
  classpath::Resolve({&pom, 1}, classpath::LocalCaches(), log);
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
