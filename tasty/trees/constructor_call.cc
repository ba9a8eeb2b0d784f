#include "tasty/trees/constructor_call.h"

#include <algorithm>

namespace compat::tasty {

ConstructorCall ReadConstructorCall(TreeSection& trees, Tree tree) {
  ConstructorCall call{.type = tree};
  for (bool is_call = true; is_call;) {
    call.type = trees.Unshare(call.type);
    TreeCursor in = call.type.content;
    switch (call.type.tag) {
      case Tag::kApply:
        call.type = in.Next();
        call.argument_lists.push_back(in);
        break;
      case Tag::kTypeApply:
        call.type = in.Next();
        call.type_arguments = in;
        break;
      case Tag::kSelectIn:
        in.Nat();
        call.type = in.Next();
        call.owner = in.Next();
        break;
      case Tag::kSelect:
        in.Nat();
        call.type = in.Next();
        break;
      case Tag::kBlock:
      case Tag::kInlined:
      case Tag::kTyped:
      case Tag::kNew: call.type = in.Next(); break;
      default: is_call = false;
    }
  }
  std::ranges::reverse(call.argument_lists);
  return call;
}

}  // namespace compat::tasty
