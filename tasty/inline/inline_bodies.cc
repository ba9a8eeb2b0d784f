#include "tasty/inline/inline_bodies.h"

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "tasty/inline/fingerprint.h"
#include "tasty/inline/outline.h"
#include "tasty/inline/staging.h"
#include "tasty/inline/steps.h"
#include "tasty/inline/uses.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

// A class of `scala.quoted`, or one that is reached through `quotes.reflect`.
bool MentionsQuoted(Type type) {
  absl::flat_hash_set<Type> seen;
  for (std::vector<Type> pending = {type}; !pending.empty();) {
    const Type part = pending.back();
    pending.pop_back();
    if (const auto* in = part.As<PackageRef>()) {
      if (in->package == Known().quoted) return true;
    } else if (part.Is<TermRef>() && IsOfReflection({.owner = part})) {
      return true;
    }
    ForEachChild(part, [&](Type child) {
      if (seen.insert(child).second) pending.push_back(child);
    });
  }
  return false;
}

// Follows no link: what one points at is also where it was written.
bool HoldsQuote(NameTable& names, const Tree& body) {
  for (std::vector<Tree> pending = {body}; !pending.empty();) {
    const Tree tree = pending.back();
    pending.pop_back();
    if (AsQuoteOrSplice(names, tree)) return true;
    ForEachSubtree(tree, [&](const Tree& part) { pending.push_back(part); });
  }
  return false;
}

// Then its methods need not take Quotes to use them.
bool KeepsQuotes(const ClassDef& cls) {
  return std::ranges::any_of(cls.members, [](const Member& member) {
    return !member.type.Is<Method>() && IsOfReflection({.owner = member.type}) && member.IsTerm();
  });
}

void DeclareSignatures(TypeReader& types, const Unit& unit) {
  for (const ClassDef& owner : unit.classes) {
    for (const Member& member : owner.members) {
      if (member.type.Is<Method>()) types.DeclareSignature(member.origin, member.type);
    }
  }
}

InlineBody ReadBody(TypeReader& types, const Definition& method, const Tree& body, Stage stage) {
  Outliner outliner(types.trees(), types.names(), method);
  return {
      .fingerprint = Fingerprint(types.trees(), types.names(), method),
      .outline = outliner.Outline(body),
      .uses = FindUses(types, body, stage),
      .steps = FindSteps(types, outliner, method, stage),
  };
}

}  // namespace

void ReadInlineBodies(TypeReader& types, Unit& unit) {
  const bool may_hold_macros = types.names().HasPackage("scala", "quoted");
  bool has_signatures = false;
  for (ClassDef& owner : unit.classes) {
    const bool keeps_quotes = may_hold_macros && KeepsQuotes(owner);
    for (Member& member : owner.members) {
      const bool is_inline = member.kind == Member::Kind::kDef && member.Is(Modifier::kInline);
      const bool has_code = member.IsTerm() && member.kind != Member::Kind::kObject;
      if (!is_inline && !(may_hold_macros && has_code)) continue;
      const Definition method = ReadDefinition(types.trees().At(member.origin));
      if (!method.body || !(is_inline || keeps_quotes || MentionsQuoted(member.type) ||
                            HoldsQuote(types.names(), *method.body))) {
        continue;
      }
      if (!std::exchange(has_signatures, true)) DeclareSignatures(types, unit);
      member.inline_body = std::make_shared<const InlineBody>(
          ReadBody(types, method, *method.body, is_inline ? Stage::kClient : Stage::kCompiler));
    }
  }
}

}  // namespace compat::tasty
