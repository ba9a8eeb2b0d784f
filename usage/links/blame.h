#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <utility>

#include "apimodel/program.h"

namespace compat::usage {

// What about the class path explains a fault.
struct Blame {
  // `fs2-core_3 3.9.0 was built against cats-effect_3 3.5.1, and 2.5.5 is on the class path`
  std::string clause;
  bool is_optional = false;  // A dependency is absent that the user's POM does not require.
};

class Blamer {
 public:
  Blamer(const Program& program, std::span<const Clash> clashes)
      : program_(program), clashes_(clashes) {}

  // For a class that `user` needs and no artifact has. It is put down to an optional dependency
  // only if nothing that `user` requires, and lacks or has in another version, is as likely.
  const Blame& OfMissingClass(const Artifact& user, std::string_view binary_name);

  // For a class that is not as `user` expects. `suppliers` are its artifact and its supertypes'.
  Blame OfChangedClass(const Artifact& user, std::string_view binary_name,
                       std::span<const Artifact* const> suppliers) const;

  Blame BlameOnJava(const Artifact& user) const;

 private:
  struct Suspect {
    const Need* need = nullptr;
    int likelihood = -1;
  };

  Suspect Likeliest(const Artifact& user, std::string_view binary_name) const;
  Blame Explain(const Artifact& user, std::string_view binary_name) const;
  // How surely the class is one of `need`'s; negative if it is not.
  int Likelihood(const Need& need, std::string_view binary_name) const;

  const Program& program_;
  std::span<const Clash> clashes_;
  std::map<std::pair<const Artifact*, std::string_view>, Blame> of_missing_;
};

}  // namespace compat::usage
