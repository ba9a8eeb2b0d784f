#include "rules/binary/mima_names.h"

#include <algorithm>
#include <string>
#include <vector>

#include "apimodel/jvm_names.h"
#include "rules/binary/jvm/descriptor.h"
#include "support/text.h"

namespace compat {
namespace {

// Beyond this many overloads of one name, the first are taken to speak for all.
constexpr size_t kMaxOverloadsConsulted = 256;

std::string_view MimaKindOfLostField(JvmKey lost, const Supertypes& after) {
  const auto declares_it = [&](const JvmClass* cls) {
    return std::ranges::any_of(cls->fields, [&](const JvmMember& field) {
      return field.name == lost.name && !field.flags.Has(JvmFlag::kPrivate);
    });
  };
  return std::ranges::any_of(after.All(), declares_it) ? "IncompatibleFieldType" : "MissingField";
}

}  // namespace

std::string MimaOwnerName(std::string_view binary_name) {
  if (binary_name.ends_with('$')) binary_name.remove_suffix(1);
  std::string name = DecodeName(DottedBinaryName(binary_name));
  std::ranges::replace(name, '$', '#');
  return name;
}

Alias MimaAlias(std::string_view kind, const JvmClass& cls) {
  return {Alias::Tool::kMima, Concat(kind, "Problem"), DottedBinaryName(cls.name)};
}

Alias MimaAlias(std::string_view kind, const JvmClass& owner, std::string_view jvm_member_name) {
  std::string name = MimaOwnerName(owner.name);
  Append(name, '.', jvm_member_name == "<init>" ? "this" : DecodeName(jvm_member_name));
  return {Alias::Tool::kMima, Concat(kind, "Problem"), std::move(name)};
}

std::vector<Alias> MimaAliasesOfLostClass(const JvmClass& lost, const JvmHierarchy& old_classes,
                                          const JvmHierarchy& new_classes) {
  std::vector<Alias> aliases = {MimaAlias("MissingClass", lost)};
  if (!lost.name.ends_with('$')) return aliases;
  const std::string_view plain = lost.name.substr(0, lost.name.size() - 1);
  const JvmClass* mirror = old_classes.Find(plain);
  if (mirror == nullptr) return aliases;
  const JvmClass* kept = new_classes.Find(plain);
  if (kept == nullptr) {
    aliases.push_back(MimaAlias("MissingClass", *mirror));
    return aliases;
  }
  for (const JvmMember& method : mirror->methods) {
    if (method.flags.Has(JvmFlag::kStatic) && method.flags.Has(JvmFlag::kPublic)) {
      aliases.push_back(MimaAlias("DirectMissingMethod", *mirror, method.name));
    }
  }
  return aliases;
}

std::string_view MimaKindOfLoss(JvmKey lost, JvmHierarchy& old_classes, const JvmClass& before,
                                JvmHierarchy& new_classes, const JvmClass& after) {
  const Supertypes& supertypes = new_classes.SupertypesOf(after);
  if (lost.IsField()) return MimaKindOfLostField(lost, supertypes);
  const size_t arity = ParameterTypes(lost.descriptor).size();
  bool has_new_overload = false;
  bool has_same_parameters = false;
  for (const JvmClass* owner : lost.IsConstructor() ? std::vector{&after} : supertypes.All()) {
    const auto overloads = new_classes.DeclaredMethods(*owner, lost.name);
    for (const JvmMember* method :
         overloads.first(std::min(overloads.size(), kMaxOverloadsConsulted))) {
      if (method->flags.Has(JvmFlag::kPrivate) ||
          ParameterTypes(method->descriptor).size() != arity)
        continue;
      has_new_overload |= !old_classes.Resolve(before, KeyOf(*method));
      has_same_parameters |= ParameterPart(method->descriptor) == ParameterPart(lost.descriptor);
    }
  }
  if (!has_new_overload) return "DirectMissingMethod";
  return has_same_parameters ? "IncompatibleResultType" : "IncompatibleMethType";
}

}  // namespace compat
