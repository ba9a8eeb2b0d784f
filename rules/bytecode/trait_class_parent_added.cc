#include <string>

#include "apimodel/jvm_names.h"
#include "apimodel/printer/printer.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

// No class file says that a trait extends a class: the trait's users just cast to it.
void TraitGainedClassParent(const ClassFilePair& c, Evidence& evidence) {
  const ClassDef* was = c.origin.declaration;
  if (was == nullptr || !was->is_trait || !c.IsComparable() || !c.ClientsSubclass() ||
      !c.ChangesSupertypes())
    return;
  const ClassDef* now = c.after.types.FindClass(was->name);
  const ClassDef* parent =
      now != nullptr && now->is_trait ? ClassParentOfTrait(*now, c.after.types) : nullptr;
  if (parent == nullptr) return;
  const JvmClass* superclass = c.after.jvm.Find(c.SuperclassOfSubclasses().name);
  if (superclass != nullptr &&
      c.after.jvm.SupertypesOf(*superclass).names.contains(BinaryName(*parent)))
    return;

  const std::string what = Concat("now extends the class ", SymbolOf(parent->name));
  evidence.Add({kBinaryOnly, {Use::kExtend}, what});
  if (c.uses.Has(ClassUse::kExtend)) {
    evidence.Add(
        {was->language == Language::kScala3 ? kTastyAndSource : kSourceOnly, {Use::kMixIn}, what});
  }
}

}  // namespace

const Rule kTraitClassParentAdded{
    .id = "trait-class-parent-added",
    .levels = kEveryLevel,
    .summary = "A trait that clients mix in now extends a class.",
    .effect =
        "Compiled subclasses do not extend that class, and fail with ClassCastException. Those "
        "with another superclass no longer compile.",
    .remedy = "Make the new parent a trait.",
    .example =
        {
            .before = R"(trait Plugin
object Host { def rank(plugin: Plugin): Int = 5 })",
            .after = R"(abstract class Component { def priority: Int = 5 }
trait Plugin extends Component
object Host { def rank(plugin: Plugin): Int = plugin.priority })",
            .remedied = R"(trait Component { def priority: Int = 5 }
trait Plugin extends Component
object Host { def rank(plugin: Plugin): Int = plugin.priority })",
            .client = R"(class Mine extends Plugin
Host.rank(new Mine))",
        },
    .class_file = TraitGainedClassParent,
};

}  // namespace compat
