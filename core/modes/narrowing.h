#pragma once

#include "core/modes/layout.h"

namespace dynomap {

/// `layout` with only `rows`, which rise, and with their `envelope`. No other point becomes full
/// load, and the shape stays.
Layout narrowedLayout(Layout layout, const Envelope& envelope, const Values& speed,
                      const Values& torque, const Rows& rows);

/// `together` is the layout of all the levels' points. Its shape becomes that of the largest level,
/// and its modes and full-load points those of the levels, so that none holds two levels.
Layout layoutOverLevels(Layout together, const QList<Layout>& levels);

} // namespace dynomap
