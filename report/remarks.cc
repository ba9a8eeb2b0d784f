#include "report/remarks.h"

#include <algorithm>
#include <ranges>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_format.h"
#include "report/printable.h"
#include "report/summary.h"
#include "report/wording.h"
#include "support/text.h"

namespace compat {
namespace {

Remark::Weight WeightIf(bool fails) {
  return fails ? Remark::Weight::kFailsGate : Remark::Weight::kWarning;
}

Remark RemarkOn(const ReportedFinding& reported, Remark::Weight weight) {
  const Finding& finding = reported.finding;
  const std::string levels = Concat(Join(LevelNames(finding.levels), ", "),
                                    weight == Remark::Weight::kUnlikely ? "; unlikely" : "");
  Remark remark{
      .weight = weight,
      .rule = finding.rule,
      .subject = Concat(finding.symbol, finding.signature, HeadingContext(reported)),
      .headline = Statement(reported) + (levels.empty() ? "" : Concat(" [", levels, ']')),
      .location = finding.location,
      .finding = &finding,
  };
  for (const DeclarationLine& line : DeclarationLines(finding)) {
    remark.details.push_back(Concat(line.sign, ' ', line.text));
  }
  for (std::string& each : DetailSentences(reported)) remark.details.push_back(std::move(each));
  constexpr size_t kListedUses = 10;
  for (const ClientUse& use : reported.used_by | std::views::take(kListedUses)) {
    remark.details.push_back("Used by " + UseLine(use));
  }
  remark.details.push_back(Advice(reported));
  return remark;
}

void AddGateRemarks(std::vector<Remark>& remarks, const Report& report) {
  for (const VersionVerdict& verdict : report.versions) {
    if (verdict.allowed) continue;
    remarks.push_back({.weight = WeightIf(!report.passes),
                       .rule = &kVersionTooLow,
                       .subject = verdict.module.empty() ? "version" : verdict.module,
                       .headline = VersionSentence(verdict)});
  }
  const auto add = [&](const IdleExemption& about, bool fails, const Rule& rule, auto sentence) {
    remarks.push_back({.weight = WeightIf(fails),
                       .rule = &rule,
                       .subject = about.symbol,
                       .headline = sentence(about),
                       .location = {about.file, about.line}});
  };
  for (const IdleExemption& each : report.expired) {
    add(each, false, kExpiredExemption, ExpirySentence);
  }
  for (const IdleExemption& each : report.unused) {
    add(each, report.fail_on_unused, kUnusedExemption, UnusedSentence);
  }
}

// FNV-1a. CI systems keep fingerprints between runs, so this must never change.
uint64_t StableHash(std::string_view text) {
  uint64_t hash = 0xcbf29ce484222325U;
  for (const char byte : text) hash = (hash ^ static_cast<uint8_t>(byte)) * 0x100000001b3U;
  return hash;
}

void AddFingerprints(std::vector<Remark>& remarks) {
  absl::flat_hash_map<std::string, size_t> occurrences;
  for (Remark& remark : remarks) {
    const std::string identity = Concat(remark.rule->id, '\n', remark.subject);
    const size_t occurrence = occurrences[identity]++;
    remark.fingerprint = absl::StrFormat("%016x", StableHash(Concat(identity, '\n', occurrence)));
  }
}

}  // namespace

std::string Remark::FullText() const {
  std::string text = Printable(headline);
  for (const std::string& detail : details) Append(text, '\n', Printable(detail));
  return text;
}

std::vector<Remark> RemarksOf(const Report& report) {
  std::vector<Remark> remarks;
  remarks.reserve(report.breaks.size() + report.hazards.size());
  const auto add = [&](const std::vector<ReportedFinding>& findings, Remark::Weight otherwise) {
    for (const ReportedFinding& each : findings) {
      remarks.push_back(
          RemarkOn(each, FailsGate(each, report) ? Remark::Weight::kFailsGate : otherwise));
    }
  };
  add(report.breaks, Remark::Weight::kWarning);
  AddGateRemarks(remarks, report);
  add(report.hazards, Remark::Weight::kWarning);
  add(report.unlikely, Remark::Weight::kUnlikely);
  for (const ExemptedFinding& each : report.exempted) {
    remarks.push_back(RemarkOn(each.reported, Remark::Weight::kExempted));
    remarks.back().reason = each.reason;
  }
  AddFingerprints(remarks);
  std::ranges::stable_sort(remarks, {}, &Remark::weight);
  return remarks;
}

std::vector<Remark> OpenRemarksOf(const Report& report) {
  std::vector<Remark> remarks = RemarksOf(report);
  std::erase_if(remarks,
                [](const Remark& each) { return each.weight == Remark::Weight::kExempted; });
  return remarks;
}

std::string_view FileOrRelease(const Remark& remark, const Report& report) {
  if (!remark.location.file.empty() || report.new_releases.empty()) return remark.location.file;
  return report.new_releases.front().label;
}

}  // namespace compat
