#pragma once

#include "core/formats/grid.h"

namespace dynomap {

/// Splits whole lines into the columns that runs of spaces set apart.
Grid readAligned(const Grid& lines);

/// How much the lines look like such columns, on the scale that delimiters are scored on.
double alignedScore(const Grid& lines);

} // namespace dynomap
