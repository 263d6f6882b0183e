#pragma once

#include "core/layout/raw_table.h"

namespace dynomap {

/// Where the same quantities stand side by side, once for each fuel, speed or run, stacks them into
/// one set of columns and a column of their labels. `titles` may name a quantity that the header
/// does not. False, and no change, for any other table.
bool stackSeries(RawTable& table, const QStringList& titles);

} // namespace dynomap
