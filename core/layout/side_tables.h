#pragma once

#include "core/layout/raw_table.h"

namespace dynomap {

/// Drops the empty columns without a name, and takes out of `table` what only stands beside it.
/// Returns those parts, with their headings and columns but without rows.
QList<RawTable> splitOffSides(RawTable& table, int firstRow, int endRow,
                              const std::function<bool(int column)>& mustStay);

} // namespace dynomap
