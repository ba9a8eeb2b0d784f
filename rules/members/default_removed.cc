#include "rules/catalog.h"
#include "rules/pairs/member_pair.h"

namespace compat {
namespace {

Verdict DefaultIsGone(const MemberPair& m) { return m.Signature().On(Aspect::kDefaults); }

}  // namespace

const DeclarationRule kDefaultRemoved{
    .about =
        {
            .id = "default-removed",
            .levels = kEveryLevel,
            .summary = "A parameter lost its default value.",
            .effect = "Calls that leave it out no longer compile, and compiled ones fail with "
                      "NoSuchMethodError.",
            .remedy = "Keep the default; its value is free to change.",
            .example =
                {
                    .before = "object Http { def get(retries: Int = 1): Int = retries }",
                    .after = "object Http { def get(retries: Int): Int = retries }",
                    .remedied = "object Http { def get(retries: Int = 0): Int = retries }",
                    .client = "Http.get()",
                },
        },
    .term_changed = DefaultIsGone,
};

}  // namespace compat
