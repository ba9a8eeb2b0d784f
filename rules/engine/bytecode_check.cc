#include "rules/engine/bytecode_check.h"

#include <array>
#include <deque>
#include <iterator>
#include <mutex>
#include <optional>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "diff/bytecode/library_delta.h"
#include "diff/bytecode/class_file_pair.h"
#include "findings/own_names.h"
#include "rules/bytecode/checks/checks.h"
#include "support/parallel.h"

namespace compat {
namespace {

class LinkageCheck {
 public:
  LinkageCheck(const Universe& before, const Universe& after, const ClassSources& old_sources)
      : before_(before), delta_(before, after, old_sources) {}

  std::span<const ClassDelta* const> affected() const { return delta_.affected(); }

  void Check(LinkSite& site, const ClassDelta& own) {
    CheckClassFile(site);
    if (!site.ClientsRefer()) return;
    if (site.new_file == nullptr) {
      if (ReportsMembersOfLostFile(site)) CheckReferences(site, delta_.Suspects(site));
      return;
    }
    // Every member is linked anew when a class turns into an interface, or back.
    if (IsInterface(site.old_file) != IsInterface(*site.new_file)) return;
    if (delta_.ChangesSupertypes(site)) CheckSupertypes(site);
    const std::vector<JvmKey> suspects = delta_.Suspects(site);
    CheckReferences(site, suspects);
    if (!site.ClientsSubclass() || site.source.form == ClassSource::Form::kMirror) return;
    CheckSubclasses(site, suspects);
    CheckMixins(site, suspects);
    CheckRivalDefaults(site, own.added, [this]() -> const auto& { return OldDefaults(); });
  }

 private:
  static bool ReportsMembersOfLostFile(const LinkSite& site) {
    return site.source.name.IsPackageObject() || site.source.form == ClassSource::Form::kMirror;
  }

  const InterfacesByDefaultMethod& OldDefaults() {
    std::call_once(indexed_, [&] { old_defaults_ = IndexDefaultMethods(before_); });
    return old_defaults_;
  }

  const Universe& before_;
  const LibraryDelta delta_;
  std::once_flag indexed_;
  InterfacesByDefaultMethod old_defaults_;
};

// A member shows in every subclass that repeats or inherits it, and in several forms in each. The
// first change speaks for them all, unless a later one is at the member's own class.
class CopyFolder {
 public:
  void Add(Change change) {
    const OwnedMember member = change.subject.before ? change.subject.before : change.subject.after;
    if (member) {
      const auto [kept, is_new] =
          index_.try_emplace({member.member, change.rule->severity}, changes_.size());
      if (!is_new) return Fold(std::move(change), member.owner->name, changes_[kept->second]);
    }
    changes_.push_back(std::move(change));
  }

  std::vector<Change> Take() && { return std::move(changes_); }

 private:
  static void Fold(Change copy, FullName owner, Change& kept) {
    if (copy.subject.site == owner && kept.subject.site != owner) std::swap(copy, kept);
    std::ranges::move(copy.aliases, std::back_inserter(kept.aliases));
    if (copy.doubts.empty()) kept.doubts = {};
  }

  std::vector<Change> changes_;
  absl::flat_hash_map<std::pair<const Member*, Severity>, size_t> index_;
};

}  // namespace

std::vector<Change> CheckLinkage(std::span<const Sides> workers) {
  const std::array universes = {&workers.front().before.universe, &workers.front().after.universe};
  std::array<std::optional<ClassSources>, 2> sources;
  ParallelFor(sources.size(),
              [&](size_t side, unsigned) { sources[side].emplace(*universes[side]); });
  LinkageCheck check(*universes[0], *universes[1], *sources[0]);

  std::deque<LinkSide> old_sides;
  std::deque<LinkSide> new_sides;
  for (const Sides& sides : workers) {
    old_sides.emplace_back(sides.before, *sources[0]);
    new_sides.emplace_back(sides.after, *sources[1]);
  }
  std::vector<std::vector<Change>> by_site(check.affected().size());
  ParallelFor(by_site.size(), [&](size_t index, unsigned worker) {
    const ClassDelta& delta = *check.affected()[index];
    LinkSite site(old_sides[worker], new_sides[worker], delta);
    check.Check(site, delta);
    by_site[index] = site.TakeChanges();
    // Types only put names to what the class files have decided, so their doubts do not count.
    TakeDoubts(workers[worker]);
  });

  CopyFolder folder;
  for (std::vector<Change>& changes : by_site) {
    for (Change& change : changes) folder.Add(std::move(change));
  }
  return std::move(folder).Take();
}

}  // namespace compat
