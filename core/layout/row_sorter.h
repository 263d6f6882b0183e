#pragma once

#include "core/layout/finders.h"

namespace dynomap {

/// Tells the points under a header from everything else that stands there, from `firstRow` up to
/// `endRow`. Fills the table's rows and claims every cell. Returns where the table ends: at
/// `endRow`, or at the header of a different one.
int sortRows(RawTable& table, int firstRow, int endRow, const LayoutChoices& choices,
             Discovery& discovery);

} // namespace dynomap
