#include "checker/commands/acceptance.h"

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "checker/config/config_file.h"
#include "checker/config/exemption_writer.h"
#include "checker/exemptions/exemption_yaml.h"
#include "checker/exemptions/pattern_set.h"
#include "checker/gate/gate.h"
#include "checker/options/console.h"
#include "checker/text/unknown_names.h"
#include "checker/text/user_file.h"
#include "report/printable.h"
#include "report/wording.h"
#include "support/directory_lock.h"
#include "support/files.h"
#include "support/text.h"

namespace compat {
namespace {

std::vector<Exemption> EntriesFor(const Report& report, const Options& options) {
  std::vector<Exemption> entries;
  absl::flat_hash_set<std::string> seen;
  const auto add = [&](const ReportedFinding& reported) {
    if (reported.standing != Standing::kFails && reported.standing != Standing::kAllowedByVersion)
      return;
    Exemption entry = NarrowestExemption(reported, options);
    std::string reason = std::exchange(entry.reason, {});
    if (!seen.insert(BracketedEntry(entry)).second) return;
    entries.emplace_back(std::move(entry)).reason = std::move(reason);
  };
  std::ranges::for_each(report.breaks, add);
  std::ranges::for_each(report.hazards, add);
  return entries;
}

// MiMa's filters stay.
void TakeEntriesFrom(const UserFile& file, std::vector<Exemption>& exemptions) {
  std::vector<Exemption> entries = ParseConfig(file).exemptions;
  std::ranges::copy_if(exemptions, std::back_inserter(entries), &Exemption::is_filter);
  exemptions = std::move(entries);
}

}  // namespace

Exemption NarrowestExemption(const ReportedFinding& reported, const Options& options) {
  const Finding& finding = reported.finding;
  const bool checks_forward = options.directions.Has(Direction::kForward);
  return {.pattern = LiteralPattern(finding.symbol),
          .rule = finding.rule,
          .levels = finding.levels,
          .signature =
              finding.overload.accepted.empty() ? finding.signature : finding.overload.narrowest,
          .module = reported.module,
          .directions = checks_forward ? Directions{reported.direction} : kBothDirections,
          .reason = options.reason.empty()
                        ? Concat("Accepted that ", Printable(finding.message), '.')
                        : options.reason};
}

void AcceptFindings(const std::vector<ComparedPair>& pairs, const std::string& path,
                    const Options& options, std::vector<Exemption>& exemptions) {
  // Another run may have added to the file since this one read it.
  const DirectoryLock lock(path);
  const bool exists = PathExists(path);
  const UserFile file = exists ? UserFile::Read(path) : UserFile(path, "");
  TakeEntriesFrom(file, exemptions);

  const std::vector<Exemption> added =
      EntriesFor(Judge(pairs, exemptions, options, Today()).report, options);
  if (added.empty()) {
    if (!exists) ReplaceFile(path, Concat(kExemptionsKey, ": []\n"));
    PrintNote(Concat("nothing to add to ", path));
    return;
  }
  const std::string bytes = WithExemptionsAdded(file, added);
  ReplaceFile(path, bytes);
  PrintNote(Concat("added ", Counted(added.size(), "exemption", "exemptions"), " to ", path));
  TakeEntriesFrom(UserFile(path, bytes), exemptions);
}

}  // namespace compat
