#include "tasty/trees/annotations.h"

#include <string>
#include <string_view>

#include "apimodel/constant_text.h"
#include "support/byte_cursor.h"
#include "support/text.h"
#include "tasty/trees/constants.h"
#include "tasty/trees/constructor_call.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

// An argument, as the names and constants in it.
class Argument {
 public:
  Argument(TypeReader& types, Tree tree) : trees_(types.trees()), names_(types.names()) {
    tree = trees_.Unshare(tree);
    if (tree.tag == Tag::kNamedArg) {
      name_ = names_.Text(tree.content.Nat());
      tree = tree.content.Next();
    }
    Add(tree);
  }

  bool is_default() const { return is_default_; }
  Name first_string() const { return first_string_; }
  Name Spell() const { return Name(name_.empty() ? words_ : Concat(name_, '=', words_)); }

 private:
  void Add(Tree tree) {
    const NestingGuard guard(depth_);
    if (words_.size() > kMaxArgumentBytes) return;
    tree = trees_.Unshare(tree);
    TreeCursor& in = tree.content;
    using enum Tag;
    switch (tree.tag) {
      case kIdent:
      case kIdentTpt:
      case kTermRef:
      case kTermRefIn:
      case kTypeRef: return AddName(in.Nat());
      case kTermRefSymbol:
      case kTypeRefSymbol: return AddName(ReadDefinition(trees_.At(in.Nat())).name);
      case kSelect:
      case kSelectIn:
      case kSelectTpt:
      case kNamedArg: {
        const NameRef name = in.Nat();
        Add(in.Next());
        return AddName(name);
      }
      case kTermRefDirect: return AddLocal(ReadDefinition(trees_.At(in.Nat())));
      case kTyped:
      case kTypeApply:
      case kBlock:
      case kInlined:
      case kNew:
      case kClassConst: return Add(in.Next());
      case kRepeated:
        in.Next();  // The type of the elements.
        [[fallthrough]];
      case kApply:
      case kAppliedType:
      case kAppliedTpt:
        while (!in.AtEnd()) Add(in.Next());
        return;
      default:
        if (IsConstant(tree.tag)) AddConstant(ReadConstant(tree, names_));
    }
  }

  // Arguments that are named out of order are first bound to local values.
  void AddLocal(const Definition& local) {
    if (local.tag == Tag::kValDef && local.body && !is_in_local_) {
      is_in_local_ = true;
      Add(*local.body);
      is_in_local_ = false;
    } else {
      AddName(local.name);
    }
  }

  void AddName(NameRef name) {
    const std::string_view text = names_.Text(name);
    // Java's annotations have `_` where Scala's call a getter.
    is_default_ |= text.starts_with("<init>$default$") || (text == "_" && words_.empty());
    AddWord(text);
  }

  void AddConstant(const Constant& constant) {
    if (first_string_.empty()) first_string_ = constant.text;
    AddWord(PlainText(constant));
  }

  void AddWord(std::string_view word) {
    Append(words_, words_.empty() ? "" : " ", word.substr(0, kMaxArgumentBytes));
  }

  TreeSection& trees_;
  NameTable& names_;
  std::string_view name_;
  std::string words_;
  Name first_string_;
  bool is_default_ = false;
  bool is_in_local_ = false;
  int depth_ = 0;
};

}  // namespace

AnnotationTree SplitAnnotation(TypeReader& types, Tree annotation) {
  const Type annotation_class = types.Read(annotation.content.Next());
  return {annotation_class, annotation.content.Next()};
}

std::vector<Name> ReadArguments(TypeReader& types, const AnnotationTree& annotation) {
  std::vector<Name> arguments;
  for (TreeCursor list : ReadConstructorCall(types.trees(), annotation.call).argument_lists) {
    while (!list.AtEnd()) {
      const Argument argument(types, list.Next());
      if (!argument.is_default()) arguments.push_back(argument.Spell());
    }
  }
  return arguments;
}

Name ReadFirstString(TypeReader& types, const AnnotationTree& annotation) {
  ConstructorCall call = ReadConstructorCall(types.trees(), annotation.call);
  if (call.argument_lists.empty() || call.argument_lists.front().AtEnd()) return {};
  return Argument(types, call.argument_lists.front().Next()).first_string();
}

Name ReadDeprecatedName(TypeReader& types, const Definition& param) {
  for (TreeCursor in = param.other_modifiers; !in.AtEnd();) {
    const Tree modifier = in.Next();
    if (modifier.tag != Tag::kAnnotation) continue;
    const AnnotationTree annotation = SplitAnnotation(types, modifier);
    if (annotation.annotation_class == Known().deprecated_name) {
      return ReadFirstString(types, annotation);
    }
  }
  return {};
}

}  // namespace compat::tasty
