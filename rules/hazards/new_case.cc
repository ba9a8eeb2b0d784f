#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"
#include "typing/client/mirrors.h"

namespace compat {
namespace {

void SealedTypeGainedCase(const ClassPair& c, Evidence& evidence) {
  if (c.before().children.empty() || c.before().children == c.after().children ||
      c.before().Is(Modifier::kHasLocalChildren))
    return;
  // No client's match was exhaustive if it could not name every case.
  const auto is_hidden = [&](Type child) { return IsHiddenCase(c.old_types(), child); };
  if (std::ranges::any_of(c.before().children, is_hidden)) return;

  absl::flat_hash_set<Name> known;
  for (const Type child : c.before().children) known.insert(SpelledClass(child).name());
  std::vector<Name> added;
  for (const Type child : c.after().children) {
    if (!known.contains(SpelledClass(child).name())) added.push_back(SpelledClass(child).name());
  }
  if (added.empty()) return;
  evidence.Add(
      {{},
       {Use::kPattern},
       Concat(added.size() == 1 ? "has a new case: " : "has new cases: ", Join(added, ", "))});
}

}  // namespace

const Rule kNewCase{
    .id = "new-case",
    .severity = Severity::kHazard,
    .summary = "A sealed type or an enum has a new case.",
    .effect = "Matches that were exhaustive now warn, and throw MatchError on the new case.",
    .remedy = "Put the new values inside an existing case, or tell clients to expect new cases.",
    .example =
        {
            .before = R"(enum Level:
  case Info
  case Custom(name: String))",
            .after = R"(enum Level:
  case Info
  case Custom(name: String)
  case Audit)",
            .remedied = R"(enum Level:
  case Info
  case Custom(name: String)
object Level { val Audit: Level = Custom("audit") })",
            .client = R"(val level: Level = Level.Info
level match { case Level.Info => 0; case Level.Custom(_) => 1 })",
        },
    .class_kept = SealedTypeGainedCase,
};

}  // namespace compat
