#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "report/formats/formats.h"
#include "report/printable.h"
#include "report/remarks.h"
#include "report/summary.h"
#include "report/wording.h"
#include "support/text.h"

// JUnit XML: what fails the gate is a failed test, a warning a passed one, and what is exempted a
// skipped one.

namespace compat {
namespace {

std::string TestOutcome(const Remark& remark) {
  if (remark.weight == Remark::Weight::kExempted) {
    return Concat("<skipped message=\"", kMarkup(remark.reason), "\"/>");
  }
  const std::string place = Printable(Place(remark.location));
  const std::string text = kMarkup(Concat(remark.FullText(), place.empty() ? "" : "\nat ", place));
  if (remark.weight != Remark::Weight::kFailsGate) {
    return Concat("<system-out>", text, "</system-out>");
  }
  return Concat("<failure type=\"", remark.rule->id, "\" message=\"", kMarkup(remark.headline),
                "\">", text, "</failure>");
}

// GitLab keeps only the first of the cases that share a class and a name, so later ones are
// numbered.
std::string TestCases(const std::vector<Remark>& remarks) {
  absl::flat_hash_map<std::pair<const Rule*, std::string>, size_t> uses;
  return Join(remarks, "", [&](const Remark& remark) {
    const std::string subject = kMarkup(remark.subject);
    std::string name = subject;
    while (!uses.try_emplace({remark.rule, name}, 1).second) {
      name = Concat(subject, " (", ++uses[{remark.rule, subject}], ')');
    }
    return Concat("    <testcase classname=\"compat-check.", remark.rule->id, "\" name=\"", name,
                  "\" time=\"0\">\n      ", TestOutcome(remark), "\n    </testcase>\n");
  });
}

}  // namespace

std::string RenderJunit(const Report& report) {
  std::vector<Remark> remarks = RemarksOf(report);
  // CI systems take a suite without tests for a fault.
  if (remarks.empty()) {
    static constexpr Rule kCompatible{.id = "compatible"};
    remarks.push_back({.rule = &kCompatible, .subject = "API", .headline = Tally(report)});
  }
  const auto count = [&](Remark::Weight weight) {
    return std::ranges::count(remarks, weight, &Remark::weight);
  };
  const std::string totals = Concat("tests=\"", remarks.size(), "\" failures=\"",
                                    count(Remark::Weight::kFailsGate), R"(" errors="0" time="0")");
  return Concat("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
                "<testsuites name=\"compat-check\" ", totals, ">\n", "  <testsuite name=\"",
                kMarkup(ComparedReleases(report)), "\" ", totals, " skipped=\"",
                count(Remark::Weight::kExempted), "\">\n", TestCases(remarks), "    <system-out>",
                kMarkup(Join(SummarySentences(report), "\n")), "</system-out>\n",
                "  </testsuite>\n</testsuites>\n");
}

}  // namespace compat
