#include "diff/bytecode/lost_supertypes.h"

namespace compat {
namespace {

bool ClientsHoldValuesAs(const Release& side, const JvmClass& cls) {
  if (cls.name.ends_with("$sp") || !cls.flags.Has(JvmFlag::kPublic)) return false;
  return side.universe.FindLibraryJvmClass(cls.name) == nullptr ||
         UsesOfClassFile(side, cls).HasAny({ClassUse::kHold, ClassUse::kPass, ClassUse::kInlined});
}

}  // namespace

bool LostSupertype(const ClassFilePair& site, const JvmClass& supertype) {
  return site.new_file != nullptr && site.uses.HasAny({ClassUse::kHold, ClassUse::kInlined}) &&
         site.had().names.contains(supertype.name) && !site.has().names.contains(supertype.name) &&
         ClientsHoldValuesAs(site.before, supertype);
}

std::vector<const JvmClass*> LostSupertypes(const ClassFilePair& site) {
  if (!site.IsComparable() || !site.ChangesSupertypes()) return {};
  std::vector<const JvmClass*> lost = site.had().All();
  std::erase_if(lost, [&](const JvmClass* supertype) { return !LostSupertype(site, *supertype); });
  return lost;
}

bool IsGoneFromLibrary(const Sides& sides, const JvmClass& cls) {
  return sides.before.universe.FindLibraryJvmClass(cls.name) != nullptr &&
         sides.after.jvm.Find(cls.name) == nullptr;
}

}  // namespace compat
