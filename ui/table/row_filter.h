#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

/// The rows that meet every term of a filter such as "speed = 2000 and torque > 100 and pre".
/// A comparison is in display units; any other term is looked for in the text columns.
Rows filterRows(const Reduction& reduction, const DisplayUnits& units, const QString& filter);

/// Blanks go last either way. Text that is a number sorts as one.
void sortRows(const Reduction& reduction, const QString& ref, Qt::SortOrder order, Rows& rows);

} // namespace dynomap
