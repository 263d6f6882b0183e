#pragma once

#include "core/modes/envelope.h"

namespace dynomap {

/// The samples that have both numbers, smoothed by a parabola fitted over `width` of x around each.
/// Unlike a moving average, that does not lower a peak. Where `width` holds too few samples, the
/// curve runs through them.
Curve smoothedCurve(const Values& x, const Values& y, double width);
/// The slope of the same parabolas; blank where there is none.
Curve smoothedSlope(const Values& x, const Values& y, double width);
/// Of `widths`, that at which each sample is best foretold by the others; the first where too few
/// samples tell.
double bestWidth(const Values& x, const Values& y, const Values& widths);

} // namespace dynomap
