#pragma once

#include "core/formats/grid.h"

#include <optional>

namespace dynomap {

/// Where each row holds a time, a channel's name and its value, gives each channel a column.
/// Nothing for any other sheet.
std::optional<Grid> widenedLog(const Grid& grid);

} // namespace dynomap
