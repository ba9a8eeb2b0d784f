#pragma once

#include <string>
#include <string_view>

namespace compat::classpath {

inline constexpr std::string_view kManifestPath = "META-INF/MANIFEST.MF";

// The value of an attribute in a manifest's main section; empty if there is none.
std::string ManifestAttribute(std::string_view manifest, std::string_view name);

// Why the JVM cannot parse the manifest, and so loads no class of its jar; empty if it can.
std::string ManifestFault(std::string_view manifest);

}  // namespace compat::classpath
