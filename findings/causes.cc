#include "findings/causes.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "apimodel/equality.h"
#include "apimodel/type_builders.h"
#include "rules/catalog.h"
#include "typing/client/implicit_scope.h"

namespace compat {
namespace {

using GroupIndex = std::optional<size_t>;

// A renamed parameter, say, must not head a finding whose member also stopped linking.
void LeadWithWhatBreaksLinkage(Cause& cause) {
  if (cause.own.front().rule->levels.Has(Level::kBinary)) return;
  const auto lead = std::ranges::find_if(
      cause.own, [](const Change& change) { return change.levels.Has(Level::kBinary); });
  if (lead != cause.own.end()) std::rotate(cause.own.begin(), lead, lead + 1);
}

class Grouping {
 public:
  explicit Grouping(const Sides& sides) : sides_(sides) {}

  void Add(Change change) {
    const auto [group, is_new] = index_.emplace(KeyOf(change), causes_.size());
    if (is_new) causes_.emplace_back();
    causes_[group->second].own.push_back(std::move(change));
  }

  std::vector<Cause> Fold() && {
    std::ranges::for_each(causes_, LeadWithWhatBreaksLinkage);
    std::vector<size_t> roots(causes_.size());
    for (size_t i = 0; i < causes_.size(); ++i) roots[i] = i;
    const auto root_of = [&](size_t group) {
      while (roots[group] != group) group = roots[group];
      return group;
    };
    for (size_t i = 0; i < causes_.size(); ++i) {
      if (const GroupIndex origin = OriginOf(causes_[i].own.front())) roots[i] = root_of(*origin);
    }
    for (size_t i = 0; i < causes_.size(); ++i) {
      if (root_of(i) == i) continue;
      std::ranges::move(causes_[i].own, std::back_inserter(causes_[root_of(i)].consequences));
      causes_[i].own.clear();
    }
    std::erase_if(causes_, [](const Cause& cause) { return cause.own.empty(); });
    return std::move(causes_);
  }

 private:
  // The breaks of one member are one group. Each hazard, and each rule on a class, is its own.
  using Key = std::tuple<FullName, const Member*, const Rule*, Name>;

  static Key KeyOf(const Change& change) {
    const Subject& subject = change.subject;
    if (subject.IsClass()) return {subject.site, nullptr, change.rule, Name()};
    const Rule* rule = change.rule->severity == Severity::kHazard ? change.rule : nullptr;
    if (!subject.IsDeclaredMember()) {
      return {subject.site, nullptr, rule, Name(subject.jvm_name + subject.jvm_descriptor)};
    }
    const OwnedMember member = subject.before ? subject.before : subject.after;
    return {FullName(), member.member, rule, Name()};
  }

  GroupIndex Find(const Key& key) const {
    const auto found = index_.find(key);
    return found != index_.end() ? GroupIndex(found->second) : std::nullopt;
  }
  GroupIndex OnClass(FullName name, const DeclarationRule& rule) const {
    return Find({name, nullptr, &rule.about, Name()});
  }
  GroupIndex OnMember(const Member* member) const {
    return Find({FullName(), member, nullptr, Name()});
  }

  GroupIndex OriginOf(const Change& change) const {
    if (const GroupIndex lost = LostEnclosingClass(change)) return lost;
    if (const GroupIndex twin = SameOnCompanion(change)) return twin;
    if (change.rule->severity == Severity::kHazard) return std::nullopt;
    if (const GroupIndex generator = WhatGeneratedIt(change)) return generator;
    if (const GroupIndex header = ChangedHeader(change)) return header;
    return RedefinedTypeIn(change.subject);
  }

  GroupIndex LostEnclosingClass(const Change& change) const {
    GroupIndex outermost;
    for (FullName name = change.subject.site; !name.IsPackage(); name = name.owner()) {
      if (const GroupIndex lost = OnClass(name, kMissingClass)) outermost = lost;
      // Java's statics and a generated companion go with their class.
      const GroupIndex companion = OnClass(name.Companion(), kMissingClass);
      if (companion && IsGenerated(name)) outermost = companion;
    }
    const bool is_itself = outermost && &causes_[*outermost].own.front() == &change;
    return is_itself ? std::nullopt : outermost;
  }

  // A class and its companion go, or are hidden or deprecated, together.
  GroupIndex SameOnCompanion(const Change& change) const {
    const FullName site = change.subject.site;
    if (!change.subject.IsClass() || !site.IsObject()) return std::nullopt;
    if (change.rule == &kLostParent.about) return OnClass(site.Companion(), kLostMirror);
    return Find({site.Companion(), nullptr, change.rule, Name()});
  }

