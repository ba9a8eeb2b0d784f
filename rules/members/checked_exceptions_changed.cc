#include <algorithm>
#include <vector>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

std::vector<Type> CheckedExceptions(TypeSystem& types, const Member& method) {
  static const FullName throws = FullName::OfClass("scala.throws");
  static const FullName runtime = FullName::OfClass("java.lang.RuntimeException");
  static const FullName error = FullName::OfClass("java.lang.Error");
  std::vector<Type> checked;
  for (const Annotation& annotation : method.annotations) {
    const auto* applied = annotation.type.As<Applied>();
    if (applied == nullptr || SpelledClass(annotation.type) != throws) continue;
    const Type thrown = applied->arguments.front();
    if (!thrown.MentionsParams() && !types.BaseType(thrown, runtime) &&
        !types.BaseType(thrown, error)) {
      checked.push_back(thrown);
    }
  }
  return checked;
}

void ThrowsClauseDiffers(const MemberPair& m, Evidence& evidence) {
  if (m.old_member().owner->language != Language::kJava ||
      m.before().annotations == m.after().annotations)
    return;
  const std::vector<Type> olds = CheckedExceptions(m.types(), m.before());
  const std::vector<Type> news = CheckedExceptions(m.types(), m.after());
  const auto spell = [&](Type type) {
    return Print(m.site().sides().after.universe, m.new_member().owner->name, type);
  };
  const auto is_among = [&](Type thrown, const std::vector<Type>& declared) {
    return std::ranges::any_of(declared,
                               [&](Type type) { return m.types().IsSubtype(thrown, type); });
  };
  for (const Type thrown : news) {
    if (!is_among(thrown, olds)) {
      return evidence.Add({kSourceOnly, {Use::kJavaCall}, Concat("now throws ", spell(thrown))});
    }
  }
  for (const Type thrown : olds) {
    if (!is_among(thrown, news)) {
      return evidence.Add(
          {kSourceOnly, {Use::kJavaCall}, Concat("no longer throws ", spell(thrown))});
    }
  }
}

}  // namespace

const Rule kCheckedExceptionsChanged{
    .id = "checked-exceptions-changed",
    .levels = kSourceOnly,
    .summary = "The `throws` clause of a Java method changed.",
    .effect =
        "Java callers must handle a new one, and may not catch or rethrow one that "
        "is gone.",
    .remedy = "Keep the throws clause, and wrap new exceptions in unchecked ones.",
    .example =
        {
            .before = R"(// Loader.java
public final class Loader {
  public static void load() {}
})",
            .after = R"(// Loader.java
public final class Loader {
  public static void load() throws java.io.IOException {}
})",
            .remedied = R"(// Loader.java
public final class Loader {
  public static void load() throws java.io.UncheckedIOException {}
})",
            .client = R"(// Client.java
Loader.load();)",
        },
    .term_changed = ThrowsClauseDiffers,
};

}  // namespace compat
