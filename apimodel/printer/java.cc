#include "apimodel/printer/java.h"

#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

#include "apimodel/printer/java_types.h"
#include "apimodel/printer/line.h"
#include "apimodel/printer/modifiers.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat::printer {
namespace {

template <typename SpellAll>
std::string JavaLine(const Universe& universe, FullName scope, PrintStyle style,
                     SpellAll spell_all) {
  ShortNames names(style.qualified);
  const auto write = [&] {
    JavaTypes types(universe, scope, names);
    return spell_all(types);
  };
  if (const Type contrast = style.contrast) {
    JavaTypes other(universe, scope, names);
    contrast.Is<Method>() ? ForEachChild(contrast, [&](Type part) { other.Spell(part); })
                          : static_cast<void>(other.Spell(contrast));
  }
  const std::string text = write();
  return CutToLength(names.HasClash() ? write() : text);
}

bool IsAnnotation(const Annotation& annotation, std::string_view dotted) {
  return SymbolOf(SpelledClass(annotation.type)) == dotted;
}

// The reader adds Scala's annotations for what Java says in other ways.
std::string JavaAnnotations(JavaTypes& types, const Declaration& declaration, PrintStyle style) {
  std::string text;
  bool is_deprecated = false;
  for (const Annotation& annotation : declaration.annotations) {
    const bool deprecates = IsAnnotation(annotation, "java.lang.Deprecated");
    if (deprecates ||
        (style.annotations && !SymbolOf(SpelledClass(annotation.type)).starts_with("scala."))) {
      Append(text, '@', types.Spell(annotation.type),
             style.annotations ? AnnotationArguments(annotation) : "", ' ');
    } else if (!is_deprecated && IsAnnotation(annotation, "scala.deprecated")) {
      text += "@Deprecated ";
    }
    is_deprecated |= deprecates;
  }
  return text;
}

std::string_view JavaAccess(const Access& access) {
  if (access.kind == Access::Kind::kPublic) return "public ";
  if (access.kind == Access::Kind::kProtected) return "protected ";
  return access.is_qualified ? "" : "private ";
}

std::string_view WordIf(bool applies, std::string_view word) { return applies ? word : ""; }

std::string JavaModifiers(const ClassDef& owner, const Member& member) {
  const bool is_static = member.Is(Modifier::kStatic);
  const bool is_abstract = member.Is(Modifier::kAbstract);
  if (owner.is_trait && member.kind == Member::Kind::kDef) return is_abstract ? "" : "default ";
  return Concat(JavaAccess(member.access), WordIf(is_abstract, "abstract "),
                WordIf(is_static, "static "), WordIf(member.Is(Modifier::kFinal), "final "));
}

std::string ThrowsClause(JavaTypes& types, const Member& member) {
  std::vector<std::string> thrown;
  for (const Annotation& annotation : member.annotations) {
    const auto* applied = annotation.type.As<Applied>();
    if (applied != nullptr && !applied->arguments.empty() &&
        IsAnnotation(annotation, "scala.throws")) {
      thrown.push_back(types.Spell(applied->arguments.front()));
    }
  }
  return thrown.empty() ? "" : " throws " + Join(thrown, ", ");
}

std::string JavaMethod(JavaTypes& types, const ClassDef& owner, const Member& member,
                       const Method& method) {
  types.Enter(method);
  const bool is_generic = method.clauses.front().kind == Clause::Kind::kType;
  const size_t type_params = is_generic ? method.clauses.front().size : 0;
  std::string text = types.SpellTypeParams(method.params.first(type_params));
  if (is_generic) text += ' ';
  text += member.IsConstructor() ? Concat(owner.name.name())
                                 : Concat(types.Spell(method.result), ' ', member.name);
  // Most class files have no parameter names.
  const auto spell = [&](const Param& param) {
    const bool is_named = !param.name.text().starts_with("x$");
    return types.Spell(param.type) + (is_named ? Concat(' ', param.name) : "");
  };
  Append(text, '(', Join(method.params.subspan(type_params), ", ", spell), ')');
  return text + ThrowsClause(types, member);
}

std::string JavaClassHead(const ClassDef& cls) {
  const std::string start = Concat(
      JavaAccess(cls.access),
      WordIf(cls.name.owner().IsObject() && !cls.is_trait && !cls.Is(Modifier::kEnum), "static "));
  if (cls.Is(Modifier::kEnum)) return start + "enum ";
  if (cls.Is(Modifier::kJavaRecord)) return start + "record ";
  if (cls.Is(Modifier::kJavaAnnotation)) return start + "@interface ";
  return Concat(start, WordIf(cls.Is(Modifier::kAbstract) && !cls.is_trait, "abstract "),
                WordIf(cls.Is(Modifier::kSealed), "sealed "),
                WordIf(cls.Is(Modifier::kFinal), "final "), cls.is_trait ? "interface " : "class ");
}

// The first parent is the superclass, which is Object for an interface.
std::string JavaParents(JavaTypes& types, const ClassDef& cls) {
  if (cls.parents.empty() || cls.Is(Modifier::kJavaAnnotation)) return "";
  const Type superclass = cls.parents.front();
  const bool is_implied = superclass == Standard().object ||
                          superclass == Standard().from_java_object ||
                          cls.modifiers.HasAny({Modifier::kEnum, Modifier::kJavaRecord});
  std::string text = is_implied ? "" : " extends " + types.Spell(superclass);
  if (cls.parents.size() == 1) return text;
  return Concat(
      text, cls.is_trait ? " extends " : " implements ",
      Join(std::span(cls.parents).subspan(1), ", ", [&](Type each) { return types.Spell(each); }));
}

std::string JavaCases(const ClassDef& cls) {
  if (cls.children.empty()) return "";
  const std::string names = Join(cls.children, ", ", CaseName);
  return cls.Is(Modifier::kEnum) ? Concat(" { ", names, " }") : " permits " + names;
}

std::string SerialVersionField(const ClassDef& cls) {
  const Annotation* version = cls.FindAnnotation(FullName::OfClass("scala.SerialVersionUID"));
  if (version == nullptr || version->arguments.empty()) return "";
  return Concat(" { serialVersionUID = ", version->arguments.front(), "L }");
}

}  // namespace

