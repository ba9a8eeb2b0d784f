#include "rules/findings/tasty_mima.h"

#include <string>
#include <utility>

#include "rules/uses/opened_signature.h"
#include "support/text.h"

namespace compat {

std::vector<Alias> TastyMimaAliases(std::string_view kind, const ClassDef& site,
                                    const Subject& subject) {
  std::vector<Alias> aliases;
  if (kind.empty() || site.language != Language::kScala3) return aliases;
  const auto add = [&](std::string_view as_kind, std::string name) {
    aliases.push_back({Alias::Tool::kTastyMima, std::string(as_kind), std::move(name)});
  };

  if (subject.IsClass()) {
    add(kind, Concat(site.name, site.IsObject() ? "$" : ""));
    if (site.IsObject() && kind == "MissingClass") add("MissingTermMember", site.name.Dotted());
    if (site.IsObject() && kind == "RestrictedVisibilityChange") add(kind, site.name.Dotted());
    if (kind == "IncompatibleNameChange" || kind == "IncompatibleTypeChange") {
      aliases.clear();
      for (const Param& param : site.type_params) add(kind, Concat(site.name, '.', param.name));
    }
    return aliases;
  }

  const OwnedMember member = subject.before ? subject.before : subject.after;
  const std::string path = Concat(member.owner->name, '.', member->name);
  add(kind, path);
  if (member->kind == Member::Kind::kVar) add(kind, Concat(path, "_="));
  if (const auto* method = member->type.As<Method>()) {
    size_t position = 0;
    for (const Param& param : method->params) {
      if (IsTypeParam(param)) continue;
      ++position;
      if (param.flags.Has(ParamFlag::kHasDefault)) add(kind, Concat(path, "$default$", position));
    }
  }
  return aliases;
}

}  // namespace compat
