#include <algorithm>
#include <array>
#include <string_view>
#include <vector>

#include "apimodel/annotations.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

// Where an annotation with no @Target may stand: on every declaration, and on no use of a type.
constexpr auto kEveryDeclaration = std::to_array<std::string_view>(
    {"TYPE", "FIELD", "METHOD", "PARAMETER", "CONSTRUCTOR", "LOCAL_VARIABLE", "ANNOTATION_TYPE",
     "PACKAGE", "TYPE_PARAMETER", "MODULE", "RECORD_COMPONENT"});

std::vector<std::string_view> TargetsOf(const ClassDef& annotation) {
  static const FullName kTarget = FullName::OfClass("java.lang.annotation.Target");
  const Annotation* target = annotation.FindAnnotation(kTarget);
  if (target == nullptr) return {kEveryDeclaration.begin(), kEveryDeclaration.end()};
  std::vector<std::string_view> targets;
  for (const Name argument : target->arguments) {
    for (const std::string_view word :
         Split(argument.text().substr(argument.text().find('=') + 1), ' ')) {
      if (!word.empty()) targets.push_back(word);
    }
  }
  return targets;
}

bool Allows(const std::vector<std::string_view>& targets, std::string_view place) {
  const auto has = [&](std::string_view target) {
    return std::ranges::count(targets, target) != 0;
  };
  if (has(place)) return true;
  if (place == "ANNOTATION_TYPE") return Allows(targets, "TYPE");
  return (place == "TYPE" || place == "TYPE_PARAMETER") && has("TYPE_USE");
}

void AnnotationIsRestricted(const ClassPair& c, Evidence& evidence) {
  static const FullName kRepeatable = FullName::OfClass("java.lang.annotation.Repeatable");
  if (!c.before().Is(Modifier::kJavaAnnotation) || !c.after().Is(Modifier::kJavaAnnotation)) return;
  const std::vector<std::string_view> allowed = TargetsOf(c.after());
  std::vector<std::string_view> lost = TargetsOf(c.before());
  std::erase_if(lost, [&](std::string_view place) { return Allows(allowed, place); });
  if (!lost.empty()) {
    evidence.Add({kSourceOnly,
                  {Use::kAnnotate},
                  Concat("has a @Target that no longer allows ", Join(lost, ", "))});
  }
  if (GainedAnnotation(c.after(), c.before(), kRepeatable)) {
    evidence.Add({kSourceOnly, {Use::kAnnotate}, "is no longer @Repeatable"});
  }
}

}  // namespace

const Rule kAnnotationRestricted{
    .id = "annotation-restricted",
    .levels = kSourceOnly,
    .summary = "A Java annotation may stand in fewer places, or may no longer be repeated.",
    .effect = "Java code that uses it that way no longer compiles.",
    .remedy = "Keep its @Target and @Repeatable, and add a stricter annotation under a new name.",
    .example =
        {
            .before = R"(// Audited.java
public @interface Audited {})",
            .after = R"(// Audited.java
@java.lang.annotation.Target(java.lang.annotation.ElementType.METHOD)
public @interface Audited {})",
            .remedied = R"(// Audited.java
public @interface Audited {}
// AuditedCall.java
@java.lang.annotation.Target(java.lang.annotation.ElementType.METHOD)
public @interface AuditedCall {})",
            .client = R"(// Client.java
@Audited int amount = 1;)",
        },
    .class_kept = AnnotationIsRestricted,
};

}  // namespace compat
