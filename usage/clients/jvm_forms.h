#pragma once

#include <optional>
#include <string_view>

#include "apimodel/name.h"
#include "diff/subject.h"
#include "linkage/jvm_member.h"
#include "typing/type_system.h"
#include "usage/clients/touches.h"
#include "usage/links/loaded_class.h"

// From a member of a class file to the declarations that it may stand for.

namespace compat::usage {

// `size$extension`, `size$mcI$sp`, `size$`, `size_$eq` and `size$default$1` are all forms of
// `size`.
struct JvmForm {
  explicit JvmForm(std::string_view jvm_name);

  Name name;
  bool is_setter = false;
  std::optional<uint32_t> default_of;  // The index among the term parameters.
};

// Whether a reference through a class with this ancestry can be to `subject`. A descriptor that
// fits another overload rules it out, and one that fits none does not.
bool MayReferTo(const Subject& subject, const Ancestry& through, const JvmForm& form, JvmKey key,
                TypeSystem& types);

// A class repeats each method of a trait that it mixes in, and its source does not.
bool IsForwarder(const LoadedClass& cls, const JvmMember& method);

}  // namespace compat::usage
