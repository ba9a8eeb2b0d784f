#include "apimodel/jvm_names.h"
#include "rules/catalog.h"
#include "rules/claims.h"

namespace compat {
namespace {

void OnlyTheForwarderIsGone(const BrokenReference& r, Evidence& evidence) {
  if (!r.IsStaticForwarder()) return;
  const JvmClass* object = r.site.after.jvm.Find(BinaryName(*r.origin.site));
  const OwnedJvmMember target =
      object != nullptr ? r.site.after.jvm.Resolve(*object, r.was.key()) : OwnedJvmMember{};
  if (target && !target.Is(JvmFlag::kPrivate)) {
    evidence.Add(
        {kBinaryOnly, {Use::kJavaCall}, "lost the static forwarder that Java callers use"});
  }
}

}  // namespace

const Rule kStaticForwarderLost{
    .id = "static-forwarder-lost",
    .severity = Severity::kHazard,
    .levels = kBinaryOnly,
    .summary = "Java can no longer call a method of an object as a static method, `Config.load()`.",
    .effect = "Scala clients are unaffected. Java callers no longer link or compile.",
    .remedy = "Keep the method public, and give no member of the companion class its name.",
    .example =
        {
            .before = R"(class Ticket
object Ticket { def book(): Int = 1 })",
            .after = R"(class Ticket { def book: Int = 2 }
object Ticket { def book(): Int = 1 })",
            .remedied = R"(class Ticket { def booking: Int = 2 }
object Ticket { def book(): Int = 1 })",
            .client = "Ticket.book()",
        },
    .broken_reference = OnlyTheForwarderIsGone,
};

}  // namespace compat
