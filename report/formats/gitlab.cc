#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "report/formats/formats.h"
#include "report/json_writer.h"
#include "report/remarks.h"

// GitLab's Code Quality report, which is a subset of the Code Climate format.

namespace compat {

std::string RenderGitlab(const Report& report) {
  std::vector<Remark> remarks = RemarksOf(report);
  std::erase_if(remarks,
                [](const Remark& each) { return each.weight == Remark::Weight::kExempted; });

  JsonWriter json;
  json.Objects(remarks, [&](const Remark& remark) {
    json.Key("type").String("issue");
    json.Key("check_name").String(remark.id);
    json.Key("description").String(remark.headline);
    json.Key("categories").Array([&] { json.String("Compatibility"); });
    json.Key("severity").String(remark.weight == Remark::Weight::kFailsGate ? "critical" : "minor");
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
