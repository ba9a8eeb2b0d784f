#include "rules/engine/bytecode_check.h"

#include <algorithm>
#include <iterator>
#include <utility>

#include "diff/bytecode/broken_reference.h"
#include "diff/bytecode/inherited_method.h"
#include "rules/catalog.h"
#include "rules/evidence.h"
#include "support/parallel.h"

namespace compat {
namespace {

// The class files decide here. Types only put names to what they show, so a type's doubt makes no
// break less certain; each event carries the doubts about the class files that it rests on.
template <typename Event>
void AskEachRule(Rule::Check<Event> Rule::* kind, const Event& happened,
                 const Evidence::Event& event, std::vector<Break>& breaks) {
  std::vector<Break> found;
  for (const Rule* rule : Catalog()) {
    if (rule->*kind == nullptr) continue;
    Evidence evidence(*rule, event, found);
    (rule->*kind)(happened, evidence);
  }
  std::ranges::move(found, std::back_inserter(breaks));
}

// Clients know a package object only by its members, and a mirror class not at all.
bool HasMembersToJudge(const ClassFilePair& site) {
  if (site.new_file != nullptr) return site.IsComparable();
  return site.ClientsRefer() &&
         (site.origin.name.IsPackageObject() || site.origin.form == ClassOrigin::Form::kMirror);
}

void CheckReferences(const ClassFilePair& site, std::vector<Break>& breaks) {
  for (const JvmKey key : site.Suspects()) {
    const std::optional<BrokenReference> broken = FindBrokenReference(site, key);
    if (!broken) continue;
    const Link link{Link::Kind::kReference, &site.old_file, broken->was, broken->now,
                    broken->lost_supertype};
    AskEachRule(
        &Rule::broken_reference, *broken,
        {.sides = site.sides, .subject = broken->subject, .link = link, .doubts = broken->doubts},
        breaks);
  }
}

void CheckSubclasses(const ClassFilePair& site, std::vector<Break>& breaks) {
  if (site.Suspects().empty()) return;
  const CompiledSubclass subclass(site);
  for (const JvmKey key : site.Suspects()) {
    const std::optional<InheritedMethod> method = subclass.FindTrouble(key);
    if (!method) continue;
    const Link link{Link::Kind::kInherited, &site.old_file, method->was, method->now};
    AskEachRule(
        &Rule::inherited_method, *method,
        {.sides = site.sides, .subject = method->subject, .link = link, .doubts = method->doubts},
        breaks);
  }
}

std::vector<Break> CheckClassFile(const ClassFilePair& site) {
  std::vector<Break> breaks;
  AskEachRule(
      &Rule::class_file, site,
      {.sides = site.sides, .subject = site.Itself(), .link = {Link::Kind::kClass, &site.old_file}},
      breaks);
  if (HasMembersToJudge(site)) CheckReferences(site, breaks);
  if (site.IsComparable() && site.ClientsRunSubclass()) CheckSubclasses(site, breaks);
  return breaks;
}

}  // namespace

std::vector<Break> CheckBytecode(const ReleasePair& releases, AssumedUnchanged& assumed) {
  const LibraryDelta library(releases.sides(), assumed);
  std::vector<std::vector<Break>> by_class(library.affected().size());
  ParallelFor(by_class.size(), [&](size_t index, unsigned worker) {
    const ClassDelta& delta = *library.affected()[index];
    by_class[index] = CheckClassFile(
        ClassFilePair(releases.workers()[worker], library, *delta.before, delta.after));
  });

  std::vector<Break> breaks;
  for (std::vector<Break>& found : by_class) std::ranges::move(found, std::back_inserter(breaks));
  return breaks;
}

}  // namespace compat
