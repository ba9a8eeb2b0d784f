#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "report/cause_groups.h"
#include "report/summary.h"
#include "report/wording.h"
#include "support/text.h"

// The first thing that a maintainer asks: does code that is out there keep working? Nothing is said
// to keep working unless its level was checked, and any exception is named.

namespace compat {
namespace {

std::string Changes(size_t count) { return Counted(count, "change", "changes"); }

bool IsBackward(const ReportedFinding& reported) {
  return reported.direction == Direction::kBackward;
}

template <typename Items, typename Matches>
size_t CountOf(const Items& items, Matches matches) {
  return static_cast<size_t>(std::ranges::count_if(items, matches));
}

// `, apart from 2 unlikely breaks and 1 exempted change`, or nothing.
std::string Exceptions(const Report& report, Levels levels) {
  const auto is_at = [&](const ReportedFinding& each) {
    return IsBackward(each) && !each.finding.IsHazard() && each.finding.levels.HasAny(levels);
  };
  const size_t unlikely = CountOf(report.unlikely, is_at) + CountOf(report.breaks, is_at);
  const size_t exempted =
      CountOf(report.exempted, [&](const auto& each) { return is_at(each.reported); });
  std::vector<std::string> parts;
  if (unlikely > 0) parts.push_back(Counted(unlikely, "unlikely break", "unlikely breaks"));
  if (exempted > 0) parts.push_back(Counted(exempted, "exempted change", "exempted changes"));
  return parts.empty() ? "" : ", apart from " + Join(parts, " and ");
}

std::string OnCompiledCode(const Report& report, size_t breaking) {
  if (breaking > 0) return Changes(breaking) + " can break compiled code.";
  if (!report.checked.Has(Level::kBinary)) return "Compiled code was not checked.";
  return Concat("Compiled code keeps working", Exceptions(report, {Level::kBinary}), '.');
}

std::string OnRecompilation(const Report& report, size_t breaking_compiled_code) {
  constexpr Levels kAtCompileTime = {Level::kTasty, Level::kSource};
  const auto count = [&](Levels levels, bool also_when_compiled) {
    return CountOf(report.breaks, [&](const ReportedFinding& each) {
      return IsBackward(each) && TellingLevels(each.finding).HasAny(levels) &&
             HitsCompiledCode(HarmOf(each)) == also_when_compiled;
    });
  };
  const bool hits_source = count({Level::kSource}, false) + count({Level::kSource}, true) > 0;
  const std::string_view what = hits_source ? "recompilation." : "clients' inline code.";
  if (const size_t only = count(kAtCompileTime, false); only > 0) {
    return Concat(breaking_compiled_code > 0 ? Concat(only, " more") : Changes(only), " can break ",
                  what);
  }
  if (const size_t both = count(kAtCompileTime, true); both > 0) {
    const std::string_view all = both == 1 ? "It" : "They";
    return Concat(both < breaking_compiled_code ? Concat(both, " of them") : all,
                  " can also break ", what);
  }
  if (!report.checked.Has(Level::kSource)) return "Recompilation was not checked.";
  return Concat("Source code keeps compiling", Exceptions(report, kAtCompileTime), '.');
}

std::string OnBothDirections(const Report& report) {
  std::vector<std::string> sentences;
  if (report.checks_backward) {
    const size_t compiled = CountOf(report.breaks, [](const ReportedFinding& each) {
      return IsBackward(each) && HitsCompiledCode(HarmOf(each));
    });
    sentences = {OnCompiledCode(report, compiled), OnRecompilation(report, compiled)};
  }
  if (const size_t forward = report.breaks.size() - CountOf(report.breaks, IsBackward);
      forward > 0) {
    sentences.push_back(
        Changes(forward) +
        " can break code that is built against the new release and used with the old.");
  } else if (!report.checks_backward) {
    sentences.emplace_back(
        "Nothing breaks code that is built against the new release and used with the old.");
  }
  return Join(sentences, " ");
}

}  // namespace

std::string Answer(const Report& report) {
  if (report.question == Question::kLinks) {
    if (report.breaks.empty()) return "No reference that its code can reach fails to link.";
    return Concat("Its code can reach ", Counted(report.breaks.size(), "link error", "link errors"),
                  " on this class path.");
  }
  std::string answer = OnBothDirections(report);
  if (!report.clients.empty()) answer = Concat("For ", FirstFew(report.clients), ": ", answer);
  if (const size_t count = report.unaffected.size(); count > 0) {
    Append(answer, ' ', Counted(count, "other break hits", "other breaks hit"),
           " only other clients.");
  }
  const size_t unconfirmed =
      CountOf(report.breaks, [](const auto& each) { return !each.finding.confirmed(); });
  if (unconfirmed > 0)
    Append(answer, ' ', Counted(unconfirmed, "finding is", "findings are"), " unconfirmed.");
  return answer;
}

}  // namespace compat
