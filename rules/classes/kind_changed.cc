#include "rules/catalog.h"
#include "rules/claims.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

void KindOfClassChanged(const ClassPair& c, Evidence& evidence) {
  if (c.before().IsObject()) {
    if (c.before().language != Language::kJava && c.after().language == Language::kJava &&
        !c.Moved()) {
      evidence.Add(
          {kTastyAndSource, {Use::kName}, "is no longer a value, but the statics of a Java class"});
    }
    return;
  }
  if (c.before().is_trait == c.after().is_trait) return;

  const bool is_extended = c.ClientsCan(ClassUse::kExtend);
  if (c.before().is_trait) {
    if (is_extended) evidence.Add({kTastyAndSource, {Use::kMixIn}, "is now a class"});
    return;
  }
  if (c.ClientsCan(ClassUse::kInstantiate))
    evidence.Add({kTastyAndSource, {Use::kInstantiate}, "is now a trait"});
  // Scala extends a class and a trait in the same words, but only calls the constructor of a class.
  const bool is_java = c.before().language == Language::kJava;
  if (is_extended)
    evidence.Add({is_java ? kTastyAndSource : kTastyOnly, {Use::kExtend}, "is now a trait"});
}

// A call names its target as a class's method or an interface's, and the JVM holds it to that.
void KindOfClassFileChanged(const ClassFilePair& c, Evidence& evidence) {
  if (c.new_file == nullptr || IsInterface(c.old_file) == IsInterface(*c.new_file) ||
      c.origin.form == ClassOrigin::Form::kMirror || !c.ClientsRefer())
    return;
  Uses uses;
  uses.Set(Use::kExtend, c.ClientsSubclass());
  uses.Set(Use::kInstantiate, c.ClientsConstruct());
  uses.Set(Use::kCall, c.ClientsReferToAnyMember());
  evidence.Add(
      {kBinaryOnly, uses,
       IsInterface(*c.new_file) ? "now compiles to an interface" : "now compiles to a class"});
}

}  // namespace

const Rule kClassKindChanged{
    .id = "class-kind-changed",
    .levels = kEveryLevel,
    .summary =
        "A class became a trait, a trait became a class, or an object became the static members of "
        "a Java class.",
    .effect =
        "Compiled clients fail with IncompatibleClassChangeError, and source that "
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
    .class_kept = KindOfClassChanged,
    .class_file = KindOfClassFileChanged,
};

}  // namespace compat
