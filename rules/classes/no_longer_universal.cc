#include "apimodel/type_builders.h"
#include "diff/declarations/class_pair.h"
#include "rules/catalog.h"

namespace compat {
namespace {

// A universal trait has no class among its ancestors but Any.
bool IsUniversal(const ClassDef& cls, TypeSystem& types) {
  return cls.is_trait && !types.DerivesFrom(cls, SpelledClass(Standard().object));
}

Verdict TraitIsNoLongerUniversal(const ClassPair& c) {
  if (!c.InheritsDifferently() || !c.ClientsCan(ClassUse::kExtend) || !c.after().is_trait ||
      IsUniversal(c.after(), c.types()) || !IsUniversal(c.before(), c.old_types())) {
    return std::nullopt;
  }
  return Objection{kTastyAndSource, "now extends AnyRef, which bars value classes"};
}

}  // namespace

const DeclarationRule kNoLongerUniversal{
    .about =
        {
            .id = "no-longer-universal",
            .levels = kTastyAndSource,
            .summary = "A trait that extended Any now extends AnyRef.",
            .effect = "Value classes and universal traits that extend it no longer compile.",
            .remedy = "Keep `extends Any`.",
            .example =
                {
                    .before = "trait Printable extends Any",
                    .after = "trait Printable extends Serializable",
                    .remedied = "trait Printable extends Any with Serializable",
                    .client = "trait Mine extends Any with Printable",
                },
        },
    .class_kept = TraitIsNoLongerUniversal,
};

}  // namespace compat
