#include "diff/declarations/creator_function.h"

#include "apimodel/visibility.h"
#include "typing/client/extensions.h"

namespace compat {
namespace {

bool HasOwnApply(TypeSystem& types, const ClassDef& cls) {
  const ClassDef* companion = types.universe().FindLibraryClass(cls.name.Companion());
  return companion != nullptr && !types.Terms(*companion, Name("apply")).empty();
}

}  // namespace

bool IsCreatorFunction(const MemberPair& constructor) {
  const ClassPair& site = constructor.site();
  const ClassDef& cls = site.before();
  // The creator of a generic class is no function, and nor is a method with no parameter.
  return cls.language == Language::kScala3 && cls.type_params.empty() &&
         site.ClientsCan(ClassUse::kInstantiate) && site.ClientsCan(ClassUse::kName) &&
         VisibilityOf(constructor.before()) == Visibility::kPublic &&
         ReceiverOf(OpenedSignature(constructor.before().type)) &&
         !HasOwnApply(site.old_types(), cls) && !HasOwnApply(site.types(), constructor.NewSite());
}

}  // namespace compat
