#include "diff/declarations/alternatives.h"

#include <algorithm>

#include "apimodel/visibility.h"
#include "diff/overloads.h"
#include "typing/client/extensions.h"
#include "typing/client/givens.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

// Past this many overloads none is tried, which would take time that grows with their square.
constexpr size_t kMaxOverloadsTried = 64;

void AddExtensions(const MemberPair& pair, std::vector<Alternative>& found) {
  TypeSystem& types = pair.types();
  const ClassDef* companion = types.FindClass(pair.site().after().name.Companion());
  if (companion == nullptr || !companion->IsObject()) return;
  for (const OwnedMember adder :
       PublicTermsOf(types, *companion, {Modifier::kExtension, Modifier::kImplicit})) {
    if (!adder->Is(Modifier::kExtension) && adder.owner != companion) continue;
    for (const auto& [method, type] :
         MethodsAddedBy(types, *companion, adder, pair.site().NewSelf(), pair.before().name)) {
      found.push_back({method, type});
    }
  }
}

// With no `apply` in its companion, Scala 3 reads `C(x)` as `new C(x)`.
void AddConstructors(const MemberPair& pair, std::vector<Alternative>& found) {
  const ClassDef* cls = pair.types().FindClass(pair.site().after().name.Companion());
  if (cls == nullptr || cls->language != Language::kScala3 || cls->Is(Modifier::kAbstract) ||
      !cls->type_params.empty()) {
    return;
  }
  for (const Member& member : cls->members) {
    if (member.IsConstructor()) found.push_back({{cls, &member}, member.type});
  }
}

void AddGivens(const MemberPair& pair, std::vector<Alternative>& found) {
  for (const ClassDef* owner : pair.types().Linearization(pair.site().after())) {
    for (const Member& member : owner->members) {
      if (IsImplicit(member) && found.size() < kMaxOverloadsTried) {
        found.push_back({{owner, &member}});
      }
    }
  }
}

bool IsAnonymousGiven(const Member& member) {
  const std::string_view name = member.name.text();
  return member.Is(Modifier::kGiven) &&
         (name.starts_with("given_") || name.starts_with("derived$"));
}

}  // namespace

std::vector<Alternative> FindInPackage(const MemberPair& pair) {
  std::vector<Alternative> found;
  const FullName site = pair.site().before().name;
  if (!site.IsPackageObject()) return found;
  TypeSystem& types = pair.types();
  for (const FullName name : types.universe().PackageObjects(site.owner())) {
    const ClassDef* cls = types.FindClass(name);
    if (cls == nullptr || name == site) continue;
    std::vector<OwnedMember> members = {types.TypeNamed(*cls, pair.before().name).member};
    if (pair.before().IsTerm()) members = types.Terms(*cls, pair.before().name);
    for (const OwnedMember member : members) {
      if (member && IsVisible(*member.member)) {
        found.push_back({member, types.TypeIn(*cls, member)});
      }
    }
  }
  return found;
}

std::vector<Alternative> FindAlternatives(const MemberPair& pair) {
  std::vector<Alternative> found = FindInPackage(pair);
  const ClassPair& site = pair.site();
  const Name name = pair.before().name;
  if (!site.HasSuccessor() || pair.before().IsType()) return found;
  if (pair.types().Declared(site.after(), name).size() > kMaxOverloadsTried) {
    pair.types().trail().NoteBound();
    return found;
  }

  bool is_still_member = false;
  for (const OwnedMember term : pair.types().Terms(site.after(), name)) {
    if (!IsVisible(*term.member) || !IsWrittenBySource(*term.member)) continue;
    is_still_member = true;
    if (term != pair.new_member()) found.push_back({term});
  }
  if (is_still_member) return found;

  if (IsAnonymousGiven(pair.before())) AddGivens(pair, found);
  if (!site.before().IsObject()) AddExtensions(pair, found);
  if (site.before().IsObject() && name.text() == "apply") AddConstructors(pair, found);
  return found;
}

}  // namespace compat
