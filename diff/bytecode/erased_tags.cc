#include "diff/bytecode/erased_tags.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

class MentionSearch {
 public:
  MentionSearch(const ClassDef& trait, TypeSystem& types) : trait_(trait), types_(types) {}

  bool SurvivesErasure(Type type, const ClassDef& context) {
    if (!type || !seen_.insert(type).second) return false;
    if (Names(type)) return true;
    const bool erases_to_other = type.Is<AndType>() && !type.MentionsParams() &&
                                 types_.Erase(type, context).name != trait_.name;
    bool survives = false;
    ForEachChild(type, [&](Type part) {
      survives = survives || (!(erases_to_other && Names(part)) && SurvivesErasure(part, context));
    });
    return survives;
  }

 private:
  // By the simple name, since a path may lead to it in many ways.
  bool Names(Type type) const {
    return type.Is<TypeRef>() && type.As<TypeRef>()->name == trait_.name.name();
  }

  const ClassDef& trait_;
  TypeSystem& types_;
  absl::flat_hash_set<Type> seen_;
};

}  // namespace

bool IsErasedTag(const ClassDef& trait, const Release& release) {
  const std::vector<LeakStep> way = release.reach.WayTo(trait);
  const auto is_constructor = [](const Member& member) { return member.IsConstructor(); };
  if (!trait.is_trait || way.empty() || way.back().route == LeakStep::Route::kEnclosing ||
      release.reach.UsesOf(trait).HasAny({ClassUse::kInlined, ClassUse::kInherit}) ||
      !std::ranges::all_of(trait.members, is_constructor)) {
    return false;
  }
  MentionSearch search(trait, release.types);
  return std::ranges::none_of(release.universe.LibraryClasses(), [&](const ClassDef* cls) {
    const auto survives = [&](Type type) { return search.SurvivesErasure(type, *cls); };
    // The trait's own constructor has it as its result.
    return std::ranges::any_of(cls->parents, survives) ||
           (cls != &trait && std::ranges::any_of(cls->members, survives, &Member::type)) ||
           std::ranges::any_of(cls->type_params, survives, &Param::type);
  });
}

}  // namespace compat
