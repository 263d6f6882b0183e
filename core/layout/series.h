#pragma once

#include "core/layout/raw_table.h"

namespace dynomap {

/// Where the same quantities stand side by side, once for each fuel, speed or run, stacks them into
/// one set of columns and a column of their labels. `titles` may name a quantity that the header
/// does not. False, and no change, for any other table.
bool stackSeries(RawTable& table, const QStringList& titles);

/// The same for columns of torque or power that are each an engine or a variant, where `isWanted`,
/// or by default where their names leave no doubt.
bool stackCurves(RawTable& table, std::optional<bool> isWanted);
/// Of the column that `stackCurves` adds.
QString curveColumnName();

} // namespace dynomap
