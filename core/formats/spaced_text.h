#pragma once

#include "core/formats/grid.h"

#include <optional>

namespace dynomap {

/// Splits lines whose cells are two or more spaces apart, so that a cell may hold single spaces.
/// Nothing where the lines are not like that.
std::optional<Grid> readWidelySpaced(const Grid& lines);

} // namespace dynomap
