#include "tasty/trees/known_types.h"

#include <string_view>

#include "apimodel/type_builders.h"

namespace compat::tasty {

const KnownTypes& Known() {
  static const KnownTypes types = [] {
    const auto named = [](std::string_view dotted) { return ClassRef(FullName::OfClass(dotted)); };
    return KnownTypes{
        .and_alias = named("scala.&"),
        .or_alias = named("scala.|"),
        .repeated_param = named("scala.<repeated>"),
        .seq = named("scala.collection.immutable.Seq"),
        .repeated = named("scala.annotation.internal.Repeated"),
        .inline_param = named("scala.annotation.internal.InlineParam"),
        .erased_param = named("scala.annotation.internal.ErasedParam"),
        .child = named("scala.annotation.internal.Child"),
        .source_file = named("scala.annotation.internal.SourceFile"),
        .body = named("scala.annotation.internal.Body"),
        .target_name = named("scala.annotation.targetName"),
        .deprecated_name = named("scala.deprecatedName"),
        .static_annotation = named("scala.annotation.static"),
        .constructor = Name("<init>"),
        .wildcard = Name("_"),
        .compiletime = FullName::OfPackage("scala.compiletime"),
        .quoted = FullName::OfPackage("scala.quoted"),
    };
  }();
  return types;
}

}  // namespace compat::tasty
