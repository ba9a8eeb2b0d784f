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

  // Takes out of `pair` what is exempted. A finding that is exempted only in part stays, with the
  // rest of its breaks. Refuses if an entry that matches needs a version that is unknown.
  std::vector<ExemptedFinding> Apply(ComparedPair& pair);

  // These are of the pairs applied so far. Deleting an entry that they list loses nothing.
  std::vector<const Exemption*> Expired() const;
  // Leaves out those for a level, direction, module or Scala version that was not checked.
  std::vector<const Exemption*> Unused() const;
  // Those that match, but are for a module, and the run does not say which module it checks.
  std::vector<const Exemption*> OfUnknownModule() const;

 private:
  // Each is true if it is so for some pair.
  struct Account {
    bool holds = false;
    bool has_passed = false;
    bool could_match = false;
    bool matched = false;
    bool names_part = false;
    bool applied = false;
    bool lacks_module = false;
  };

  void OpenAccounts(const ComparedPair& pair);
  bool IsInForce(size_t position, const ComparedPair& pair);
  std::vector<const Exemption*> Select(bool (*is_chosen)(const Exemption&, const Account&)) const;

  std::span<const Exemption> exemptions_;
  ExemptionIndex index_;
  Date today_;
  std::vector<Account> accounts_;
};

}  // namespace compat
