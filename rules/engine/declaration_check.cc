#include "rules/engine/declaration_check.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <utility>

#include "apimodel/visibility.h"
#include "diff/declarations/changed_names.h"
#include "diff/declarations/member_pair.h"
#include "diff/overloads.h"
#include "diff/declarations/alternatives.h"
#include "findings/own_names.h"
#include "findings/subject_name.h"
#include "peers/declaration_aliases.h"
#include "peers/tasty_mima_aliases.h"
#include "rules/catalog.h"
#include "support/parallel.h"
#include "support/text.h"

namespace compat {
namespace {

using MemberEvent = DeclarationRule::MemberHook DeclarationRule::*;

MemberEvent EventOf(const MemberPair& pair) {
  if (!pair.old_member()) return &DeclarationRule::term_added;
  if (pair.before().IsType()) {
    return pair.new_member() ? &DeclarationRule::type_changed : &DeclarationRule::type_lost;
  }
  return pair.new_member() ? &DeclarationRule::term_changed : &DeclarationRule::term_lost;
}

bool BreaksSource(const MemberPair& pair) {
  const MemberEvent event = EventOf(pair);
  return std::ranges::any_of(DeclarationRules(), [&](const DeclarationRule* rule) {
    const Verdict verdict = rule->*event != nullptr ? (rule->*event)(pair) : std::nullopt;
    return verdict && verdict->levels.Has(Level::kSource);
  });
}

// An override needs the very member; any other use is content with whatever still suits it.
bool SourceFindsStandIn(const MemberPair& pair) {
  if (!pair.old_member() || pair.ClientsCan(MemberUse::kOverride)) return false;
  return std::ranges::any_of(FindStandIns(pair), [&](const StandIn& stand_in) {
    return !BreaksSource(
        MemberPair(pair.site(), pair.old_member(), stand_in.member, stand_in.type));
  });
}

// The holder of a class's default getters, statics or top-level definitions: no source names it.
bool IsMereContainer(const ClassDef& cls) {
  return cls.IsObject() && (cls.Is(Modifier::kSynthetic) || cls.language == Language::kJava ||
                            cls.name.IsPackageObject());
}

class ClassCheck {
 public:
  ClassCheck(Workspace& workspace, const ClassDef& old_class, DeclarationChanges& out)
      : site_(workspace, old_class), out_(out), pairing_doubts_(TakeDoubts(workspace.sides)) {}

  // Gives the names of the members that are still to be checked.
  std::vector<Name> CheckHeader() && {
    const bool is_container = IsMereContainer(site_.before());
    if (!is_container && (!site_.HasSuccessor() || site_.Moved())) {
      AskOfClass(&DeclarationRule::class_lost);
    }
    if (site_.HasSuccessor()) AskOfClass(&DeclarationRule::class_kept);
    if (!site_.HasSuccessor() && !is_container) return {};
    return ChangedMemberNames(site_);
  }

  void CheckMembers(std::span<const Name> names) && {
    for (const Name name : names) {
      TakeDoubts(site_.sides());
      CheckTerms(name);
      CheckType(name);
    }
  }

 private:
  void AskOfClass(DeclarationRule::ClassHook DeclarationRule::* event) {
    for (const DeclarationRule* rule : DeclarationRules()) {
      if (rule->*event == nullptr) continue;
      Verdict verdict = (rule->*event)(site_);
      const Doubts doubts = TakeDoubts(site_.sides());
      if (!verdict) continue;
      AddDoubts(verdict->doubts, doubts);
      if (!site_.HasSuccessor()) AddDoubts(verdict->doubts, pairing_doubts_);
      Record(*rule, Subject{site_.before().name}, std::move(*verdict));
    }
  }

  void CheckTerms(Name name) {
    const std::vector<Counterparts> pairs = PairTerms(site_, name);
    const Doubts lookup_doubts = TakeDoubts(site_.sides());
    for (const auto& [before, after] : pairs) {
      // An object is checked as a class, and a setter with its var.
      const Member& member = before ? *before.member : *after.member;
      if (member.kind == Member::Kind::kObject || member.Is(Modifier::kSetter)) continue;
      AskOfMember(MemberPair(site_, before, after), lookup_doubts);
    }
  }

  void CheckType(Name name) {
    const Referent before = site_.old_types().TypeNamed(site_.before(), name);
    const Referent after =
        site_.HasSuccessor() ? site_.types().TypeNamed(site_.after(), name) : Referent();
    const Doubts lookup_doubts = TakeDoubts(site_.sides());
    if (before.member) AskOfMember(MemberPair(site_, before.member, after.member), lookup_doubts);
    if (!before && after.member) CountAddition(after.member);
  }