std::string JavaType(const Universe& universe, FullName scope, Type type, PrintStyle style) {
  return JavaLine(universe, scope, style, [&](JavaTypes& types) { return types.Spell(type); });
}

std::string JavaMember(const Universe& universe, const ClassDef& owner, const Member& member,
                       PrintStyle style) {
  return JavaLine(universe, owner.name, style, [&](JavaTypes& types) {
    std::string text = JavaAnnotations(types, member, style);
    if (member.Is(Modifier::kEnum))
      return Concat(text, "enum ", owner.name.name(), " { ", member.name, " }");
    text += JavaModifiers(owner, member);
    if (member.kind == Member::Kind::kObject) return Concat(text, "class ", member.name);
    if (const auto* method = member.type.As<Method>()) {
      return text + JavaMethod(types, owner, member, *method);
    }
    const auto* constant = member.type.As<Constant>();
    return Concat(text, types.Spell(member.type), ' ', member.name,
                  constant != nullptr ? " = " + Print(universe, owner.name, member.type) : "");
  });
}

std::string JavaClass(const Universe& universe, const ClassDef& cls, PrintStyle style) {
  // The object that holds the statics is no declaration of its own.
  const ClassDef* declared =
      cls.IsObject() ? universe.FindLibraryClass(cls.name.Companion()) : nullptr;
  if (declared != nullptr) return JavaClass(universe, *declared, style);
  return JavaLine(universe, cls.name.owner(), style, [&](JavaTypes& types) {
    std::string text = JavaAnnotations(types, cls, style);
    Append(text, JavaClassHead(cls), cls.name.name(), types.SpellTypeParams(cls.type_params));
    text += JavaParents(types, cls);
    if (style.cases) text += JavaCases(cls);
    return style.annotations ? text + SerialVersionField(cls) : text;
  });
}

}  // namespace compat::printer
