#include "diff/declarations/extension_index.h"

#include <algorithm>

#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"

namespace compat {
namespace {

bool HasParticularReceiver(const Method& method) {
  size_t index = 0;
  for (const Clause clause : method.clauses) {
    if (clause.kind == Clause::Kind::kPlain) break;
    index += clause.size;
  }
  if (index >= method.params.size()) return false;
  Type receiver = method.params[index].type;
  if (const auto* variable = receiver.As<ParamRef>();
      variable != nullptr && variable->index < index) {
    const auto* bounds = method.params[variable->index].type.As<Bounds>();
    receiver = bounds != nullptr ? bounds->high : Standard().any;
  }
  return receiver.Is<ClassParam>() ||
         (receiver != Standard().any && !SpelledClass(receiver).IsRoot());
}

}  // namespace

std::span<const OwnedMember> ExtensionIndex::AddersOf(Name method) const {
  std::call_once(built_, [&] { Build(); });
  const auto found = adders_.find(method);
  return found != adders_.end() ? found->second : std::span<const OwnedMember>();
}

void ExtensionIndex::Build() const {
  for (const ClassDef* cls : universe_.LibraryClasses()) {
    for (const Member& member : cls->members) {
      if (!member.modifiers.HasAny({Modifier::kExtension, Modifier::kImplicit})) continue;
      const auto* method = member.type.As<Method>();
      if (method == nullptr || !IsVisible(member) || !HasParticularReceiver(*method)) continue;
      if (member.Is(Modifier::kExtension)) {
        adders_[member.name].push_back({cls, &member});
      } else {
        AddConversion({cls, &member});
      }
    }
  }
}

void ExtensionIndex::AddConversion(OwnedMember conversion) const {
  std::vector<const ClassDef*> wrappers;
  const auto add_wrapper = [&](Type type) {
    const ClassDef* cls = universe_.FindLibraryClass(SpelledClass(type));
    if (cls != nullptr && std::ranges::count(wrappers, cls) == 0) wrappers.push_back(cls);
  };
  add_wrapper(conversion->type.As<Method>()->result);
  size_t next = 0;  // The list grows on the way.
  while (next < wrappers.size()) {
    const ClassDef& wrapper = *wrappers[next++];
    std::ranges::for_each(wrapper.parents, add_wrapper);
    for (const Member& member : wrapper.members) {
      if (!IsVisible(member) || member.IsConstructor()) continue;
      std::vector<OwnedMember>& adders = adders_[member.name];
      if (adders.empty() || adders.back() != conversion) adders.push_back(conversion);
    }
  }
}

}  // namespace compat
