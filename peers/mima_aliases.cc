#include "peers/mima_aliases.h"

#include <algorithm>
#include <string>
#include <string_view>

#include "apimodel/jvm_names.h"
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

std::string_view KindOfLostField(JvmKey lost, const Supertypes& after) {
  const auto declares_it = [&](const JvmClass* cls) {
    return std::ranges::any_of(cls->fields, [&](const JvmMember& field) {
      return field.name == lost.name && !field.flags.Has(JvmFlag::kPrivate);
    });
  };
  return std::ranges::any_of(after.All(), declares_it) ? "IncompatibleFieldType" : "MissingField";
}

// MiMa's word for a lost member depends on what has its name and its arity now.
std::string_view KindOfLoss(const LinkSite& site, OwnedJvmMember lost) {
  const JvmClass* successor = site.after.jvm.Find(lost.owner->name);
  if (successor == nullptr) return lost.key().IsField() ? "MissingField" : "DirectMissingMethod";
  const Supertypes& supertypes = site.after.jvm.SupertypesOf(*successor);
  if (lost.key().IsField()) return KindOfLostField(lost.key(), supertypes);
  if (IsInterface(*lost.owner) && lost.owner->is_scala && !lost.Is(JvmFlag::kAbstract) &&
      !lost.Is(JvmFlag::kStatic)) {
    return "DirectMissingMethod";
  }
  const size_t arity = ParameterTypes(lost->descriptor).size();
  const bool is_inheritable = !lost.key().IsConstructor() && !lost.Is(JvmFlag::kStatic);
  bool has_new_overload = false;
  bool has_same_parameters = false;
  for (const JvmClass* owner : is_inheritable ? supertypes.All() : std::vector{successor}) {
    auto overloads = site.after.jvm.DeclaredMethods(*owner, lost->name);
    overloads = overloads.first(std::min(overloads.size(), kMaxOverloadsConsulted));
    for (const JvmMember* method : overloads) {
      if (!IsLinkTarget(*method) || ParameterTypes(method->descriptor).size() != arity) continue;
      has_new_overload |= !site.before.jvm.Resolve(*lost.owner, KeyOf(*method));
      has_same_parameters |= ParameterPart(method->descriptor) == ParameterPart(lost->descriptor);
    }
  }
  if (!has_new_overload) return "DirectMissingMethod";
  return has_same_parameters ? "IncompatibleResultType" : "IncompatibleMethType";
}

void AddLostFiles(const LinkSite& site, const JvmClass& lost, std::vector<Alias>& aliases) {
  const Universe& old_library = site.before.release.universe;
  const auto add_if_lost = [&](std::string_view name) {
    const JvmClass* file = old_library.FindLibraryJvmClass(name);
    if (file == nullptr || site.after.jvm.Find(name) != nullptr) return false;
    aliases.push_back(MimaAlias("MissingClass", *file));
    return true;
  };
  add_if_lost(lost.name);
  const ClassDef* outermost = site.before.classes.Of(lost).declaration;
  std::vector<const ClassDef*> pending = {outermost};
  if (outermost != nullptr) {
    pending.push_back(old_library.FindLibraryClass(outermost->name.Companion()));
  }
  while (!pending.empty()) {
    const ClassDef* cls = pending.back();
    pending.pop_back();
    if (cls == nullptr) continue;
    // What is API speaks for itself.
    if (cls != outermost && site.before.release.reach.UsesOf(*cls).Has(ClassUse::kName)) continue;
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
      aliases.push_back(MimaAlias("DirectMissingMethod", *forwarders, method.name));
    }
  }
}

// An inner object has a getter in the class around it; a static one may have a field there.
void AddLostHolder(const LinkSite& site, std::vector<Alias>& aliases) {
  const FullName name = site.source.name;
  if (!name.IsObject() || name.IsTopLevel()) return;
  const JvmClass* around = site.before.jvm.Find(BinaryName(name.owner()));
  if (around == nullptr) return;
  aliases.push_back(MimaAlias(name.IsStatic() ? "MissingField" : "DirectMissingMethod", *around,
                              EncodeName(name.name().text())));
}

}  // namespace

std::vector<Alias> MimaAliasesOfLostClass(const LinkSite& site) {
  std::vector<Alias> aliases;
  AddLostFiles(site, site.old_file, aliases);
  AddLostHolder(site, aliases);
  return aliases;
}

std::vector<Alias> MimaAliasesOfLostMember(const LinkSite& site, OwnedJvmMember lost) {
  if (site.new_file == nullptr) {
    std::vector<Alias> aliases = {MimaAlias("MissingClass", site.old_file)};
    const JvmClass* mirror =
        site.before.release.universe.FindLibraryJvmClass(ForwardingClassName(site.old_file));
    if (mirror != nullptr) aliases.push_back(MimaAlias("MissingClass", *mirror));
    return aliases;
  }
  std::vector<Alias> aliases = {MimaAlias(KindOfLoss(site, lost), *lost.owner, lost->name)};
  if (IsInterface(*lost.owner) && Contains(lost->name, "$default$")) {
    aliases.push_back(MimaAlias("DirectMissingMethod", *lost.owner, Concat(lost->name, '$')));
  }
  const JvmClass* forwarders =
      site.before.release.universe.FindLibraryJvmClass(ForwardingClassName(site.old_file));
  const OwnedJvmMember forwarder =
      forwarders != nullptr ? site.before.jvm.Declared(*forwarders, lost.key()) : OwnedJvmMember{};
  if (forwarder) aliases.push_back(MimaAlias(KindOfLoss(site, forwarder), *forwarders, lost->name));
  return aliases;
}

}  // namespace compat
