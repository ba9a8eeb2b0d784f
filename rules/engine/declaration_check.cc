#include "rules/engine/declaration_check.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <utility>

#include "apimodel/visibility.h"
#include "diff/declarations/changed_names.h"
#include "diff/declarations/member_pair.h"
#include "rules/catalog.h"
#include "rules/engine/hidden_members.h"
#include "rules/evidence.h"
#include "rules/member_check.h"
#include "support/parallel.h"
#include "support/short_cuts.h"

namespace compat {
namespace {

// The holder of a class's default getters, statics or top-level definitions: no source names it.
bool IsMereContainer(const ClassDef& cls) {
  return cls.IsObject() && (cls.Is(Modifier::kSynthetic) || cls.language == Language::kJava ||
                            cls.name.IsPackageObject());
}

class ClassCheck {
 public:
  ClassCheck(Workspace& workspace, const ClassDef& old_class, DeclarationChanges& out)
      : site_(workspace, old_class), out_(out) {}

  // Gives the names of the members that are still to be checked.
  std::vector<Name> CheckHeader() && {
    if (site_.HasSuccessor()) AskOfClass(&Rule::class_reached);
    CheckHiddenMembers(site_, out_.breaks);
    if (!site_.workspace().ancestors.IsJudgedItself(site_.before())) return {};
    const bool is_container = IsMereContainer(site_.before());
    if (!is_container && (!site_.HasSuccessor() || site_.Moved())) AskOfClass(&Rule::class_lost);
    if (site_.HasSuccessor()) AskOfClass(&Rule::class_kept);
    if (!site_.HasSuccessor() && !is_container) return {};
    return ChangedMemberNames(site_);
  }

  void CheckMembers(std::span<const Name> names) && {
    for (const Name name : names) {
      CheckTerms(name);
      CheckType(name);
    }
  }

 private:
  void AskOfClass(Rule::Check<ClassPair> Rule::* kind) {
    const Evidence::Event event{.sides = site_.sides(),
                                .subject = {site_.before().name},
                                .levels = kTastyAndSource,
                                .use = Use::kName,
                                .doubts = site_.successor_doubts()};
    for (const Rule* rule : Catalog()) {
      if (rule->*kind == nullptr) continue;
      Evidence evidence(*rule, event, out_.breaks);
      (rule->*kind)(site_, evidence);
      std::move(evidence).Close([&] { return site_.Changed(); });
    }
  }

  void CheckTerms(Name name) {
    const auto [pairs, doubts] = site_.sides().Weigh([&] {
      return site_.sides().overloads.Pair(site_.before(),
                                          site_.HasSuccessor() ? &site_.after() : nullptr, name);
    });
    for (const auto& [before, after] : pairs) {
      // An object is checked as a class, and a setter with its var.
      const Member& member = before ? *before.member : *after.member;
      if (member.kind == Member::Kind::kObject || member.Is(Modifier::kSetter) ||
          !IsWrittenBySource(member))
        continue;
      const MemberPair pair(site_, before,
                            after && IsWrittenBySource(*after.member) ? after : OwnedMember());
      if (!ShortCutsAllowed() || !pair.Unchanged()) AskOfMember(pair, doubts);
    }
  }

  void CheckType(Name name) {
    const Referent before = site_.old_types().TypeNamed(site_.before(), name);
    const auto [after, doubts] = site_.sides().Weigh([&] {
      return site_.HasSuccessor() ? site_.types().TypeNamed(site_.after(), name) : Referent();
    });
    if (before.member) AskOfMember(MemberPair(site_, before.member, after.member), doubts);
    if (!before && after.member) CountAddition(after.member);
  }

  // A member that seems lost may be inherited from a class that is missing.
  void AskOfMember(const MemberPair& pair, const Doubts& lookup_doubts) {
    if (!pair.old_member()) {
      CountAddition(pair.new_member());
    } else if (!IsJudgedHere(pair)) {
      return;
    } else if (!pair.ClientsCan(MemberUse::kCall) && !pair.ClientsCan(MemberUse::kOverride)) {
      // Subclasses must implement even what they cannot see.
      if (pair.new_member() && !site_.sides().after.reach.IsExcluded(pair.new_member()))
        AskRule(kMemberMadeAbstract, pair, out_.breaks);
      return;
    }
    CheckMember(pair, out_.breaks, pair.new_member() ? Doubts() : lookup_doubts);
  }

  bool IsJudgedHere(const MemberPair& pair) const {
    const ClassDef& owner = *pair.old_member().owner;
    // The class of a given with a body is made by its given alone.
    if (pair.before().IsConstructor() && owner.Is(Modifier::kGiven)) return false;
    // What an ancestor that is API no longer has is reported on that ancestor.
    return &owner == &site_.before() || pair.new_member() ||
           (!site_.workspace().ancestors.IsJudgedItself(owner) && !InheritsThroughApi(owner.name));
  }

