#include "diff/declarations/given_ranking.h"

#include <algorithm>
#include <iterator>
#include <span>

#include "absl/container/flat_hash_set.h"
#include "apimodel/equality.h"
#include "apimodel/platform.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"
#include "typing/client/givens.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

using NameSet = absl::flat_hash_set<Name>;

std::vector<Name> ImplicitNamesOf(const ClassDef& cls) {
  std::vector<Name> names;
  for (const Member& member : cls.members) {
    if (IsImplicit(member)) names.push_back(member.name);
  }
  return names;
}

// The implicits that the class gave up or took over, and those of the ancestors that it lost.
NameSet UnsettledNames(const ClassPair& site) {
  NameSet names;
  const std::vector<Name> olds = ImplicitNamesOf(site.before());
  if (const std::vector<Name> news = ImplicitNamesOf(site.after()); olds != news) {
    for (const Name name : olds) {
      if (site.types().Declared(site.after(), name).empty()) names.insert(name);
    }
    for (const Name name : news) {
      if (site.old_types().Declared(site.before(), name).empty() &&
          !site.old_types().Terms(site.before(), name).empty())
        names.insert(name);
    }
  }
  if (site.before().parents == site.after().parents) return names;
  for (const ClassDef* ancestor : site.old_types().Linearization(site.before())) {
    if (site.types().DerivesFrom(site.after(), ancestor->name)) continue;
    for (const Name name : ImplicitNamesOf(*ancestor)) names.insert(name);
  }
  return names;
}

// A client asks for what a given provides, or for a type class that this extends.
std::vector<Type> SearchesAnsweredBy(TypeSystem& types, const Given& given) {
  const Type provided = types.Expand(ProvidedBy(given));
  std::vector<Type> searches = {provided};
  const ClassDef* cls = types.ClassOf(provided);
  if (cls == nullptr) return searches;
  for (const ClassDef* ancestor : types.Linearization(*cls).subspan(1)) {
    if (!IsVisible(*ancestor) || (IsPlatform(ancestor->name) && ancestor->type_params.empty()))
      continue;
    if (const Type base = types.BaseType(provided, ancestor->name)) searches.push_back(base);
  }
  return searches;
}

enum class Outcome : uint8_t { kNoContest, kDecided, kAmbiguous };

// For a client that has the evidence that both rivals need, and no more.
Outcome Contest(TypeSystem& types, std::span<const Given> all, const Given& one, const Given& other,
                Type wanted) {
  static const FullName negation = FullName::OfClass("scala.util.NotGiven");
  std::vector<Type> at_hand;
  for (const Given* rival : {&one, &other}) {
    const auto needs = NeedsToProvide(types, *rival, wanted);
    if (!needs || std::ranges::count(*needs, negation, SpelledClass) != 0)
      return Outcome::kNoContest;
    at_hand.insert(at_hand.end(), needs->begin(), needs->end());
  }
  const auto is_at_hand = [&](Type needed) {
    return std::ranges::any_of(at_hand, [&](Type has) { return types.IsSubtype(has, needed); }) ||
           IsSuppliedEverywhere(types, needed);
  };
  std::vector<Given> eligible;
  std::ranges::copy_if(all, std::back_inserter(eligible), [&](const Given& given) {
    const auto needs = NeedsToProvide(types, given, wanted);
    return needs && std::ranges::all_of(*needs, is_at_hand);
  });
  return OneOutranksTheRest(types, eligible) ? Outcome::kDecided : Outcome::kAmbiguous;
}

// The implicits of both versions of an object, or of a class that clients mix in.
class HolderPair {
 public:
  HolderPair(const ClassPair& site, const ClassDef& before, const ClassDef& after)
      : site_(site),
        name_(before.name),
        olds_(GivensOf(site.old_types(), before)),
        news_(GivensOf(site.types(), after)) {
    for (const Given& was : olds_) {
      const auto is = std::ranges::find_if(news_, [&](const Given& each) {
        return each.member->name == was.member->name && SameApi(each.type, was.type);
      });
      if (is != news_.end()) kept_.push_back({was, *is});
    }
  }

  void AddLostRankings(const NameSet& unsettled, std::vector<LostRanking>& found) const {
    for (const Kept& moved : kept_) {
      if (!unsettled.contains(moved.before.member->name)) continue;
      for (const Kept& other : kept_) {
        AddIfLost(moved, other, found);
        AddIfLost(other, moved, found);
      }
    }
  }

 private:
  struct Kept {
    Given before;
    Given after;
  };

  void AddIfLost(const Kept& high, const Kept& low, std::vector<LostRanking>& found) const {
    const auto is_known = [&](const LostRanking& each) {
      return each.preferred.before == high.before.member;
    };
    if (LostPriority(high, low) && std::ranges::none_of(found, is_known) &&
        BecameAmbiguous(high, low)) {
      found.push_back({{name_, high.before.member, high.after.member}, low.before.member});
    }
  }

  bool LostPriority(const Kept& high, const Kept& low) const {
    // A missing ancestor is a dependency's, and stands between no two classes of the library.
    return site_.sides()
        .Weigh([&] {
          return HasPriorityOver(site_.old_types(), *high.before.member.owner,
                                 *low.before.member.owner) &&
                 !HasPriorityOver(site_.types(), *high.after.member.owner, *low.after.member.owner);
        })
        .value;
  }

  bool BecameAmbiguous(const Kept& high, const Kept& low) const {
    const auto is_lost = [&](Type wanted) {
      return Contest(site_.old_types(), olds_, high.before, low.before, wanted) ==
                 Outcome::kDecided &&
             Contest(site_.types(), news_, high.after, low.after, site_.OldMeaning(wanted)) ==
                 Outcome::kAmbiguous;
    };
    return std::ranges::any_of(SearchesAnsweredBy(site_.old_types(), high.before), is_lost) ||
           std::ranges::any_of(SearchesAnsweredBy(site_.old_types(), low.before), is_lost);
  }

  const ClassPair& site_;
  FullName name_;
  std::vector<Given> olds_;
  std::vector<Given> news_;
  std::vector<Kept> kept_;
};

}  // namespace

std::vector<LostRanking> FindLostRankings(const ClassPair& site) {
  std::vector<LostRanking> found;
  if (&site.before() == &site.after() || site.Moved()) return found;
  // The implicits of a missing ancestor do not move within the library.
  const NameSet unsettled = site.sides().Weigh([&] { return UnsettledNames(site); }).value;
  if (unsettled.empty()) return found;
  for (const ClassDef* before :
       site.sides().old_subclasses.AtOrBelow(site.before(), site.old_types())) {
    const ClassDef* after = site.sides().after.universe.FindLibraryClass(before->name);
    if (after == nullptr || !site.workspace().ancestors.IsJudgedItself(*before)) continue;
    const auto holder = site.sides().Weigh([&] { return HolderPair(site, *before, *after); });
    holder.value.AddLostRankings(unsettled, found);
  }
  return found;
}

}  // namespace compat
