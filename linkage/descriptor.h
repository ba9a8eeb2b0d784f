#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "apimodel/jvm_class.h"
#include "apimodel/name.h"

namespace compat {

// `(IJ)` of `(IJ)V`
std::string_view ParameterPart(std::string_view descriptor);
// `I` and `J` of `(IJ)V`
std::vector<std::string_view> ParameterTypes(std::string_view descriptor);

// A static twin of an instance method takes the receiver first.
std::string WithReceiver(std::string_view descriptor, std::string_view receiver_class);
std::string WithoutReceiver(std::string_view descriptor);

std::string WithLastParameter(std::string_view descriptor, std::string_view type);

// `p.O$C` for `p/O$C`
std::string DottedBinaryName(std::string_view binary_name);
// `parse(Ljava/lang/String;)I` or `size:I`, as the JVM's errors and tools write it.
std::string SpellJvmMember(const JvmMember& member);

FullName PackageOfBinaryName(std::string_view binary_name);

}  // namespace compat
