#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

/// Blanks go last either way. Text that is a number sorts as one.
void sortRows(const Reduction& reduction, const QString& ref, Qt::SortOrder order, Rows& rows);

} // namespace dynomap
