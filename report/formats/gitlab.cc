#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "report/formats/formats.h"
#include "report/json_writer.h"
#include "report/remarks.h"

// GitLab's Code Quality report, which is a subset of the Code Climate format.

namespace compat {
namespace {

std::string_view GitlabSeverity(Remark::Weight weight) {
  if (weight == Remark::Weight::kFailsGate) return "critical";
  return weight == Remark::Weight::kWarning ? "minor" : "info";
}

}  // namespace

std::string RenderGitlab(const Report& report) {
  JsonWriter json;
  json.Objects(OpenRemarksOf(report), [&](const Remark& remark) {
    json.Key("type").String("issue");
    json.Key("check_name").String(remark.rule->id);
    json.Key("description").String(remark.headline);
    json.Key("categories").Array([&] { json.String("Compatibility"); });
    json.Key("severity").String(GitlabSeverity(remark.weight));
    json.Key("fingerprint").String(remark.fingerprint);
    json.Key("location").Object([&] {
      std::string_view path = FileOrRelease(remark, report);
      if (path.starts_with("./")) path.remove_prefix(2);  // GitLab does not match such a path.
      json.Key("path").String(path);
      json.Key("lines").Object(
          [&] { json.Key("begin").Number(std::max(remark.location.line, 1U)); });
    });
  });
  return std::move(json).Finish();
}

}  // namespace compat
