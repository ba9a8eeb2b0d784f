#pragma once

#include <string>
#include <string_view>

namespace compat::classpath {

// Says what a file with no zip directory is instead: "it is an HTML page, not a jar; ...".
std::string WhyNotAJar(std::string_view file);

}  // namespace compat::classpath
