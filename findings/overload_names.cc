#include "findings/overload_names.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "apimodel/printer/printer.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

// With more than these, the longest spelling is taken without comparing.
constexpr size_t kMostOverloadsCompared = 32;
constexpr PrintStyle kQualified{.qualified = true};

std::string PrintParameterTypes(const Universe& universe, OwnedMember member, PrintStyle style) {
  if (!member->type.Is<Method>()) return {};
  std::vector<std::string> types;
  for (const Param& param : OpenedSignature(member->type).params) {
    if (!IsTypeParam(param))
      types.push_back(Print(universe, member.owner->name, param.type, style));
  }
  return Concat('(', Join(types, ", "), ')');
}

// From the shortest to the most exact. An empty one fits every declaration.
std::vector<std::string> SpellingsOf(FullName site, OwnedMember member, const Universe& universe) {
  const std::string declaration = Print(universe, *member.owner, *member.member, kQualified);
  return {ParameterTypes(universe, member), PrintParameterTypes(universe, member, kQualified),
          declaration, Concat(site.IsObject() ? "in object: " : "in class: ", declaration)};
}

struct Namesake {
  FullName site;
  OwnedMember member;
};

std::vector<Namesake> NamesakesOf(FullName site, OwnedMember member, TypeSystem& types) {
  std::vector<Namesake> found;
  const auto add = [&](FullName at, OwnedMember other) {
    if (other && !(at == site && other == member)) found.push_back({at, other});
  };
  for (const FullName at : {site, site.Companion()}) {
    const ClassDef* cls = types.universe().FindLibraryClass(at);
    if (cls == nullptr) continue;
    const auto declared = types.Declared(*cls, member->name);
    for (const Member* other :
         declared.first(std::min(declared.size(), kMostOverloadsCompared + 2))) {
      add(at, {cls, other});
    }
    if (found.size() > kMostOverloadsCompared) break;
    for (const OwnedMember other : types.Terms(*cls, member->name)) {
      if (other.owner != cls) add(at, other);
    }
  }
  return found;
}

OverloadNames Narrow(FullName site, OwnedMember member, TypeSystem& types, bool may_be_joined) {
  const Universe& universe = types.universe();
  OverloadNames names{.accepted = SpellingsOf(site, member, universe)};
  const std::vector<Namesake> namesakes = NamesakesOf(site, member, types);
  const bool shares_class_name = universe.FindLibraryClass(site.Class(member->name)) != nullptr;
  if (namesakes.empty() && !shares_class_name && !may_be_joined) {
    names.narrowest = names.accepted.front();
    return names;
  }
  names.narrowest = names.accepted.back();
  if (namesakes.size() > kMostOverloadsCompared) return names;

  std::vector<std::string> taken = {""};
  if (may_be_joined && names.accepted[0] != names.accepted[1]) taken.push_back(names.accepted[0]);
  for (const auto& [at, other] : namesakes) {
    for (std::string& spelling : SpellingsOf(at, other, universe))
      taken.push_back(std::move(spelling));
  }
  const auto free = std::ranges::find_if(names.accepted, [&](const std::string& spelling) {
    return std::ranges::count(taken, spelling) == 0;
  });
  if (free != names.accepted.end()) names.narrowest = *free;
  return names;
}

}  // namespace

std::string ParameterTypes(const Universe& universe, OwnedMember member) {
  return PrintParameterTypes(universe, member, {});
}

OverloadNames NameOverload(FullName site, OwnedMember member, TypeSystem& types) {
  return Narrow(site, member, types, false);
}

OverloadNames NameAddedOverload(FullName site, OwnedMember member, TypeSystem& types) {
  return Narrow(site, member, types, true);
}

OverloadNames NameOverload(const ClassDef& cls, TypeSystem& types) {
  const Universe& universe = types.universe();
  const ClassDef* owner =
      cls.name.owner().IsPackage() ? nullptr : universe.FindLibraryClass(cls.name.owner());
  const auto is_other = [](const Member* member) { return member->kind != Member::Kind::kObject; };
  const bool has_namesake =
      universe.FindLibraryClass(cls.name.Companion()) != nullptr ||
      (owner != nullptr && std::ranges::any_of(types.Declared(*owner, cls.name.name()), is_other));
  const char* kind = cls.IsObject() ? "object" : "class";
  return {.accepted = {kind}, .narrowest = has_namesake ? kind : ""};
}

}  // namespace compat
