#include "diff/bytecode/suspects.h"

#include <algorithm>
#include <string_view>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "support/short_cuts.h"

namespace compat {
namespace {

class SuspectSearch {
 public:
  explicit SuspectSearch(const ClassFilePair& site)
      : site_(site), changes_supertypes_(site.ChangesSupertypes()) {}

  std::vector<JvmKey> Run() && {
    for (const JvmClass* cls : site_.had().All()) {
      if (IsBelow(old_covers_, cls->name)) continue;
      const bool is_used_alike = IsUsedAlike(*cls);
      if (is_used_alike && IsJudgedEarlier(*cls)) {
        old_covers_.push_back(&site_.before.jvm.SupertypesOf(*cls));
        new_covers_.push_back(&site_.after.jvm.SupertypesOf(*site_.after.jvm.Find(cls->name)));
      } else if (!is_used_alike || MayRepeatMixins(*cls)) {
        AddOldSupertype(*cls);
      } else {
        skipped_.insert(cls->name);
      }
    }
    if (site_.new_file == nullptr) return std::move(suspects_);
    for (const JvmClass* cls : site_.has().All()) {
      if (!IsBelow(new_covers_, cls->name)) {
        AddNewSupertype(*cls);
      } else if (JoinsSupertypes() && IsInterface(*cls)) {
        AddNewDefaults(*cls);
      }
    }
    return std::move(suspects_);
  }

 private:
  static bool IsBelow(const std::vector<const Supertypes*>& covers, std::string_view name) {
    return std::ranges::any_of(covers,
                               [&](const Supertypes* c) { return c->names.contains(name); });
  }

  bool Keeps(const JvmClass& supertype) const {
    return site_.new_file != nullptr && site_.has().names.contains(supertype.name);
  }

  // An object is left out, since MiMa has names of its own for what Java calls through it.
  bool IsUsedAlike(const JvmClass& supertype) const {
    const ClassDelta* delta = site_.library.Find(supertype.name);
    if (!ShortCutsAllowed() || &supertype == &site_.old_file || site_.origin.name.IsObject() ||
        delta == nullptr || !Keeps(supertype) ||
        site_.before.universe.FindLibraryJvmClass(supertype.name) == nullptr) {
      return false;
    }
    const ClassFilePair parent(site_.sides, site_.library, supertype, delta->after);
    const bool needs_subclasses = site_.ClientsSubclass() || site_.IsNamedBySuperCalls();
    return parent.IsComparable() && !(changes_supertypes_ && parent.ChangesSupertypes()) &&
           parent.origin.form == ClassOrigin::Form::kDeclared && parent.uses.Has(ClassUse::kHold) &&
           (!needs_subclasses || parent.ClientsRunSubclass());
  }

  // What a class inherits from a hidden parent is reported on the first class that shows it. So a
  // later supertype stands in only for the members that it declares itself.
  bool IsJudgedEarlier(const JvmClass& supertype) const {
    return site_.library.Find(supertype.name) < site_.library.Find(site_.old_file.name);
  }
  static bool MayRepeatMixins(const JvmClass& cls) {
    return cls.is_scala && !IsInterface(cls) && !cls.interfaces.empty();
  }

  void AddOldSupertype(const JvmClass& cls) {
    if (cls.name != kJvmObject && (!Keeps(cls) || !ShortCutsAllowed())) {
      ForEachJvmMember(cls, [&](const JvmMember& member) {
        if (IsLinkTarget(member)) Add(KeyOf(member));
      });
    }
    if (const ClassDelta* delta = site_.library.Find(cls.name); delta != nullptr && Keeps(cls)) {
      for (const JvmKey key : delta->altered) Add(key);
      for (const JvmKey key : delta->added) Add(key);
    }
  }

  // One that the class had before can still meet, here, what changed in a supertype that covers it.
  void AddNewSupertype(const JvmClass& cls) {
    const bool is_gained = !site_.had().names.contains(cls.name) || IsBelow(old_covers_, cls.name);
    const bool skipped_some = !skipped_.empty() || !old_covers_.empty();
    if (!site_.ClientsSubclass() || (!is_gained && !skipped_some)) return;
    if (!is_gained && skipped_.contains(cls.name)) return;
    for (const JvmMember& method : cls.methods) {
      if (ConcernsSubclasses(cls, method) && IsLinkTarget(method) &&
          (is_gained || site_.library.MayHaveChanged(KeyOf(method)))) {
        Add(KeyOf(method));
      }
    }
  }

  bool JoinsSupertypes() const {
    const JvmClass& cls = *site_.new_file;
    return site_.ClientsSubclass() &&
           cls.interfaces.size() + (cls.superclass != kJvmObject ? 1 : 0) > 1;
  }

  // Two default methods can each be harmless on their own line of descent, and conflict here.
  void AddNewDefaults(const JvmClass& interface) {
    const ClassDelta* delta = site_.library.Find(interface.name);
    if (delta == nullptr) return;
    for (const auto* keys : {&delta->added, &delta->altered}) {
      for (const JvmKey key : *keys) {
        const OwnedJvmMember now = site_.after.jvm.Declared(interface, key);
        if (now && !key.IsField() && IsDefaultMethod(*now.member)) Add(key);
      }
    }
  }

  void Add(JvmKey key) {
    if (seen_.insert(key).second) suspects_.push_back(key);
  }

  const ClassFilePair& site_;
  bool changes_supertypes_;
  std::vector<const Supertypes*> old_covers_;
  std::vector<const Supertypes*> new_covers_;
  TextSet skipped_;  // Supertypes whose own members are judged there.
  std::vector<JvmKey> suspects_;
  absl::flat_hash_set<JvmKey> seen_;
};

}  // namespace

std::vector<JvmKey> FindSuspects(const ClassFilePair& site) { return SuspectSearch(site).Run(); }

}  // namespace compat