  void AskOfMember(const MemberPair& pair, const Doubts& lookup_doubts) {
    if (!pair.old_member()) {
      CountAddition(pair.new_member());
    } else if (!IsJudgedHere(pair)) {
      return;
    }

    const MemberEvent event = EventOf(pair);
    std::optional<bool> has_stand_in;
    for (const DeclarationRule* rule : DeclarationRules()) {
      if (rule->*event == nullptr) continue;
      TakeDoubts(site_.sides());
      Verdict verdict = (rule->*event)(pair);
      if (!verdict) continue;
      AddDoubts(verdict->doubts, TakeDoubts(site_.sides()));
      if (!pair.new_member()) AddDoubts(verdict->doubts, lookup_doubts);

      if (verdict->levels.Has(Level::kSource)) {
        if (!has_stand_in) has_stand_in = SourceFindsStandIn(pair);
        verdict->levels.Set(Level::kSource, !*has_stand_in);
      }
      // Only Java source sees what Scala 3 hides.
      if (pair.old_member() && pair.before().Is(Modifier::kInvisible)) {
        verdict->levels.Remove(Level::kTasty);
      }
      Record(*rule, {site_.before().name, pair.old_member(), pair.new_member()},
             std::move(*verdict));
    }
  }

  // What an ancestor takes with it when it goes, or changes its arguments, is its own finding.
  bool IsJudgedHere(const MemberPair& pair) const {
    if (!pair.ClientsCan(MemberUse::kCall) && !pair.ClientsCan(MemberUse::kOverride)) return false;
    const ClassDef& owner = *pair.old_member().owner;
    // The class of a given with a body is made by its given alone.
    if (pair.before().IsConstructor() && owner.Is(Modifier::kGiven)) return false;
    if (&owner == &site_.before()) return true;
    if (std::ranges::count(site_.ChangedAncestors(), owner.name, &AncestorChange::ancestor) != 0) {
      return false;
    }
    return pair.new_member() || !site_.workspace().lineage.AnswersForItself(owner);
  }

  void CountAddition(OwnedMember added) {
    if (added.owner == &site_.after() && IsVisible(*added.member) &&
        !added->Is(Modifier::kSynthetic) && !site_.sides().after.reach.IsExcluded(added)) {
      out_.additions.push_back({site_.after().name, {}, added});
    }
  }

  void Record(const DeclarationRule& rule, const Subject& subject, Objection objection) {
    // No client of a Scala 2 library has TASTy of its own making to answer for.
    // Nor is a Java annotation's constructor named in one by its signature.
    if (site_.before().language == Language::kScala2 ||
        (site_.before().Is(Modifier::kJavaAnnotation) && !objection.levels.Has(Level::kSource))) {
      objection.levels.Remove(Level::kTasty);
    }
    if (objection.levels.empty() && rule.about.severity == Severity::kBreak) return;
    out_.changes.push_back({
        .rule = &rule.about,
        .levels = objection.levels,
        .subject = subject,
        .message = Concat(NameInMessage(subject), ' ', objection.what),
        .notes = std::move(objection.notes),
        .aliases = AliasesOf(subject, objection),
        .doubts = std::move(objection.doubts),
    });
  }

  std::vector<Alias> AliasesOf(const Subject& subject, const Objection& objection) const {
    std::vector<Alias> aliases =
        TastyMimaAliases(objection.tasty_mima_kind, site_.before(), subject);
    if (!objection.levels.empty()) {
      std::ranges::move(MimaAliasesOfDeclaration(subject, site_.sides()),
                        std::back_inserter(aliases));
    }
    return aliases;
  }

  ClassPair site_;
  DeclarationChanges& out_;
  Doubts pairing_doubts_;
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
  std::ranges::move(part.changes, std::back_inserter(all.changes));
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

DeclarationChanges CheckDeclarations(std::span<const Sides> workers) {
  const Sides& sides = workers.front();
  const Survey survey(sides);
  std::deque<Workspace> workspaces;
  for (const Sides& worker : workers) workspaces.emplace_back(worker, survey);

  std::vector<const ClassDef*> classes;
  std::ranges::copy_if(
      sides.before.universe.LibraryClasses(), std::back_inserter(classes),
      [&](const ClassDef* cls) { return workspaces.front().lineage.AnswersForItself(*cls); });
  PreloadForeignAncestors(sides, classes);

  const auto check = [&](size_t index, unsigned worker, DeclarationChanges& found) {
    TakeDoubts(workers[worker]);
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
  all.class_count = classes.size() - std::ranges::count_if(classes, [](const ClassDef* cls) {
                      return cls->IsObject() && cls->language == Language::kJava;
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
