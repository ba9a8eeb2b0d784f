#include "surface/inlined_code.h"

#include <algorithm>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

Type ResultOfTerm(const Member& term) {
  const auto* method = term.type.As<Method>();
  return method != nullptr ? method->result : term.type;
}

// It runs inside the compiler, as a part of a macro.
bool TakesQuotes(const Member& member) {
  static const FullName kQuotes = FullName::OfClass("scala.quoted.Quotes");
  const auto* method = member.type.As<Method>();
  return method != nullptr && std::ranges::any_of(method->params, [](const Param& param) {
           return SpelledClass(param.type) == kQuotes;
         });
}

// What a pattern calls on the result of its extractor.
bool IsPatternSelector(const Member& member) {
  const std::string_view name = member.name.text();
  const bool is_numbered = name.size() > 1 && name.front() == '_' &&
                           name.find_first_not_of("0123456789", 1) == std::string_view::npos;
  return is_numbered || name == "get" || name == "isEmpty";
}

absl::flat_hash_set<Name> NamesUsedInline(const ClassDef& cls) {
  absl::flat_hash_set<Name> names;
  for (const Member& member : cls.members) {
    if (!member.inline_body) continue;
    for (const InlineUse& use : member.inline_body->uses) names.insert(use.member);
  }
  return names;
}

// The library's classes that a body mentions, be it only in the types of the members that it uses.
std::vector<const ClassDef*> ClassesInSight(const InlineBody& body, LibraryLookup& lookup) {
  std::vector<Type> pending;
  absl::flat_hash_set<Type> seen;
  const auto add = [&](Type type) {
    if (type && seen.insert(type).second) pending.push_back(type);
  };
  for (const InlineUse& use : body.uses) {
    add(use.owner);
    const ClassDef* owner =
        use.kind == InlineUse::Kind::kMember ? lookup.ClassOf(use.owner) : nullptr;
    if (owner == nullptr) continue;
    for (const OwnedMember term : lookup.Terms(*owner, use.member)) add(ResultOfTerm(*term.member));
  }
  std::vector<const ClassDef*> classes;
  while (!pending.empty()) {
    const Type type = pending.back();
    pending.pop_back();
    const Referent referent = lookup.Resolve(type);
    if (referent.cls != nullptr) classes.push_back(referent.cls);
    if (referent.member) add(ResultOfTerm(*referent.member.member));
    ForEachChild(type, add);
  }
  return classes;
}

}  // namespace

bool InlinedCode::FollowNext() {
  if (pending_.empty()) return false;
  const OwnedMember method = pending_.front();
  pending_.pop_front();
  const Leak leak{Leak::Route::kInlineBody, method.owner, method.member};
  absl::flat_hash_set<Name> unplaced;
  for (const InlineUse& use : method->inline_body->uses) {
    signatures_.Expose(use.owner, TypePosition::kInlined, leak);
    const ClassDef* cls = lookup_.ClassOf(use.owner);
    if (use.kind == InlineUse::Kind::kMember && use.owner.Is<TermRef>() &&
        (cls == nullptr || lookup_.Terms(*cls, use.member).empty())) {
      unplaced.insert(use.member);
    }
    if (cls == nullptr) continue;
    if (use.kind == InlineUse::Kind::kParent) {
      grants_.Grant(*cls, {ClassUse::kInlinedParent}, leak);
    } else if (use.kind == InlineUse::Kind::kMember) {
      FollowSelection(*cls, use.member, method->Is(Modifier::kTransparent), leak);
    }
  }
  if (!unplaced.empty()) FollowUnplaced(*method->inline_body, unplaced, leak);
  return true;
}

// TASTy does not say whose `size` is meant in `items.head.size`, so any class in sight may own it.
void InlinedCode::FollowUnplaced(const InlineBody& body, const absl::flat_hash_set<Name>& names,
                                 const Leak& leak) {
  for (const ClassDef* cls : ClassesInSight(body, lookup_)) {
    for (const ClassDef* owner : lookup_.Ancestry(*cls)) {
      for (const Member& member : owner->members) {
        if (names.contains(member.name) && member.IsTerm() && !member.type.Is<Method>() &&
            member.access.kind == Access::Kind::kPublic) {
          Mark({owner, &member}, leak);
        }
      }
    }
  }
}

void InlinedCode::FollowSelection(const ClassDef& cls, Name name, bool is_transparent,
                                  const Leak& leak) {
  for (const OwnedMember term : lookup_.Terms(cls, name)) {
    Mark(term, leak);
    if (name.text() == "unapply" || name.text() == "unapplySeq") FollowPattern(term, leak);
    // A transparent method has the type of its expansion, and so hands out what it creates.
    if (is_transparent && term->IsConstructor()) {
      signatures_.Expose(ResultOfTerm(*term.member), TypePosition::kReceived, leak);
    }
  }
}

void InlinedCode::FollowPattern(OwnedMember extractor, const Leak& leak) {
  const ClassDef* result = lookup_.ClassOf(extractor->type);
  if (result == nullptr) return;
  for (const Member& member : result->members) {
    if (IsPatternSelector(member)) Mark({result, &member}, leak);
  }
}

void InlinedCode::Mark(OwnedMember term, const Leak& leak) {
  if (!grants_.GrantInlined(term, leak)) return;
  if (term->inline_body) Add(term);
  signatures_.Expose(ResultOfTerm(*term.member), TypePosition::kInlined, leak);
}

void InlinedCode::AddBinaryOnlyMembers(const ClassDef& cls) {
  static const FullName kPublicInBinary = FullName::OfClass("scala.annotation.publicInBinary");
  const auto publish = [&](const Member& member, const Leak& leak) {
    grants_.Grant(cls, {ClassUse::kInlined}, leak);
    Mark({&cls, &member}, leak);
  };
  bool has_accessor = false;
  for (const Member& member : cls.members) {
    has_accessor |= member.Is(Modifier::kInlineAccessor);
    if (member.FindAnnotation(kPublicInBinary) == nullptr) continue;
    publish(member, {Leak::Route::kPublicInBinary, &cls, &member});
  }

  // The quotes of a macro that another file defines are not among its uses. An accessor beside
  // them that nothing else accounts for is theirs, and they may select anything on its result.
  const auto holds_quotes = [](const Member& member) {
    return !member.Is(Modifier::kInlineAccessor) && TakesQuotes(member);
  };
  if (!has_accessor || !std::ranges::any_of(cls.members, holds_quotes)) return;
  const absl::flat_hash_set<Name> accounted_for = NamesUsedInline(cls);
  for (const Member& member : cls.members) {
    if (!member.Is(Modifier::kInlineAccessor) || TakesQuotes(member) ||
        accounted_for.contains(member.name) || grants_.map().inlined.contains(&member)) {
      continue;
    }
    const Leak leak{Leak::Route::kMacroCode, &cls, &member};
    publish(member, leak);
    const ClassDef* result = lookup_.ClassOf(member.type);
    if (result == nullptr) continue;
    for (const Member& selected : result->members) {
      if (selected.IsTerm() && selected.access.kind == Access::Kind::kPublic &&
          !TakesQuotes(selected)) {
        Mark({result, &selected}, leak);
      }
    }
  }
}

}  // namespace compat
