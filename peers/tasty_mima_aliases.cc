#include "peers/tasty_mima_aliases.h"

#include <algorithm>
#include <string>
#include <utility>

#include "apimodel/inline_accessors.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

constexpr std::string_view kMissingTerm = "MissingTermMember";
constexpr std::string_view kTypeChange = "IncompatibleTypeChange";

Alias Named(std::string_view kind, std::string name) {
  return {Alias::Tool::kTastyMima, std::string(kind), std::move(name)};
}

std::vector<Alias> AliasesOfClass(std::string_view kind, const ClassDef& cls) {
  std::vector<Alias> aliases;
  if (kind == "IncompatibleNameChange" || kind == kTypeChange) {
    for (const Param& param : cls.type_params) {
      aliases.push_back(Named(kind, Concat(cls.name, '.', param.name)));
    }
    return aliases;
  }
  aliases.push_back(Named(kind, Concat(cls.name, cls.IsObject() ? "$" : "")));
  // An object is also a term, and a generated companion shares the fate of its class.
  if (kind == "MissingClass" || kind == "RestrictedVisibilityChange") {
    aliases.push_back(Named(kind == "MissingClass" ? kMissingTerm : kind, cls.name.Dotted()));
    if (!cls.IsObject()) aliases.push_back(Named(kind, Concat(cls.name, '$')));
  }
  return aliases;
}

// The setter and the default getters of a member.
std::vector<std::string> HelperPaths(const Member& member, const std::string& path) {
  std::vector<std::string> paths;
  if (member.kind == Member::Kind::kVar) paths.push_back(Concat(path, "_="));
  if (const auto* method = member.type.As<Method>()) {
    size_t position = 0;
    for (const Param& param : method->params) {
      if (IsTypeParam(param)) continue;
      ++position;
      if (param.flags.Has(ParamFlag::kHasDefault)) {
        paths.push_back(Concat(path, "$default$", position));
      }
    }
  }
  return paths;
}

}  // namespace

std::vector<Alias> TastyMimaAliases(std::string_view kind, const ClassDef& site,
                                    const Subject& subject) {
  if (kind.empty() || site.language != Language::kScala3) return {};
  if (subject.IsClass()) return AliasesOfClass(kind, site);

  const OwnedMember member = subject.before ? subject.before : subject.after;
  const std::string path = Concat(member.owner->name, '.', member->name);
  std::vector<Alias> aliases = {Named(kind, path)};
  const bool is_retyped = kind == kMissingTerm || kind == kTypeChange;
  const bool seems_new = is_retyped && subject.after && subject.after->Is(Modifier::kAbstract);
  if (seems_new) aliases.push_back(Named("NewAbstractMember", path));
  // A helper has a signature of its own, which may change where its member's does not.
  for (const std::string& helper : HelperPaths(*member.member, path)) {
    aliases.push_back(Named(kind, helper));
    if (is_retyped) {
      aliases.push_back(Named(kind == kTypeChange ? kMissingTerm : kTypeChange, helper));
    }
    if (seems_new) aliases.push_back(Named("NewAbstractMember", helper));
  }
  return aliases;
}

std::vector<Alias> TastyMimaAccessorAliases(OwnedMember served, const Universe& after) {
  std::vector<Alias> aliases;
  const ClassDef* kept = after.FindLibraryClass(served.owner->name);
  if (kept == nullptr) return aliases;
  for (const Member& accessor : served.owner->members) {
    if (!accessor.Is(Modifier::kInlineAccessor) ||
        NameBehindInlineAccessor(accessor.name) != served->name) {
      continue;
    }
    const auto is_same = [&](const Member& m) {
      return m.name == accessor.name && m.type == accessor.type;
    };
    if (std::ranges::any_of(kept->members, is_same)) continue;
    // It writes the word `inline` first, and with no `$`.
    std::string name(accessor.name.text());
    constexpr std::string_view kMark = "inline$";
    if (const size_t mark = name.find(kMark); mark != std::string::npos) {
      name.erase(mark, kMark.size());
    }
    aliases.push_back(Named(kMissingTerm, Concat(served.owner->name, ".inline", name)));
  }
  return aliases;
}

}  // namespace compat
