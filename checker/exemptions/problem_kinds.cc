#include "checker/exemptions/problem_kinds.h"

#include <algorithm>
#include <vector>

#include "checker/text/unknown_names.h"
#include "peers/problems.h"

namespace compat {

void CheckProblemKind(Naming naming, std::string_view kind) {
  const std::vector<std::string_view> known =
      naming == Naming::kMima ? MimaProblemNames() : TastyMimaProblemNames();
  if (std::ranges::count(known, kind) == 0) Refuse(UnknownName("kind of problem", kind, known));
}

}  // namespace compat
