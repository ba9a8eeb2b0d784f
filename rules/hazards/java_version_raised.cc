#include "rules/catalog.h"
#include "rules/release_checks.h"
#include "support/text.h"

namespace compat {

const Rule kJavaVersionRaised{
    .id = "java-version-raised",
    .severity = Severity::kHazard,
    .summary = "The class files need a newer JDK than before, or its preview features.",
    .effect = "On an older JDK, clients fail with UnsupportedClassVersionError.",
    .remedy =
        "Compile for the old JDK, with scalac's -release and javac's --release, or say so in the "
        "release notes.",
};

std::optional<Break> CheckJavaVersion(JdkNeeded before, JdkNeeded after) {
  const bool gains_preview = after.with_preview && !before.with_preview;
  if (before.release == 0 || (after.release <= before.release && !gains_preview)) return {};
  return Break{
      .rule = &kJavaVersionRaised,
      .use = Use::kName,
      .what = Concat("now needs JDK ", after.release,
                     after.with_preview ? " with --enable-preview" : " or later"),
      .note = Concat("The old release runs on JDK ", before.release, '.'),
  };
}

}  // namespace compat
