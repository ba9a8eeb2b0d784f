#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

std::string_view SerialVersionOf(const ClassDef& cls) {
  static const FullName serial_version = FullName::OfClass("scala.SerialVersionUID");
  const Annotation* annotation = cls.FindAnnotation(serial_version);
  if (annotation == nullptr || annotation->arguments.empty()) return {};
  const std::string_view argument = annotation->arguments.front().text();
  return argument.substr(argument.find('=') + 1);
}

void SerialVersionDiffers(const ClassPair& c, Evidence& evidence) {
  const std::string_view was = SerialVersionOf(c.before());
  const std::string_view is = SerialVersionOf(c.after());
  if (was.empty() || was == is) return;
  evidence.Add({{},
                {Use::kSerialize},
                is.empty() ? "lost its @SerialVersionUID"
                           : Concat("has the @SerialVersionUID ", is, ", not ", was)});
}

}  // namespace

const Rule kSerialVersionChanged{
    .id = "serial-version-changed",
    .severity = Severity::kHazard,
    .summary = "The @SerialVersionUID of a class changed.",
    .effect = "Instances that were serialised with the old version no longer load.",
    .remedy = "Keep the number for as long as the serialised form stays readable.",
    .example =
        {
            .before = "@SerialVersionUID(1L) final class Snapshot extends Serializable",
            .after = "@SerialVersionUID(2L) final class Snapshot extends Serializable { "
                     "def size: Int = 0 }",
            .remedied = "@SerialVersionUID(1L) final class Snapshot extends Serializable { "
                        "def size: Int = 0 }",
            .client = "new Snapshot",
        },
    .class_kept = SerialVersionDiffers,
};

}  // namespace compat
