#include "report/formats/render.h"

#include "report/formats/formats.h"
#include "report/log_commands.h"

namespace compat {
namespace {

constexpr CommandSpellings kAsEntities = {.colon = "&#58;", .hash = "&#35;"};

}  // namespace

// Any of them may be printed into a job's log. Only `github` is meant to be obeyed there, and each
// of its lines is one command already.
std::string Render(const Report& report, Format format, Color color) {
  switch (format) {
    case Format::kJson: return WithoutLogCommands(RenderJson(report));
    case Format::kMarkdown: return WithoutLogCommands(RenderMarkdown(report));
    case Format::kHtml: return WithoutLogCommands(RenderHtml(report), kAsEntities);
    case Format::kSarif: return WithoutLogCommands(RenderSarif(report));
    case Format::kJunit: return WithoutLogCommands(RenderJunit(report), kAsEntities);
    case Format::kGithub: return RenderGithub(report);
    case Format::kGitlab: return WithoutLogCommands(RenderGitlab(report));
    case Format::kText: break;
  }
  return WithoutLogCommands(RenderText(report, color));
}

}  // namespace compat
