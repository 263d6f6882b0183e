#pragma once

#include "core/figure/catalogue.h"

namespace dynomap {

// The options `x_unit`, `y_unit` and `levels_unit` say what a tuned range or the levels were given
// in. Without them, the numbers are in whatever unit the figure shows.

/// `spec` with the range of "x" or "y" in the unit of `axis`. A range of another quantity is
/// dropped.
FigureSpec withRangeFor(FigureSpec spec, const QString& prefix, const Axis& axis);

/// `spec` with its ranges and levels in the units of `figure`, and with those units named.
FigureSpec inUnitsOf(FigureSpec spec, const Figure& figure);

} // namespace dynomap
