#include "peers/declaration_aliases.h"

#include <string>
#include <string_view>

#include "apimodel/equality.h"
#include "apimodel/jvm_names.h"
#include "peers/mima_names.h"

namespace compat {
namespace {

std::string_view MimaKindOfHarmlessChange(const Subject& subject, const Sides& sides) {
  const Member& was = *subject.before.member;
  if (!subject.after || subject.after->IsType()) {
    if (!was.type.Is<Constant>()) return "";
    return subject.before.owner->language == Language::kJava ? "MissingField"
                                                             : "DirectMissingMethod";
  }
  const bool changes_generic_signature = !was.type.Is<Constant>() &&
                                         !SameApi(was.type, subject.after->type) &&
                                         sides.before.types.DescriptorOf(subject.before) ==
                                             sides.after.types.DescriptorOf(subject.after);
  return changes_generic_signature ? "IncompatibleSignature" : "";
}

}  // namespace

std::vector<Alias> MimaAliasesOfDeclaration(const Subject& subject, const Sides& sides) {
  if (!subject.before || subject.before->IsType()) return {};
  const std::string_view kind = MimaKindOfHarmlessChange(subject, sides);
  if (kind.empty()) return {};
  const ClassDef& owner = *subject.before.owner;
  // The static members of a Java class are in its own file.
  const FullName compiled =
      owner.language == Language::kJava && owner.IsObject() ? owner.name.Companion() : owner.name;
  const JvmClass* file = sides.before.universe.FindLibraryJvmClass(BinaryName(compiled));
  if (file == nullptr) return {};
  return {MimaAlias(kind, *file, JvmName(*subject.before.member))};
}

}  // namespace compat
