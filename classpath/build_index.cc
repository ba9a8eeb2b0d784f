#include "classpath/build_index.h"

#include <utility>

namespace compat {
namespace {

template <typename Map, typename Key>
auto ListedUnder(const Map& map, Key key) {
  using Items = std::span<const typename Map::mapped_type::value_type>;
  const auto found = map.find(key);
  return found != map.end() ? Items(found->second) : Items();
}

}  // namespace

BuildIndex::BuildIndex(std::vector<const ReleaseInput*> modules) : modules_(std::move(modules)) {
  for (size_t place = 0; place < modules_.size(); ++place) {
    for (const ClassDef* cls : modules_[place]->LibraryClasses()) {
      Places& places = by_name_[cls->name];
      if (places.empty() && cls->name.IsPackageObject()) {
        package_objects_[cls->name.owner()].push_back(cls->name);
      }
      places.push_back(place);
    }
    for (const JvmClass* cls : modules_[place]->LibraryJvmClasses()) {
      by_binary_name_[cls->name].push_back(place);
    }
  }
}

std::span<const size_t> BuildIndex::Defining(FullName name) const {
  return ListedUnder(by_name_, name);
}

std::span<const size_t> BuildIndex::Defining(std::string_view binary_name) const {
  return ListedUnder(by_binary_name_, binary_name);
}

std::span<const FullName> BuildIndex::PackageObjects(FullName package) const {
  return ListedUnder(package_objects_, package);
}

}  // namespace compat
