#include "snapshot/format_1.h"

#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat::snapshot {
namespace {

using ClassIndex = absl::flat_hash_map<FullName, const ClassDef*>;

constexpr std::string_view kNotice =
    "This snapshot has format 1, which holds too little of inline methods and macros. Not checked: "
    "the code that macros in other files generate, what inline bodies summon, need or return, and "
    "a body that changes along with the compiler. Make the snapshot again from its jar.";

bool TakesQuotes(const Member& member) {
  static const FullName quotes = FullName::OfClass("scala.quoted.Quotes");
  const auto* method = member.type.As<Method>();
  return method != nullptr && std::ranges::any_of(method->params, [](const Param& param) {
           return SpelledClass(param.type) == quotes;
         });
}

// An accessor that no inline body of its class uses was made for a quote, which may go on to select
// anything on its result.
std::vector<InlineUse> UsesOfUnreadQuotes(const ClassDef& cls, const ClassIndex& classes) {
  absl::flat_hash_set<Name> explained;
  for (const Member& member : cls.members) {
    if (!member.inline_body) continue;
    for (const InlineUse& use : member.inline_body->uses) explained.insert(use.member);
  }
  std::vector<InlineUse> uses;
  for (const Member& accessor : cls.members) {
    if (!accessor.Is(Modifier::kInlineAccessor) || TakesQuotes(accessor) ||
        explained.contains(accessor.name)) {
      continue;
    }
    uses.push_back({InlineUse::Kind::kMember, SelfOf(cls.name), accessor.name});
    const auto* method = accessor.type.As<Method>();
    const auto result =
        classes.find(SpelledClass(method != nullptr ? method->result : accessor.type));
    if (result == classes.end()) continue;
    for (const Member& member : result->second->members) {
      if (member.IsTerm() && member.access.kind == Access::Kind::kPublic && !TakesQuotes(member)) {
        uses.push_back({InlineUse::Kind::kMember, SelfOf(result->first), member.name});
      }
    }
  }
  return uses;
}

// It did not tell reading a var from assigning to it.
InlineBody AsPartial(InlineBody body) {
  for (const InlineUse& use : std::vector(body.uses)) {
    if (use.kind != InlineUse::Kind::kMember) continue;
    body.uses.push_back({use.kind, use.owner, Name(Concat(use.member, "_="))});
  }
  body.is_partial = true;
  return body;
}

}  // namespace

void MakeUpForFormat1(Library& library) {
  ClassIndex classes;
  for (const ClassDef& cls : library.classes) classes.emplace(cls.name, &cls);

  bool is_affected = false;
  for (ClassDef& cls : library.classes) {
    const auto macro_code = std::ranges::find_if(cls.members, [](const Member& member) {
      return !member.modifiers.HasAny({Modifier::kInline, Modifier::kInlineAccessor}) &&
             TakesQuotes(member);
    });
    if (macro_code != cls.members.end()) {
      macro_code->inline_body =
          std::make_shared<const InlineBody>(InlineBody{.uses = UsesOfUnreadQuotes(cls, classes)});
    }
    for (Member& member : cls.members) {
      if (!member.inline_body) continue;
      member.inline_body = std::make_shared<const InlineBody>(AsPartial(*member.inline_body));
      is_affected = true;
    }
  }
  if (is_affected) library.facts.push_back({"notice", std::string(kNotice)});
}

}  // namespace compat::snapshot
