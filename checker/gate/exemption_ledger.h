#pragma once

#include <span>
#include <vector>

#include "checker/exemptions/exemption.h"
#include "checker/exemptions/exemption_index.h"
#include "checker/exemptions/until.h"
#include "checker/gate/compared_pair.h"
#include "report/report.h"

namespace compat {

// Applies the exemptions, and keeps count of which were of use.
class ExemptionLedger {
 public:
  // Keeps a view of `exemptions`.
  ExemptionLedger(std::span<const Exemption> exemptions, Date today);

  // Takes out of `pair` the findings that are exempted. One that is exempted at only some of its
  // levels stays, with the others. Refuses if an `until` needs the old version, and that is
  // unknown.
  std::vector<ExemptedFinding> Apply(ComparedPair& pair);

  // Of the pairs applied so far.
  std::vector<const Exemption*> Expired() const;
  // Leaves out those that are for a level, a direction or a module that was not checked.
  std::vector<const Exemption*> Unused() const;

 private:
  struct Account {
    bool could_match = false;
    bool matched = false;
    bool expired = false;
  };

  std::vector<const Exemption*> InForceFor(const ReportedFinding& reported,
                                           const ReleaseLabel& old_release);

  std::span<const Exemption> exemptions_;
  ExemptionIndex index_;
  Date today_;
  std::vector<Account> accounts_;
};

}  // namespace compat
