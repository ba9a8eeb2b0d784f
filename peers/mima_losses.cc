#include "peers/mima_losses.h"

#include <optional>
#include <string>
#include <string_view>

#include "apimodel/jvm_names.h"
#include "peers/mima_members.h"
#include "peers/mima_names.h"
#include "support/text.h"

namespace compat {
namespace {

// The file that holds an object's static forwarders.
std::string_view ForwardingClassName(const JvmClass& object) {
  return object.name.ends_with('$') ? object.name.substr(0, object.name.size() - 1) : "";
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
  // MiMa has no word for a member that its own class keeps, and only a subclass loses.
  const MimaProblem plain =
      lost.key().IsField() ? MimaProblem::kMissingField : MimaProblem::kDirectMissingMethod;
  aliases.push_back(MimaProblemOf(lost, sides).value_or(MimaAlias(plain, *lost.owner, lost->name)));
  if (IsInterface(*lost.owner) && Contains(lost->name, "$default$")) {
    aliases.push_back(
        MimaAlias(MimaProblem::kDirectMissingMethod, *lost.owner, Concat(lost->name, '$')));
  }
  AddChangedForwarder(sides, through, lost.key(), aliases);
}

void AddChangedForwarder(const Sides& sides, const JvmClass& object, JvmKey key,
                         std::vector<Alias>& aliases) {
  const JvmClass* file = sides.before.universe.FindLibraryJvmClass(ForwardingClassName(object));
  const OwnedJvmMember forwarder =
      file != nullptr ? sides.before.jvm.Declared(*file, key) : OwnedJvmMember{};
  if (!forwarder || !forwarder.Is(JvmFlag::kStatic)) return;
  if (std::optional<Alias> alias = MimaProblemOf(forwarder, sides)) aliases.push_back(*alias);
}

}  // namespace compat
