#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/enum_set.h"

namespace compat {

// Which client breaks: what it does with the declaration.
enum class Use : uint8_t {
  kName,                // `val x: C`, `O`
  kInstantiate,         // `new C(x)`
  kCreatorApplication,  // `C(x)`, with no `apply`
  kCall,                // `c.f(x)`, `c.v`
  kNamedArgument,       // `c.f(name = x)`
  kOmittedDefault,      // `c.f()`, for `def f(x: Int = 1)`
  kTypeArgument,        // `c.f[Int](x)`, `C[Int]`
  kExplicitEvidence,    // `c.f(x)(ordering)`, with no `using`
  kFunctionValue,       // `val g: Int => Int = c.f`
  kExtensionCall,       // `x.f`, for `extension (x: X) def f`
  kAssign,              // `c.v = x`
  kStablePath,          // `c.v.type`, `import c.v.*`
  kConstant,            // `val x: 80 = O.port`, `inline if O.debug`
  kPattern,             // `case C(x) =>`
  kImplicitSearch,      // `summon[T]`, or a call that needs a given
  kDerive,              // `summon[Mirror.Of[C]]`
  kUpcast,              // `val p: Parent = c`
  kExtend,              // `class Mine extends C`
  kMixIn,               // `class Mine extends Other with T`
  kOverride,            // `override def f`
  kFunctionLiteral,     // `val t: T = x => x`
  kCast,                // The cast that the compiler puts around an erased value.
  kDowncast,       // The same, where it fails only on some of the values that the new type allows.
  kInlinedCode,    // A call of an inline method whose body uses it.
  kJavaCall,       // A call from Java.
  kAnnotate,       // `@A int x`, in Java
  kExplicitNulls,  // A call that is compiled with -Yexplicit-nulls.
  kSerialize,      // Reads an instance that the old release wrote.
};
using Uses = EnumSet<Use>;

// As the JSON report spells them.
inline constexpr auto kUseNames = std::to_array<std::string_view>({
    "name",
    "instantiate",
    "creator-application",
    "call",
    "named-argument",
    "omitted-default",
    "type-argument",
    "explicit-evidence",
    "function-value",
    "extension-call",
    "assign",
    "stable-path",
    "constant",
    "pattern",
    "implicit-search",
    "derive",
    "upcast",
    "extend",
    "mix-in",
    "override",
    "function-literal",
    "cast",
    "downcast",
    "inlined-code",
    "java-call",
    "annotate",
    "explicit-nulls",
    "serialize",
});
static_assert(kUseNames.size() == static_cast<size_t>(Use::kSerialize) + 1);

constexpr std::string_view UseName(Use use) { return kUseNames[static_cast<size_t>(use)]; }

template <typename Visitor>
void ForEachUse(Uses uses, Visitor visit) {
  for (size_t i = 0; i < kUseNames.size(); ++i) {
    if (uses.Has(static_cast<Use>(i))) visit(static_cast<Use>(i));
  }
}

}  // namespace compat
