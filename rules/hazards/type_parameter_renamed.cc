#include <algorithm>

#include "rules/catalog.h"
#include "rules/claims.h"
#include "support/text.h"

namespace compat {
namespace {

void TypeParameterHasOtherName(const ClassPair& c, Evidence& evidence) {
  if (c.before().language != Language::kScala3 || c.TypeParametersReshaped()) return;
  const auto [was, is] = std::ranges::mismatch(c.before().type_params, c.after().type_params, {},
                                               &Param::name, &Param::name);
  if (was == c.before().type_params.end() || Contains(was->name.text(), "$")) return;
  evidence.Add(
      {{}, {Use::kCall}, Concat("renamed its type parameter ", was->name, " to ", is->name)});
}

}  // namespace

const Rule kTypeParameterRenamed{
    .id = "type-parameter-renamed",
    .severity = Severity::kHazard,
    .summary = "A class's type parameter has another name.",
    .effect =
        "Source and compiled code keep working. But an inline method that a client has published "
        "can refer to the parameter by name, if it uses a wildcard such as `Box[?]`, and then "
        "stops compiling where it is called.",
    .remedy = "Keep the names of class type parameters; those of methods are free to change.",
    .example =
        {
            .before = "final class Box[A](val value: A) { def as[B]: Box[B] = ??? }",
            .after = "final class Box[Content](val value: Content) { def as[Other]: "
                     "Box[Other] = ??? }",
            .remedied = "final class Box[A](val value: A) { def as[Other]: Box[Other] = ??? }",
            .client = R"(val box: Box[?] = new Box(1)
box.value)",
        },
    .class_kept = TypeParameterHasOtherName,
};

}  // namespace compat
