#include "apimodel/visibility.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void ClassIsLessVisible(const ClassPair& c, Evidence& evidence) {
  if (!c.ClientsCan(ClassUse::kName) || VisibilityOf(c.NamedAfter()) >= VisibilityOf(c.before()))
    return;
  evidence.Add({kTastyAndSource,
                {Use::kName},
                Concat("is now ", SpellAccess(c.NamedAfter().access, c.before().language))});
}

void ClassFileIsNoLongerPublic(const ClassFilePair& c, Evidence& evidence) {
  if (c.IsComparable() && c.origin.form != ClassOrigin::Form::kMirror &&
      c.old_file.flags.Has(JvmFlag::kPublic) && !c.new_file->flags.Has(JvmFlag::kPublic)) {
    evidence.Add({kBinaryOnly, {Use::kName}, "is no longer public"});
  }
}

}  // namespace

const Rule kClassAccessNarrowed{
    .id = "class-access-narrowed",
    .levels = kEveryLevel,
    .summary = "A class, trait or object became private or protected.",
    .effect = "Clients can no longer name it.",
    .remedy = "Keep it visible and mark it @deprecated.",
    .example =
        {
            .before = "class Scanner",
            .after = "private[lib] class Scanner",
            .remedied = R"(@deprecated("internal", "1.1") class Scanner)",
            .client = "new Scanner",
        },
    .class_kept = ClassIsLessVisible,
    .class_file = ClassFileIsNoLongerPublic,
};

}  // namespace compat
