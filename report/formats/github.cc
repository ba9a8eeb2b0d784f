#include <string>
#include <string_view>

#include "report/formats/formats.h"
#include "report/printable.h"
#include "report/remarks.h"
#include "report/summary.h"
#include "support/text.h"

// Workflow commands of GitHub Actions: `::error file=F,line=N,title=T::message`.

namespace compat {
namespace {

constexpr Escaper kCommandMessage = {{'%', "%25"}, {'\n', "%0A"}};
constexpr Escaper kCommandProperty = {{'%', "%25"}, {':', "%3A"}, {',', "%2C"}};

std::string WorkflowCommand(std::string_view command, const SourceLocation& location,
                            std::string_view title, std::string_view message) {
  std::string line = Concat("::", command, ' ');
  if (!location.file.empty()) {
    Append(line, "file=", kCommandProperty(location.file), ',');
    if (location.line != 0) Append(line, "line=", location.line, ',');
  }
  return Concat(line, "title=", kCommandProperty(title), "::", kCommandMessage(message), '\n');
}

}  // namespace

std::string RenderGithub(const Report& report) {
  std::string commands;
  for (const Remark& remark : OpenRemarksOf(report)) {
    commands += WorkflowCommand(remark.weight == Remark::Weight::kFailsGate ? "error" : "warning",
                                remark.location, Concat(remark.rule->id, ": ", remark.subject),
                                remark.FullText());
  }
  const std::string summary =
      Concat(Answer(report), '\n', Tally(report), '\n', Join(SummarySentences(report), "\n"));
  return commands +
         WorkflowCommand("notice", {}, Concat("compat-check: ", Verdict(report)), summary);
}

}  // namespace compat
