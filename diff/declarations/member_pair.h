#pragma once

#include <optional>
#include <utility>

#include "apimodel/declaration.h"
#include "diff/declarations/class_pair.h"
#include "diff/declarations/signature_pair.h"
#include "diff/subject.h"
#include "surface/reach.h"
#include "typing/type_system.h"

namespace compat {

// An old member and its counterpart, as seen on one class. Either may be absent.
class MemberPair {
 public:
  // `new_type` stands in for the counterpart's type where that is not simply a member of the site.
  MemberPair(const ClassPair& site, OwnedMember before, OwnedMember after, Type new_type = {});

  MemberPair(const MemberPair&) = delete;
  MemberPair& operator=(const MemberPair&) = delete;

  // The same pair, for clients that call the term and do nothing else with it.
  MemberPair OnlyCalled() const { return {*this, OnlyCalls{}}; }
  bool IsOnlyCalled() const { return is_only_called_; }
  // A method that is passed as a function must take exactly its old parameters.
  bool IsPassedAsFunction() const;

  const ClassPair& site() const { return site_; }
  const Sides& sides() const { return site_.sides(); }
  TypeSystem& types() const { return site_.types(); }
  OwnedMember old_member() const { return before_; }
  OwnedMember new_member() const { return after_; }
  const Member& before() const { return *before_.member; }
  const Member& after() const { return *after_.member; }
  // The class on which clients find the counterpart. A top-level definition can outlive its site.
  const ClassDef& NewSite() const { return site_.HasSuccessor() ? site_.after() : *after_.owner; }

  Subject subject() const { return {site_.before().name, before_, after_}; }

  bool ClientsCan(MemberUse use) const;
  bool Gained(Modifier modifier) const { return !before().Is(modifier) && after().Is(modifier); }
  bool Lost(Modifier modifier) const { return before().Is(modifier) && !after().Is(modifier); }

  bool IsRewrittenInScala() const {
    return before_.owner->language == Language::kJava && after_.owner->language != Language::kJava;
  }

  // Both are ready to be compared in the new universe.
  Type OldType() const;
  Type NewType() const;
  // OldType and NewType; or, where only the names of parameters tell them apart, the types as they
  // are written, since expanding those would open dependencies to no end.
  std::pair<Type, Type> TypesToCompare() const;
  // Whether the types need no closer look, and so no dependency.
  bool TypeUnchanged() const;
  // Whether both are the same declaration, and mean the same on the site.
  bool Unchanged() const;

  // Of two terms.
  const SignaturePair& Signature() const;

  // For a class at or below the site that clients extend: whether it now leaves them more terms of
  // this name to implement, or fewer.
  bool ClientsMustImplementMore() const { return SomeSubclassOwes(1); }
  bool ClientsMustImplementLess() const { return SomeSubclassOwes(-1); }

 private:
  struct OnlyCalls {};
  MemberPair(const MemberPair& pair, OnlyCalls /*tag*/)
      : site_(pair.site_),
        before_(pair.before_),
        after_(pair.after_),
        given_new_type_(pair.given_new_type_),
        is_only_called_(true) {}

  bool SomeSubclassOwes(int sign) const;

  const ClassPair& site_;
  OwnedMember before_;
  OwnedMember after_;
  Type given_new_type_;
  mutable std::optional<Doubted<EnumSet<MemberUse>>> uses_;
  bool is_only_called_ = false;
  mutable std::optional<SignaturePair> signature_;
};

}  // namespace compat
