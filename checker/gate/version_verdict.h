#pragma once

#include "checker/gate/compared_pair.h"
#include "checker/versions/version_scheme.h"
#include "report/report.h"

namespace compat {

// The step between a pair's versions, under one scheme.
class VersionStep {
 public:
  // Refuses a version that is unknown, or is a commit or a date in the place of one.
  VersionStep(const ComparedPair& pair, VersionScheme scheme);

  bool Allows(Impact impact) const { return AllowedImpact(scheme_, from_, to_) >= impact; }
  VersionVerdict Judge(Impact needed) const;

 private:
  const ComparedPair& pair_;
  VersionScheme scheme_;
  Version from_;
  Version to_;
};

}  // namespace compat
