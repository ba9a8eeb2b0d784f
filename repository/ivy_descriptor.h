#pragma once

#include <pugixml.hpp>

#include "repository/pom.h"

namespace compat::repository {

// The POM that says the same as an <ivy-module>.
Pom ReadIvyModule(pugi::xml_node module);

}  // namespace compat::repository
