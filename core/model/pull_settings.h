#pragma once

#include "core/base/values.h"

#include <QString>
#include <optional>

namespace dynomap {

/// The numbers in a value of `pulls.use`: "1,3", "2-4" or "all". Nothing for any other text.
std::optional<Rows> pullsNamed(const QString& text);
/// In kg·m², which is also what no unit means. Blank for a unit of anything else.
double inertiaPerUnit(const QString& spelling);

} // namespace dynomap
