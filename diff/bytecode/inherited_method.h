#pragma once

#include <cstdint>
#include <optional>

#include "diff/bytecode/class_file_pair.h"

namespace compat {

// A method that a client's compiled subclass inherits, and that no longer works for it.
struct InheritedMethod {
  enum class Trouble : uint8_t {
    kUnimplemented,  // It is abstract, and the subclass was not asked to implement it.
    kConflicting,    // `now` and `rival` both implement it.
    kFinal,          // The subclass may override it.
  };

  const ClassFilePair& site;
  Trouble trouble;
  OwnedJvmMember was;  // What a call ran before, if there was such a method.
  OwnedJvmMember now;
  OwnedJvmMember rival;
  MemberOrigin origin;  // Of `now`; of `was`, if it became final.
  Subject subject;
  Doubts doubts;

  // These three divide the unimplemented ones.
  bool LacksSuperAccessor() const {
    return trouble == Trouble::kUnimplemented && origin.form == MemberOrigin::Form::kSuperAccessor;
  }
  bool LacksField() const;
  bool LacksMethod() const {
    return trouble == Trouble::kUnimplemented && !LacksSuperAccessor() && !LacksField();
  }
};

// A client's class that extends the site, compiled against the old release: it implements what was
// abstract there, and may override the rest.
class CompiledSubclass {
 public:
  // Requires a site that is comparable.
  explicit CompiledSubclass(const ClassFilePair& site);

  std::optional<InheritedMethod> FindTrouble(JvmKey key) const;

  const Supertypes& had() const { return had_; }
  const Supertypes& has() const { return has_; }

 private:
  std::optional<InheritedMethod> IfOverridden(OwnedJvmMember was, OwnedJvmMember now) const;
  bool IsHarmless(const InheritedMethod& method) const;
  bool NeverInitializes(const JvmClass& trait) const;
  bool ForwarderStillWorks(OwnedJvmMember was) const;

  const ClassFilePair& site_;
  const Supertypes had_;
  const Supertypes has_;
};

}  // namespace compat
