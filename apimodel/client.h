#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "absl/functional/function_ref.h"
#include "apimodel/jvm_code.h"
#include "apimodel/typed_use.h"
#include "apimodel/universe.h"

namespace compat {

// Compiled code that uses the library under test. Damage is found as it is read, and is an error.
class Client {
 public:
  virtual ~Client() = default;

  virtual const std::string& label() const = 0;
  // What it declares, and behind that its own dependencies.
  virtual const Universe& universe() const = 0;

  // Local and anonymous ones too.
  virtual std::span<const std::string_view> ClassNames() const = 0;
  virtual std::unique_ptr<JvmCode> ReadCode(std::string_view binary_name) const = 0;  // Or null.

  // Whether the class, or the one that it is nested in, has TASTy that can be read.
  virtual bool HasTastyFor(std::string_view binary_name) const = 0;
  // `names` tells objects from packages.
  virtual void ForEachTypedUse(const Universe& names,
                               absl::FunctionRef<void(const TypedUse&)> visit) const = 0;
};

}  // namespace compat
