#include "peers/mima_losses.h"

#include <algorithm>
#include <string>
#include <string_view>

#include "apimodel/jvm_names.h"
#include "diff/bytecode/class_delta.h"
#include "linkage/descriptor.h"
#include "peers/mima_names.h"
#include "support/text.h"

namespace compat {
namespace {

// Beyond this many overloads of one name, the first are taken to speak for all.
constexpr size_t kMaxOverloadsConsulted = 256;

// The file that holds an object's static forwarders.
std::string_view ForwardingClassName(const JvmClass& object) {
  return object.name.ends_with('$') ? object.name.substr(0, object.name.size() - 1) : "";
}

MimaProblem KindOfLostField(JvmKey lost, const Supertypes& after) {
  const auto declares_it = [&](const JvmClass* cls) {
    return std::ranges::any_of(cls->fields, [&](const JvmMember& field) {
      return field.name == lost.name && !field.flags.Has(JvmFlag::kPrivate);
    });
  };
  return std::ranges::any_of(after.All(), declares_it) ? MimaProblem::kIncompatibleFieldType
                                                       : MimaProblem::kMissingField;
}

// MiMa's word for a lost member depends on what has its name and its arity now.
MimaProblem KindOfLoss(const Sides& sides, OwnedJvmMember lost) {
  const JvmClass* successor = sides.after.jvm.Find(lost.owner->name);
  if (successor == nullptr)
    return lost.key().IsField() ? MimaProblem::kMissingField : MimaProblem::kDirectMissingMethod;
  const Supertypes& supertypes = sides.after.jvm.SupertypesOf(*successor);
  if (lost.key().IsField()) return KindOfLostField(lost.key(), supertypes);
  if (IsInterface(*lost.owner) && lost.owner->is_scala && !lost.Is(JvmFlag::kAbstract) &&
      !lost.Is(JvmFlag::kStatic)) {
    return MimaProblem::kDirectMissingMethod;
  }
  const size_t arity = ParameterTypes(lost->descriptor).size();
  const bool is_inheritable = !lost.key().IsConstructor() && !lost.Is(JvmFlag::kStatic);
  bool has_new_overload = false;
  bool has_same_parameters = false;
  for (const JvmClass* owner : is_inheritable ? supertypes.All() : std::vector{successor}) {
    auto overloads = sides.after.jvm.DeclaredMethods(*owner, lost->name);
    overloads = overloads.first(std::min(overloads.size(), kMaxOverloadsConsulted));
    for (const JvmMember* method : overloads) {
      if (!IsLinkTarget(*method) || ParameterTypes(method->descriptor).size() != arity) continue;
      has_new_overload |= !sides.before.jvm.Resolve(*lost.owner, KeyOf(*method));
      has_same_parameters |= ParameterPart(method->descriptor) == ParameterPart(lost->descriptor);
    }
  }
  if (!has_new_overload) return MimaProblem::kDirectMissingMethod;
  return has_same_parameters ? MimaProblem::kIncompatibleResultType
                             : MimaProblem::kIncompatibleMethType;
}

void AddLostFiles(const Sides& sides, const JvmClass& lost, std::vector<Alias>& aliases) {
  const Universe& old_library = sides.before.universe;
  const auto add_if_lost = [&](std::string_view name) {
    const JvmClass* file = old_library.FindLibraryJvmClass(name);
    if (file == nullptr || sides.after.jvm.Find(name) != nullptr) return false;
    aliases.push_back(MimaAlias(MimaProblem::kMissingClass, *file));
    return true;
  };
  add_if_lost(lost.name);
  const ClassDef* outermost = sides.before.classes.Of(lost).declaration;
  std::vector<const ClassDef*> pending = {outermost};
  if (outermost != nullptr) {
    pending.push_back(old_library.FindLibraryClass(outermost->name.Companion()));
  }
  while (!pending.empty()) {
    const ClassDef* cls = pending.back();
    pending.pop_back();
    if (cls == nullptr) continue;
    // What is API speaks for itself.
    if (cls != outermost && sides.before.reach.UsesOf(*cls).Has(ClassUse::kName)) continue;
    add_if_lost(BinaryName(*cls));
    for (const FullName nested : cls->nested) {
      if (nested.owner() == cls->name) pending.push_back(old_library.FindLibraryClass(nested));
    }
  }
  const std::string_view forwarding = ForwardingClassName(lost);
  const JvmClass* forwarders = old_library.FindLibraryJvmClass(forwarding);
  if (forwarders == nullptr || add_if_lost(forwarding)) return;
  for (const JvmMember& method : forwarders->methods) {
    if (method.flags.Has(JvmFlag::kStatic) && method.flags.Has(JvmFlag::kPublic)) {
      aliases.push_back(MimaAlias(MimaProblem::kDirectMissingMethod, *forwarders, method.name));
    }
  }
}

// An inner object has a getter in the class around it; a static one may have a field there.
void AddLostHolder(const Sides& sides, FullName name, std::vector<Alias>& aliases) {
  if (!name.IsObject() || name.IsTopLevel()) return;
  const JvmClass* around = sides.before.jvm.Find(BinaryName(name.owner()));
  if (around == nullptr) return;
  aliases.push_back(
      MimaAlias(name.IsStatic() ? MimaProblem::kMissingField : MimaProblem::kDirectMissingMethod,
                *around, EncodeName(name.name().text())));
}

}  // namespace

void AddLostClass(const Sides& sides, const JvmClass& lost, std::vector<Alias>& aliases) {
  AddLostFiles(sides, lost, aliases);
  AddLostHolder(sides, sides.before.classes.Of(lost).name, aliases);
}

void AddLostMember(const Sides& sides, const JvmClass& through, OwnedJvmMember lost,
                   std::vector<Alias>& aliases) {
  const JvmClass* forwarders =
      sides.before.universe.FindLibraryJvmClass(ForwardingClassName(through));
  if (sides.after.jvm.Find(through.name) == nullptr) {
    aliases.push_back(MimaAlias(MimaProblem::kMissingClass, through));
    if (forwarders != nullptr)
      aliases.push_back(MimaAlias(MimaProblem::kMissingClass, *forwarders));
    return;
  }
  aliases.push_back(MimaAlias(KindOfLoss(sides, lost), *lost.owner, lost->name));
  if (IsInterface(*lost.owner) && Contains(lost->name, "$default$")) {
    aliases.push_back(
        MimaAlias(MimaProblem::kDirectMissingMethod, *lost.owner, Concat(lost->name, '$')));
  }
  const OwnedJvmMember forwarder =
      forwarders != nullptr ? sides.before.jvm.Declared(*forwarders, lost.key()) : OwnedJvmMember{};
  if (forwarder)
    aliases.push_back(MimaAlias(KindOfLoss(sides, forwarder), *forwarders, lost->name));
}

}  // namespace compat
