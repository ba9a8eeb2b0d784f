#include "peers/aliases.h"

#include <algorithm>
#include <tuple>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "peers/mima_aliases.h"
#include "peers/mima_names.h"
#include "peers/tasty_mima_aliases.h"
#include "support/parallel.h"
#include "support/text.h"

namespace compat {
namespace {

// Neither tool tells levels or uses apart.
bool LookAlikeToPeers(const Break& a, const Break& b) {
  return a.rule == b.rule && a.subject == b.subject && !a.IsInBytecode() && !b.IsInBytecode();
}

// TASTy-MiMa reports the parent, and not what another library declares in it.
bool WentWithForeignParent(const FoldedBreak& found, const Sides& sides) {
  const OwnedMember member = found.subject.before;
  return found.is_consequence && member &&
         sides.before.universe.FindLibraryClass(member.owner->name) == nullptr;
}

std::vector<Alias> AliasesOf(const Finding& finding, const Sides& sides) {
  std::vector<Alias> aliases;
  const Break* previous = nullptr;
  for (const auto* breaks : {&finding.breaks, &finding.unchecked_breaks}) {
    for (const FoldedBreak& each : *breaks) {
      if (previous != nullptr && LookAlikeToPeers(*previous, each)) continue;
      previous = &each;
      AddMimaAliases(each, sides, aliases);
      if (!WentWithForeignParent(each, sides)) AddTastyMimaAliases(each, sides, aliases);
    }
  }
  std::ranges::sort(aliases, {}, [](const Alias& alias) {
    return std::tuple(alias.ToolName(), NameOfProblem(alias.kind), std::string_view(alias.name));
  });
  aliases.erase(std::ranges::unique(aliases).begin(), aliases.end());
  return aliases;
}

}  // namespace

std::vector<std::vector<Alias>> AliasesOfEach(std::span<const Finding> findings,
                                              const ReleasePair& releases) {
  std::vector<std::vector<Alias>> aliases(findings.size());
  ParallelFor(findings.size(), [&](size_t index, unsigned worker) {
    aliases[index] = AliasesOf(findings[index], releases.workers()[worker]);
  });
  return aliases;
}

PeerNames PeerNamesOf(const Finding& finding) {
  const bool is_checked = !finding.breaks.empty() && !finding.breaks.front().is_consequence;
  const auto& own = is_checked ? finding.breaks : finding.unchecked_breaks;
  if (own.empty() || own.front().subject.site.IsPackage()) return {finding.symbol, finding.symbol};
  const Subject& subject = own.front().subject;
  const std::string file = BinaryName(subject.site);
  if (subject.IsClass()) {
    return {DottedBinaryName(file), Concat(subject.site, subject.site.IsObject() ? "$" : "")};
  }
  const std::string name = subject.undeclared != nullptr ? DecodeName(subject.undeclared->name)
                                                         : Concat(subject.member()->name);
  return {Concat(MimaOwnerName(file), '.', name == "<init>" ? "this" : name),
          Concat(subject.site, '.', name)};
}

}  // namespace compat