  // The compiler derives a case class's methods and companion from its constructor.
  GroupIndex WhatGeneratedIt(const Change& change) const {
    const Subject& subject = change.subject;
    const FullName name = subject.site.IsObject() ? subject.site.Companion() : subject.site;
    const bool follows_case = change.rule == &kLostParent.about ||
                              change.rule == &kLostMirror.about ||
                              change.rule == &kExtractorChanged.about;
    const bool is_generated = subject.before ? subject.before->Is(Modifier::kSynthetic)
                                             : subject.IsClass() && IsGenerated(subject.site);
    if (!is_generated && !follows_case) return std::nullopt;
    for (const FullName owner : {subject.site, name}) {
      if (const GroupIndex plain = OnClass(owner, kNoLongerCaseClass)) return plain;
    }
    if (change.rule == &kLostParent.about && !subject.site.IsObject()) return std::nullopt;

    const ClassDef* cls = sides_.before.universe.FindLibraryClass(name);
    if (cls == nullptr) return std::nullopt;
    const auto primary = std::ranges::find_if(
        cls->members, [](const Member& m) { return m.Is(Modifier::kPrimary); });
    if (primary != cls->members.end() && OnMember(&*primary)) return OnMember(&*primary);
    if (!subject.before) return std::nullopt;
    const GroupIndex mirror = OnClass(name, kLostMirror);
    return mirror ? mirror : OnClass(subject.site, kLostParent);
  }

  // What the class's own header takes with it.
  GroupIndex ChangedHeader(const Change& change) const {
    const Subject& subject = change.subject;
    if (subject.IsClass()) {
      return change.rule == &kClassMadeAbstract.about ? OnClass(subject.site, kClassKindChanged)
                                                      : std::nullopt;
    }
    // An implicit class, a given with a body and an inner class with a generated companion each
    // come with a method of their own name.
    if (subject.before && (IsImplicit(*subject.before.member) ||
                           IsGenerated(subject.site.Object(subject.before->name)))) {
      for (const DeclarationRule* rule : {&kMissingClass, &kClassAccessNarrowed}) {
        if (const GroupIndex group = OnClass(subject.site.Class(subject.before->name), *rule)) {
          return group;
        }
      }
    }
    if (subject.before && subject.before->IsConstructor()) {
      if (const GroupIndex kind = OnClass(subject.site, kClassKindChanged)) return kind;
    }
    const bool is_inherited = subject.before && subject.before.owner->name != subject.site;
    if (is_inherited && !subject.after) return OnClass(subject.site, kLostParent);
    return std::nullopt;
  }

  // A declaration that reads the same has changed through a type member that it mentions.
  GroupIndex RedefinedTypeIn(const Subject& subject) const {
    if (!subject.before || !subject.after ||
        !SameApi(*subject.before.member, *subject.after.member)) {
      return std::nullopt;
    }
    absl::flat_hash_set<Type> seen;
    return RedefinedTypeIn(subject.before->type, seen);
  }

  GroupIndex RedefinedTypeIn(Type type, absl::flat_hash_set<Type>& seen) const {
    if (!seen.insert(type).second) return std::nullopt;
    GroupIndex found;
    if (type.Is<TypeRef>() && !type.MentionsParams()) {
      if (const OwnedMember member = sides_.before.types.Resolve(type).member) {
        found = RedefinedTypeIn(member->type, seen);
        if (const GroupIndex group = OnMember(member.member)) found = group;
      }
    }
    ForEachChild(type, [&](Type child) {
      if (!found) found = RedefinedTypeIn(child, seen);
    });
    return found;
  }

  bool IsGenerated(FullName name) const {
    const ClassDef* cls = sides_.before.universe.FindLibraryClass(name);
    return cls != nullptr && cls->IsObject() &&
           (cls->Is(Modifier::kSynthetic) || cls->language == Language::kJava);
  }

  const Sides& sides_;
  std::vector<Cause> causes_;
  absl::flat_hash_map<Key, size_t> index_;
};

}  // namespace

std::vector<Cause> GroupByCause(std::vector<Change> changes, const Sides& sides) {
  Grouping grouping(sides);
  for (Change& change : changes) grouping.Add(std::move(change));
  return std::move(grouping).Fold();
}

}  // namespace compat
