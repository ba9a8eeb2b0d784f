#include "tasty/trees/modifiers.h"

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include "apimodel/type_builders.h"
#include "tasty/trees/annotations.h"
#include "tasty/trees/constructor_call.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

constexpr auto kModifierOfFlag = std::to_array<std::pair<Tag, Modifier>>({
    {Tag::kAbstract, Modifier::kAbstract},
    {Tag::kTrait, Modifier::kAbstract},
    {Tag::kFinal, Modifier::kFinal},
    {Tag::kObject, Modifier::kFinal},
    {Tag::kSealed, Modifier::kSealed},
    {Tag::kOpen, Modifier::kOpen},
    {Tag::kCase, Modifier::kCase},
    {Tag::kEnum, Modifier::kEnum},
    {Tag::kImplicit, Modifier::kImplicit},
    {Tag::kGiven, Modifier::kGiven},
    {Tag::kLazy, Modifier::kLazy},
    {Tag::kOverride, Modifier::kOverride},
    {Tag::kInline, Modifier::kInline},
    {Tag::kTransparent, Modifier::kTransparent},
    {Tag::kMacro, Modifier::kMacro},
    {Tag::kInfix, Modifier::kInfix},
    {Tag::kErased, Modifier::kErased},
    {Tag::kExtension, Modifier::kExtension},
    {Tag::kExported, Modifier::kExported},
    {Tag::kSynthetic, Modifier::kSynthetic},
    {Tag::kArtifact, Modifier::kArtifact},
    {Tag::kInvisible, Modifier::kInvisible},
    {Tag::kTracked, Modifier::kTracked},
    {Tag::kInto, Modifier::kInto},
    {Tag::kCaseAccessor, Modifier::kCaseAccessor},
});

Modifiers ModifiersOf(EnumSet<Tag> flags) {
  static constexpr auto kByFlag = [] {
    std::array<Modifiers, std::numeric_limits<uint64_t>::digits> table{};
    for (const auto& [flag, modifier] : kModifierOfFlag) {
      table[static_cast<size_t>(flag)] = {modifier};
    }
    return table;
  }();
  Modifiers modifiers;
  for (uint64_t bits = flags.bits(); bits != 0; bits &= bits - 1) {
    modifiers |= kByFlag[static_cast<size_t>(std::countr_zero(bits))];
  }
  return modifiers;
}

FullName QualifierNamedBy(Type type) {
  const auto* package = type.As<PackageRef>();
  return package != nullptr ? package->package : SpelledClass(type);
}

void AddAnnotation(TypeReader& types, const AnnotationTree& tree, Declaration& declaration,
                   EncodedFacts& facts) {
  const KnownTypes& known = Known();
  const Type annotation_class = tree.annotation_class;
  if (annotation_class == known.child) {
    ConstructorCall call = ReadConstructorCall(types.trees(), tree.call);
    if (!call.type_arguments) Unexpected(tree.call, "a child class");
    facts.children.push_back(call.type_arguments->NextUnshared());
  } else if (annotation_class == known.source_file) {
    facts.source_file = ReadFirstString(types, tree);
  } else if (annotation_class != known.body && annotation_class != known.repeated) {
    if (annotation_class == known.target_name) facts.target_name = ReadFirstString(types, tree);
    if (annotation_class == known.static_annotation) declaration.modifiers.Add(Modifier::kStatic);
    // The call may name the class through an alias, but only the call has its type arguments.
    const auto* applied = types.ReadInstantiated(tree.call).As<Applied>();
    declaration.annotations.push_back(
        {applied != nullptr ? Apply(annotation_class, applied->arguments) : annotation_class,
         ReadArguments(types, tree)});
  }
}

}  // namespace

EncodedFacts ReadModifiers(TypeReader& types, const Definition& definition,
                           Declaration& declaration) {
  declaration.origin = definition.address;
  declaration.modifiers |= ModifiersOf(definition.flags);
  Access& access = declaration.access;
  if (definition.Has(Tag::kPrivate)) access.kind = Access::Kind::kPrivate;
  if (definition.Has(Tag::kProtected)) access.kind = Access::Kind::kProtected;
  access.is_local = definition.Has(Tag::kLocal) && access.kind != Access::Kind::kPublic;

  EncodedFacts facts;
  for (TreeCursor in = definition.other_modifiers; !in.AtEnd();) {
    Tree modifier = in.Next();
    if (modifier.tag == Tag::kAnnotation) {
      AddAnnotation(types, SplitAnnotation(types, modifier), declaration, facts);
    } else if (!IsFlag(modifier.tag)) {
      const bool is_private = modifier.tag == Tag::kPrivateQualified;
      access = {.kind = is_private ? Access::Kind::kPrivate : Access::Kind::kProtected,
                .is_qualified = true,
                .qualifier = QualifierNamedBy(types.Read(modifier.content.Next()))};
    }
  }
  return facts;
}

}  // namespace compat::tasty
