#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "apimodel/name.h"
#include "rules/break.h"
#include "rules/use.h"

// Which breaks a use can meet. Where what was read cannot tell two uses apart, it counts as both.

namespace compat::usage {

// What a class file or a tree was compiled from, and so how much it tells.
enum class Origin : uint8_t {
  kTasty,
  kScalaWithTasty,  // A class file, beside TASTy that tells the rest.
  kScala,
  kJava,
};

// Whether a use that was seen there can meet a break of that level and use at all.
bool CanFeel(Origin origin, const Break& found);

inline constexpr Uses kEveryUse = Uses::FromBits(~uint64_t{0});
inline constexpr Uses kUsesOfASubclass = {Use::kExtend, Use::kMixIn, Use::kOverride};

// Of a member. Only Scala source can make the first set, and only TASTy tells whether it did.
inline constexpr Uses kUsesThatOnlyTastyTells = {Use::kNamedArgument, Use::kExplicitEvidence,
                                                 Use::kFunctionValue, Use::kStablePath,
                                                 Use::kPattern};
inline constexpr Uses kUsesOfAnyCall =
    kEveryUse - kUsesThatOnlyTastyTells - kUsesOfASubclass -
    Uses{Use::kOmittedDefault, Use::kAssign, Use::kFunctionLiteral};
// An override can also hand the library a value that it casts.
inline constexpr Uses kUsesOfAnOverride = {Use::kOverride, Use::kCast, Use::kDowncast};

// Of a class: naming it, which is all that a class literal does; making one; and having a value of
// it or of a subclass.
inline constexpr Uses kUsesOfAName = {Use::kName, Use::kTypeArgument, Use::kStablePath,
                                      Use::kInlinedCode};
inline constexpr Uses kUsesOfANewObject = {Use::kInstantiate, Use::kCreatorApplication};
inline constexpr Uses kUsesOfAValue = kEveryUse - kUsesOfAName - kUsesOfANewObject -
                                      kUsesOfASubclass - Uses{Use::kPattern, Use::kFunctionLiteral};

// A default getter's name is its method's and a number: `f$default$2`.
struct DefaultGetter {
  std::string_view method;
  uint32_t term_index;  // From 0, among the term parameters.
};
std::optional<DefaultGetter> AsDefaultGetter(std::string_view name);

// Each is true if the break names no parameter.
bool IsOfDefault(const Break& found, uint32_t term_index);
bool IsOfNamedArgument(const Break& found, std::span<const Name> names);

// Whether a call leaves nothing of the member in the caller's class file.
bool LeavesNoTrace(const Member& member);

}  // namespace compat::usage
