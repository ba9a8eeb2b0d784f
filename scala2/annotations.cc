#include "scala2/annotations.h"

#include <string>
#include <string_view>

#include "apimodel/constant_text.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat::scala2 {
namespace {

// Kinds of tree below this are empty or are definitions. The fields of all others are references.
constexpr uint64_t kFirstExpressionTree = 13;

// An argument, as the names and constants in it.
class ArgumentText {
 public:
  ArgumentText(TypeReader& types, Ref argument) : types_(types), pickle_(types.pickle()) {
    Add(argument);
  }

  const std::string& words() const { return words_; }
  Name first_string() const { return first_string_; }
  bool IsDefault() const { return Contains(words_, "<init>$default$"); }

 private:
  void Add(Ref ref) {
    const NestingGuard guard(depth_);
    if (words_.size() > kMaxArgumentBytes) return;
    const Tag tag = pickle_.TagOf(ref);
    if (IsName(tag)) {
      AddWord(pickle_.SourceName(ref).text());
    } else if (IsLiteral(tag)) {
      AddLiteral(types_.ReadLiteral(ref));
    } else if (tag == Tag::kTree || tag == Tag::kAnnotation || tag == Tag::kArgumentArray) {
      Fields in = pickle_.Open(ref);
      if (tag == Tag::kTree && in.Nat() < kFirstExpressionTree) return;
      while (!in.AtEnd()) Add(in.Next());
    }
  }

  void AddLiteral(Type literal) {
    if (const auto* enum_constant = literal.As<TermRef>()) AddWord(enum_constant->name.text());
    if (const auto* constant = literal.As<Constant>()) {
      if (first_string_.empty()) first_string_ = constant->text;
      AddWord(PlainText(*constant));
    }
  }

  void AddWord(std::string_view word) {
    Append(words_, words_.empty() ? "" : " ", word.substr(0, kMaxArgumentBytes));
  }

  TypeReader& types_;
  Pickle& pickle_;
  std::string words_;
  Name first_string_;
  int depth_ = 0;
};

// An annotation of a symbol, opened up to its arguments.
class AnnotationEntry {
 public:
  struct Argument {
    Name name;  // Empty if it is passed by position.
    ArgumentText text;
  };

  AnnotationEntry(TypeReader& types, Ref ref) : types_(types), in_(types.pickle().Open(ref)) {
    in_.Next();  // The symbol.
    type_ = types.Read(in_.Next());
  }

  Type type() const { return type_; }
  bool AtEnd() const { return in_.AtEnd(); }

  Argument Next() {
    const Ref first = in_.Next();
    if (!IsName(types_.pickle().TagOf(first))) return {Name(), ArgumentText(types_, first)};
    return {types_.pickle().SourceName(first), ArgumentText(types_, in_.Next())};
  }

 private:
  TypeReader& types_;
  Fields in_;
  Type type_;
};

// Scala 2 stores the arguments of the standard library's constant annotations by name, however
// source passed them. Scala 3 keeps them by position.
bool IsInItsUsualPlace(FullName annotation, Name argument, size_t position) {
  static const FullName scala = FullName::OfPackage("scala");
  if (!annotation.IsWithin(scala)) return false;
  const std::string_view name = argument.text();
  if (position == 0) return name == "value" || name == "message" || name == "msg";
  return position == 1 && name == "since";
}

}  // namespace

std::vector<Annotation> ReadAnnotations(TypeReader& types, const Symbol& symbol) {
  static const FullName macro_body = FullName::OfClass("scala.reflect.macros.internal.macroImpl");
  std::vector<Annotation> annotations;
  for (const Ref ref : symbol.annotations) {
    AnnotationEntry entry(types, ref);
    const FullName annotation_class = SpelledClass(entry.type());
    if (annotation_class == macro_body) continue;
    std::vector<Name>& arguments = annotations.emplace_back(Annotation{entry.type()}).arguments;
    while (!entry.AtEnd()) {
      const auto [name, text] = entry.Next();
      if (text.IsDefault()) continue;
      const bool is_positional =
          name.empty() || IsInItsUsualPlace(annotation_class, name, arguments.size());
      arguments.emplace_back(is_positional ? text.words() : Concat(name, '=', text.words()));
    }
  }
  return annotations;
}

Name ReadDeprecatedName(TypeReader& types, const Symbol& param) {
  static const FullName deprecated_name = FullName::OfClass("scala.deprecatedName");
  for (const Ref ref : param.annotations) {
    AnnotationEntry entry(types, ref);
    if (SpelledClass(entry.type()) == deprecated_name && !entry.AtEnd()) {
      return entry.Next().text.first_string();
    }
  }
  return {};
}

}  // namespace compat::scala2
