#include "typing/client/synthesis.h"

#include <algorithm>
#include <span>
#include <string>

#include "apimodel/type_builders.h"
#include "typing/client/mirrors.h"

namespace compat {
namespace {

std::span<const Type> TypeArgumentsOf(Type type) {
  const auto* applied = type.As<Applied>();
  return applied != nullptr ? applied->arguments : std::span<const Type>();
}

// Null for an abstract type or a type parameter, whatever its bound.
const ClassDef* ExactClassOf(TypeSystem& types, Type type) {
  if (type.Is<TermRef>() || type.Is<Constant>()) return types.ClassOf(type);
  const auto* applied = type.As<Applied>();
  return types.Resolve(applied != nullptr ? applied->constructor : type).cls;
}

bool HasKnownErasure(TypeSystem& types, Type type) {
  if (const auto* either = type.As<OrType>()) {
    return HasKnownErasure(types, either->left) && HasKnownErasure(types, either->right);
  }
  const auto* applied = type.As<Applied>();
  if (applied != nullptr && applied->constructor == Standard().array) {
    return HasKnownErasure(types, applied->arguments.front());
  }
  return type != Standard().nothing && ExactClassOf(types, type) != nullptr;
}

bool IsFullyKnown(TypeSystem& types, Type type) {
  return ExactClassOf(types, type) != nullptr &&
         std::ranges::all_of(TypeArgumentsOf(type), [&](Type argument) {
           return argument.Is<Bounds>() || IsFullyKnown(types, argument);
         });
}

// `Mirror.Of[T]` and its kin are refinements that fix the mirrored type, and nothing else.
bool MakesMirror(TypeSystem& types, Type wanted) {
  Type mirrored;
  for (; wanted.Is<Refined>(); wanted = wanted.As<Refined>()->parent) {
    for (const Refinement& refinement : wanted.As<Refined>()->refinements) {
      if (refinement.kind != Refinement::Kind::kAlias) continue;
      const std::string_view name = refinement.name.text();
      if (name != "MirroredType" && name != "MirroredMonoType") return false;
      if (!refinement.type.MentionsParams()) mirrored = refinement.type;
    }
  }
  const ClassDef* cls = mirrored ? ExactClassOf(types, mirrored) : nullptr;
  if (cls == nullptr) return false;
  const bool is_product = cls->Is(Modifier::kCase);
  const std::string kind = SpelledClass(wanted).Dotted();
  return (kind == "scala.deriving.Mirror" ||
          kind == (is_product ? "scala.deriving.Mirror.Product" : "scala.deriving.Mirror.Sum")) &&
         (HasMirror(types, *cls) || (is_product && cls->language == Language::kScala2));
}

// No client has evidence of a relation between two known types that does not hold.
bool IsRefutable(TypeSystem& types, Type evidence) {
  const std::string name = SpelledClass(evidence).Dotted();
  return (name == "scala.<:<" || name == "scala.=:=") && IsFullyKnown(types, evidence);
}

}  // namespace

std::optional<bool> CompilerMakes(TypeSystem& types, Type wanted,
                                  absl::FunctionRef<bool(Type)> is_supplied) {
  if (wanted.Is<Refined>() && MakesMirror(types, wanted)) return true;
  const std::span<const Type> arguments = TypeArgumentsOf(wanted);
  const ClassDef* cls = arguments.empty() ? nullptr : ExactClassOf(types, wanted);
  if (cls == nullptr) return std::nullopt;
  const std::string name = cls->name.Dotted();
  const Type first = arguments.front();
  const Type last = arguments.back();

  if (name == "scala.util.NotGiven") return IsRefutable(types, first) && !is_supplied(first);
  if (name.starts_with("scala.ContextFunction")) return is_supplied(last);
  const bool is_made =
      name == "scala.reflect.OptManifest" || name == "scala.reflect.TypeTest" ||
      name == "scala.reflect.api.TypeTags.WeakTypeTag" ||
      (name == "scala.reflect.ClassTag" && HasKnownErasure(types, first)) ||
      ((name == "scala.reflect.Manifest" || name == "scala.reflect.api.TypeTags.TypeTag") &&
       IsFullyKnown(types, first)) ||
      (name == "scala.ValueOf" &&
       (first.Is<Constant>() || first.Is<TermRef>() || first == Standard().unit)) ||
      (name == "scala.Function1" && types.IsSubtype(first, last)) ||
      (name == "scala.CanEqual" && (types.IsSubtype(first, last) || types.IsSubtype(last, first)));
  return is_made ? std::optional(true) : std::nullopt;
}

}  // namespace compat
