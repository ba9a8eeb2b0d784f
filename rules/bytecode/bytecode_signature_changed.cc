#include <algorithm>
#include <string>
#include <utility>

#include "apimodel/jvm_names.h"
#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

// The class file's own word for it, where it has one: an erasure that needs a missing class is a
// guess.
std::string HowDescriptorChanged(const BrokenReference& r) {
  const std::string computed = r.site.after.types.DescriptorOf(r.subject.after);
  const JvmClass* owner = r.site.after.jvm.Find(BinaryName(*r.subject.after.owner));
  const bool is_own_method =
      r.origin.form == MemberOrigin::Form::kPlain && r.origin.term == r.subject.before;
  if (owner == nullptr || !is_own_method) return ClientsLinkTo(r);
  const auto namesakes = r.site.after.jvm.DeclaredMethods(*owner, r.was->name);
  auto now = std::ranges::find(namesakes, computed, &JvmMember::descriptor);
  if (now == namesakes.end() && namesakes.size() == 1) now = namesakes.begin();
  if (now == namesakes.end()) return ClientsLinkTo(r);
  return Concat("Its JVM descriptor was ", r.was->descriptor, " and is ", (*now)->descriptor, '.');
}

// Whatever fails to link is a break, also where no other rule knows why.
void ReferenceFailsOtherwise(const BrokenReference& r, Evidence& evidence) {
  if (r.IsStaticForwarder() || !evidence.breaks().empty()) return;
  const auto add = [&](const char* what, std::string note) {
    evidence.Add(LinkFails(r, what, std::move(note)));
  };
  if (r.subject.IsClass())
    return add("lost a member that the compiler generated", ClientsLinkTo(r));
  if (r.IsHiddenByField()) return add("is now hidden by a private field of the same name", "");
  const bool keeps_descriptor =
      !r.subject.after || r.site.before.types.DescriptorOf(r.subject.before) ==
                              r.site.after.types.DescriptorOf(r.subject.after);
  if (!keeps_descriptor) return add("has another signature in bytecode", HowDescriptorChanged(r));
  if (r.IsHiddenFieldOfValueClass()) {
    return add("has another name in bytecode",
               ClientsLinkTo(r) + " They unbox the value class through it.");
  }
  add("no longer compiles to the same method or field", ClientsLinkTo(r));
}

void SubclassImplementsOldSignature(const InheritedMethod& m, Evidence& evidence) {
  if (m.LacksMethod() && !m.was && m.subject.before) {
    evidence.Add(
        {kBinaryOnly, {Use::kOverride}, "has another signature in bytecode", SubclassesLack(m)});
  }
}

}  // namespace

const Rule kBytecodeSignatureChanged{
    .id = "bytecode-signature-changed",
    .levels = {Level::kBinary, Level::kTasty},
    .summary =
        "A member compiles to another name or signature in the class file, even if its source "
        "looks the same.",
    .effect =
        "Compiled clients fail with NoSuchMethodError or AbstractMethodError, though their source "
        "may still compile.",
    .remedy = "Keep a member that compiles as the old one did. It can be private[yourpackage].",
    .example =
        {
            .before = R"(final class Id private (private val raw: Int) extends AnyVal
object Id { def first: Id = new Id(1) })",
            .after = R"(final class Id private (private val number: Int) extends AnyVal
object Id { def first: Id = new Id(1) })",
            .remedied =
                R"(final class Id private (private val raw: Int) extends AnyVal { def number: Int = raw }
object Id { def first: Id = new Id(1) })",
            .client = "val unboxed: Id = List(Id.first).head",
        },
    .broken_reference = ReferenceFailsOtherwise,
    .inherited_method = SubclassImplementsOldSignature,
};

}  // namespace compat
