#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

Verdict KindOfClassChanged(const ClassPair& c) {
  constexpr std::string_view kKind = "IncompatibleKindChange";
  if (c.before().IsObject()) {
    if (c.before().language == Language::kJava || c.after().language != Language::kJava ||
        c.Moved()) {
      return std::nullopt;
    }
    return Objection{kTastyAndSource, "is no longer a value, but the statics of a Java class",
                     kKind};
  }
  if (c.before().is_trait == c.after().is_trait) return std::nullopt;

  const bool is_extended = c.ClientsCan(ClassUse::kExtend);
  if (c.before().is_trait) {
    return Objection{is_extended ? kTastyAndSource : Levels(), "is now a class", kKind};
  }
  // Scala extends a class and a trait in the same words, but only calls the constructor of a class.
  Levels levels;
  levels.Set(Level::kTasty, is_extended || c.ClientsCan(ClassUse::kInstantiate));
  levels.Set(Level::kSource, c.ClientsCan(ClassUse::kInstantiate) ||
                                 (is_extended && c.before().language == Language::kJava));
  return Objection{levels, "is now a trait", kKind};
}

}  // namespace

const DeclarationRule kClassKindChanged{
    .about =
        {
            .id = "class-kind-changed",
            .levels = kEveryLevel,
            .summary = "A class became a trait, a trait a class, or an object Java statics.",
            .effect = "Compiled clients fail with IncompatibleClassChangeError, and source that "
                      "mixes it in or creates it no longer compiles.",
            .remedy = "Keep its kind, and add the other kind under a new name.",
            .example =
                {
                    .before = "trait Listener { def id: Int = 1 }",
                    .after = "abstract class Listener { def id: Int = 1 }",
                    .remedied = R"(trait Listener { def id: Int = 1 }
abstract class AbstractListener extends Listener)",
                    .client = R"(class Mine extends Thread with Listener
new Mine().id)",
                },
        },
    .class_kept = KindOfClassChanged,
};

}  // namespace compat
