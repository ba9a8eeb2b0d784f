#pragma once

#include <pugixml.hpp>
#include <vector>

namespace compat::repository {

// The profiles of a POM that Maven would turn on by itself, on this machine and with this JDK.
// A `java_release` of 0 stands for a recent one.
std::vector<pugi::xml_node> ActiveProfiles(pugi::xml_node project, unsigned java_release);

}  // namespace compat::repository
