#pragma once

#include <string>

#include "report/formats/render.h"
#include "report/report.h"

// One function, and one file, for each format.

namespace compat {

std::string RenderText(const Report& report, Color color);
std::string RenderJson(const Report& report);
std::string RenderMarkdown(const Report& report);
std::string RenderHtml(const Report& report);
std::string RenderSarif(const Report& report);
std::string RenderJunit(const Report& report);
std::string RenderGithub(const Report& report);
std::string RenderGitlab(const Report& report);

}  // namespace compat
