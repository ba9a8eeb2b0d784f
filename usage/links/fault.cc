#include "usage/links/fault.h"

#include "usage/jvm_spelling.h"

namespace compat::usage {
namespace {

// A class is placed at its first constructor.
uint32_t LineOf(const Site& site) {
  const LoadedClass& cls = *site.cls;
  if (site.method != nullptr) return cls.code()->LineAt(cls.IndexOf(*site.method), site.offset);
  for (const JvmMember& method : cls.methods) {
    if (KeyOf(method).IsConstructor()) return cls.code()->LineAt(cls.IndexOf(method), 0);
  }
  return 0;
}

}  // namespace

std::string Site::Spell() const {
  return SpellMember(cls->name, method != nullptr ? method->name : "");
}

ClientUse Site::AsUse(std::string_view use) const {
  return {.client = cls->artifact().label,
          .member = Spell(),
          .use = std::string(use),
          .location = {SourcePathOf(cls->name, cls->header()), LineOf(*this)}};
}

std::string_view Fault::UseByClass() const {
  if (kind == Kind::kNewerJava) return "name";
  return kind == Kind::kFinalMethod ? "override" : "extend";
}

LinkError Fault::Error() const {
  using enum Kind;
  switch (kind) {
    case kMissingClass: return LinkError::kNoClassDefFound;
    case kNewerJava: return LinkError::kUnsupportedClassVersion;
    case kMissingMember:
      return member.IsField() ? LinkError::kNoSuchField : LinkError::kNoSuchMethod;
    case kHiddenClass:
    case kHiddenMember:
    case kFinalField: return LinkError::kIllegalAccess;
    case kAbstractClass: return LinkError::kInstantiation;
    case kCircularParents: return LinkError::kClassCircularity;
    case kNotASubclass: return LinkError::kVerify;
    case kUnimplemented: return LinkError::kAbstractMethod;
    default: return LinkError::kIncompatibleClassChange;
  }
}

}  // namespace compat::usage
