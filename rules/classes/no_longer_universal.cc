#include <algorithm>

#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

// A universal trait has no class among its ancestors but Any.
void TraitIsNoLongerUniversal(const ClassPair& c, Evidence& evidence) {
  if (!c.ClientsCan(ClassUse::kExtend) || !c.before().is_trait || !c.after().is_trait) return;
  if (std::ranges::count(c.GainedAncestors(), SpelledClass(Standard().object), &ClassDef::name) !=
      0) {
    evidence.Add({kTastyAndSource, {Use::kMixIn}, "now extends AnyRef, which bars value classes"});
  }
}

}  // namespace

const Rule kNoLongerUniversal{
    .id = "no-longer-universal",
    .levels = kTastyAndSource,
    .summary = "A trait that extended Any now extends AnyRef.",
    .effect = "Value classes, and traits that extend Any, can no longer extend it.",
    .remedy = "Keep `extends Any`.",
    .example =
        {
            .before = "trait Printable extends Any",
            .after = "trait Printable extends Serializable",
            .remedied = "trait Printable extends Any with Serializable",
            .client = "trait Mine extends Any with Printable",
        },
    .class_kept = TraitIsNoLongerUniversal,
};

}  // namespace compat
