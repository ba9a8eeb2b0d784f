#pragma once

#include <string>
#include <string_view>

#include "apimodel/jvm_code.h"
#include "apimodel/universe.h"
#include "linkage/jvm_member.h"

// Names from class files, as near as can be to how source spells them. No declaration is consulted.

namespace compat::usage {

// `p.O.C` for `p/O$C`, and for `p/O$C$$anon$1`. A package object is its package.
std::string SpellClass(std::string_view binary_name);
// `++` for `$plus$plus`, `this` for a constructor, and `run` for a function literal inside `run`.
std::string SpellMemberName(std::string_view jvm_name);
// `p.C.run`; the class alone for its initialiser or instance, or if there is no member.
std::string SpellMember(std::string_view binary_name, std::string_view jvm_name);

// `(String, Int)`; empty for a field.
std::string SpellParameters(std::string_view descriptor);
// `def parse(String, Int): Tree`
std::string SpellErasedDeclaration(JvmKey member);

// Where the class's source would be, below the root of its packages.
std::string SourcePathOf(std::string_view binary_name, const JvmCode::Header& header);

// `call`, `instantiate`: as UseName spells them.
std::string_view NameOfUse(const JvmReference& reference);

}  // namespace compat::usage
