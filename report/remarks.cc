#include "report/remarks.h"

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_format.h"
#include "report/printable.h"
#include "report/wording.h"
#include "support/text.h"

namespace compat {
namespace {

Remark::Weight WeightIf(bool fails) {
  return fails ? Remark::Weight::kFailsGate : Remark::Weight::kWarning;
}

bool VersionAllows(const Report& report, const ReportedFinding& reported) {
  const auto refuses = [&](const VersionVerdict& verdict) {
    return !verdict.allowed && (verdict.module.empty() || verdict.module == reported.module);
  };
  return !report.versions.empty() && std::ranges::none_of(report.versions, refuses);
}

Remark RemarkOn(const ReportedFinding& reported, Remark::Weight weight) {
  const Finding& finding = reported.finding;
  const std::string levels = Join(LevelNames(finding.levels), ", ");
  Remark remark{
      .weight = weight,
      .id = finding.rule->id,
      .subject = Concat(finding.symbol, finding.signature, HeadingContext(reported)),
      .headline = Statement(reported) + (levels.empty() ? "" : Concat(" [", levels, ']')),
      .location = finding.location,
      .finding = &finding,
  };
  for (const DeclarationLine& line : DeclarationLines(finding)) {
    remark.details.push_back(Concat(line.sign, ' ', line.text));
  }
  for (std::string& each : DetailSentences(reported)) remark.details.push_back(std::move(each));
  remark.details.push_back(Advice(*finding.rule));
  return remark;
}

void AddGateRemarks(std::vector<Remark>& remarks, const Report& report) {
  for (const VersionVerdict& verdict : report.versions) {
    if (verdict.allowed) continue;
    remarks.push_back({.weight = Remark::Weight::kFailsGate,
                       .id = "version-too-low",
                       .subject = verdict.module.empty() ? "version" : verdict.module,
                       .headline = VersionSentence(verdict)});
  }
  const auto add = [&](const IdleExemption& about, bool fails, std::string_view id, auto sentence) {
    remarks.push_back({.weight = WeightIf(fails),
                       .id = id,
                       .subject = about.symbol,
                       .headline = sentence(about),
                       .location = {about.file, about.line}});
  };
  for (const IdleExemption& each : report.expired) {
    add(each, false, "expired-exemption", ExpirySentence);
  }
  for (const IdleExemption& each : report.unused) {
    add(each, report.fail_on_unused, "unused-exemption", UnusedSentence);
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
    const std::string identity = Concat(remark.id, '\n', remark.subject);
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
  for (const ReportedFinding& each : report.breaks) {
    remarks.push_back(RemarkOn(each, WeightIf(!report.passes && !VersionAllows(report, each))));
  }
  AddGateRemarks(remarks, report);
  for (const ReportedFinding& each : report.hazards) {
    remarks.push_back(RemarkOn(each, WeightIf(report.fail_on_hazards)));
  }
  for (const ExemptedFinding& each : report.exempted) {
    remarks.push_back(RemarkOn(each.reported, Remark::Weight::kExempted));
    remarks.back().reason = each.reason;
  }
  AddFingerprints(remarks);
  std::ranges::stable_sort(remarks, {}, &Remark::weight);
  return remarks;
}

std::string_view FileOrRelease(const Remark& remark, const Report& report) {
  if (!remark.location.file.empty() || report.new_releases.empty()) return remark.location.file;
  return report.new_releases.front().label;
}

}  // namespace compat
