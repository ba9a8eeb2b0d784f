#include "report/formats/render.h"

#include "report/formats/formats.h"

namespace compat {

std::string Render(const Report& report, Format format, Color color) {
  switch (format) {
    case Format::kJson: return RenderJson(report);
    case Format::kMarkdown: return RenderMarkdown(report);
    case Format::kHtml: return RenderHtml(report);
    case Format::kSarif: return RenderSarif(report);
    case Format::kJunit: return RenderJunit(report);
    case Format::kGithub: return RenderGithub(report);
    case Format::kGitlab: return RenderGitlab(report);
    case Format::kText: break;
  }
  return RenderText(report, color);
}

}  // namespace compat