  // The members of `owner` come through an ancestor that the class keeps, and that is judged
  // itself.
  bool InheritsThroughApi(FullName owner) const {
    const Sides& sides = site_.sides();
    const auto passes_them_on = [&](const ClassDef* ancestor) {
      const ClassDef* kept = sides.after.universe.FindLibraryClass(ancestor->name);
      return kept != nullptr && site_.workspace().ancestors.IsJudgedItself(*ancestor) &&
             site_.types().DerivesFrom(site_.after(), kept->name) &&
             (site_.old_types().DerivesFrom(*ancestor, owner) ||
              site_.types().DerivesFrom(*kept, owner));
    };
    const auto some_ancestor_does = [&] {
      return std::ranges::any_of(site_.old_types().Linearization(site_.before()).subspan(1),
                                 passes_them_on);
    };
    return site_.HasSuccessor() && sides.Ask(some_ancestor_does).IsYes();
  }

  void CountAddition(OwnedMember added) {
    // What a hidden parent gains is new API of the first public classes that extend it.
    const bool is_new_here =
        added.owner == &site_.after() ||
        (!IsVisible(*added.owner) &&
         site_.sides().after.universe.FindLibraryClass(added.owner->name) != nullptr &&
         !InheritsThroughApi(added.owner->name));
    if (is_new_here && IsVisible(*added.member) && !added->Is(Modifier::kSynthetic) &&
        !site_.sides().after.reach.IsExcluded(added)) {
      out_.additions.push_back({site_.after().name, {}, added});
    }
  }

  ClassPair site_;
  DeclarationChanges& out_;
};

// A share of the work on one class. Often a single class holds most of a library's changes.
struct MemberBatch {
  static constexpr size_t kSize = 16;

  size_t class_index;
  std::span<const Name> names;
  DeclarationChanges found;
};

std::vector<MemberBatch> BatchesOf(std::span<const std::vector<Name>> names_by_class) {
  std::vector<MemberBatch> batches;
  for (size_t index = 0; index < names_by_class.size(); ++index) {
    for (std::span<const Name> rest = names_by_class[index]; !rest.empty();) {
      batches.push_back({index, rest.first(std::min(rest.size(), MemberBatch::kSize))});
      rest = rest.subspan(batches.back().names.size());
    }
  }
  return batches;
}

void MoveInto(DeclarationChanges& all, DeclarationChanges& part) {
  std::ranges::move(part.breaks, std::back_inserter(all.breaks));
  std::ranges::move(part.additions, std::back_inserter(all.additions));
}

void AddNewClasses(const Sides& sides, std::vector<Subject>& additions) {
  const auto was_api = [&](FullName name) {
    const ClassDef* old_class = sides.before.universe.FindLibraryClass(name);
    return old_class != nullptr && !sides.before.reach.UsesOf(*old_class).empty();
  };
  for (const ClassDef* cls : sides.after.universe.LibraryClasses()) {
    if (was_api(cls->name) || !sides.after.reach.UsesOf(*cls).Has(ClassUse::kName)) continue;
    const FullName owner = cls->name.owner();
    if (!owner.IsPackage() && !owner.IsPackageObject() && !was_api(owner)) continue;
    if (!IsMereContainer(*cls)) {
      additions.push_back({cls->name});
    } else if (cls->name.IsPackageObject()) {
      for (const Member& member : cls->members) {
        if (IsVisible(member) && IsWrittenBySource(member) && !member.IsConstructor() &&
            member.kind != Member::Kind::kObject) {
          additions.push_back({cls->name, {}, {cls, &member}});
        }
      }
    }
  }
}

}  // namespace

DeclarationChanges CheckDeclarations(const ReleasePair& releases, AssumedUnchanged& assumed) {
  const Sides& sides = releases.sides();
  const LibraryChanges library(sides, assumed);
  std::deque<Workspace> workspaces;
  for (const Sides& worker : releases.workers()) workspaces.emplace_back(worker, library);

  std::vector<const ClassDef*> classes;
  std::ranges::copy_if(
      sides.before.universe.LibraryClasses(), std::back_inserter(classes),
      [&](const ClassDef* cls) { return !sides.before.reach.UsesOf(*cls).empty(); });
  PreloadForeignAncestors(sides, classes);

  const auto check = [&](size_t index, unsigned worker, DeclarationChanges& found) {
    return ClassCheck(workspaces[worker], *classes[index], found);
  };
  std::vector<DeclarationChanges> in_headers(classes.size());
  std::vector<std::vector<Name>> changed_names(classes.size());
  ParallelFor(classes.size(), [&](size_t index, unsigned worker) {
    changed_names[index] = check(index, worker, in_headers[index]).CheckHeader();
  });
  std::vector<MemberBatch> batches = BatchesOf(changed_names);
  ParallelFor(batches.size(), [&](size_t index, unsigned worker) {
    MemberBatch& batch = batches[index];
    check(batch.class_index, worker, batch.found).CheckMembers(batch.names);
  });

  DeclarationChanges all;
  all.class_count = std::ranges::count_if(classes, [&](const ClassDef* cls) {
    const bool holds_java_statics = cls->IsObject() && cls->language == Language::kJava;
    return !holds_java_statics && workspaces.front().ancestors.IsJudgedItself(*cls);
  });
  auto batch = batches.begin();
  for (size_t index = 0; index < classes.size(); ++index) {
    MoveInto(all, in_headers[index]);
    for (; batch != batches.end() && batch->class_index == index; ++batch) {
      MoveInto(all, batch->found);
    }
  }
  AddNewClasses(sides, all.additions);
  return all;
}

}  // namespace compat
