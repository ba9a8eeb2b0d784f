#include "typing/client/phantom_parameters.h"

#include <algorithm>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

void CollectVariables(Type type, absl::flat_hash_set<Type>& seen, std::vector<Type>& variables) {
  if ((!type.MentionsParams() && !type.DependsOnPrefix()) || !seen.insert(type).second) return;
  if (type.Is<ParamRef>() || type.Is<ClassParam>() || type.Is<ThisType>())
    variables.push_back(type);
  ForEachChild(type, [&](Type child) { CollectVariables(child, seen, variables); });
}

// Whether a signature such as `get[A](key: Key[A]): A` lets out what the parameter stands for.
bool LetsOut(Type signature, const ClassDef& cls, uint32_t index) {
  if (!signature) return false;
  absl::flat_hash_set<Type> seen;
  std::vector<Type> variables;
  const Type rest = Rewrite(signature, [&](Type part) {
    const auto* applied = part.As<Applied>();
    // An alias of the class is searched where it is declared.
    if (applied == nullptr || SpelledClass(part).name() != cls.name.name() ||
        index >= applied->arguments.size()) {
      return Type();
    }
    CollectVariables(applied->arguments[index], seen, variables);
    std::vector<Type> arguments(applied->arguments.begin(), applied->arguments.end());
    arguments[index] = Standard().nothing;
    return Apply(applied->constructor, arguments);
  });
  const Type own = Type::Of(ClassParam{cls.name, index});
  // What belongs to another class, or is an alias's parameter, can come out anywhere.
  const auto comes_out = [&](Type variable) {
    return variable != own &&
           (!variable.Is<ParamRef>() || signature.Is<Lambda>() || Mentions(rest, variable));
  };
  return Mentions(rest, own) || std::ranges::any_of(variables, comes_out);
}

}  // namespace

bool PhantomParameters::Has(const ClassDef& cls, uint32_t index) {
  if (universe_.FindLibraryClass(cls.name) == nullptr || !cls.children.empty()) return false;
  const auto [entry, is_new] = known_.try_emplace({&cls, index}, false);
  if (!is_new) return entry->second;

  const auto in_type = [&](Type type) { return LetsOut(type, cls, index); };
  const auto in_class = [&](const ClassDef* other) {
    return std::ranges::any_of(other->parents, in_type) ||
           std::ranges::any_of(other->members, [&](const Member& member) {
             return (other != &cls || !member.IsConstructor()) && in_type(member.type);
           });
  };
  return entry->second =
             !in_class(&cls) && std::ranges::none_of(universe_.LibraryClasses(), in_class);
}

}  // namespace compat
