#pragma once

#include "core/figure/catalogue.h"

namespace dynomap {

// The options `x_unit`, `y_unit`, ... and `levels_unit` say what a tuned range, a note's place, a
// limit or the levels were given in. Without them, the numbers are in whatever unit the figure
// shows.

QString unitOfAxis(const Axis& axis);
/// The user's label with the unit: in place of "{unit}", or else in brackets at the end. A unit
/// that was typed there gives way, since it would not stay true.
QString labelInUnit(QString label, const QString& unit);

/// `spec` with the range, notes and limits of the axis named `prefix` in the unit of `axis`. Those
/// of another quantity are dropped, and its label with them.
FigureSpec withRangeFor(FigureSpec spec, const QString& prefix, const Axis& axis);
FigureSpec withLevelsFor(FigureSpec spec, const Bands& bands);

/// `spec` with its ranges and levels in the units of `figure`, and with those units named.
FigureSpec inUnitsOf(FigureSpec spec, const Figure& figure);

} // namespace dynomap
