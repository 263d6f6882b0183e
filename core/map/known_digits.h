#pragma once

#include <QString>

namespace dynomap {

/// The decimals of `value` that its half-width supports: down to the half-width's first digit, or
/// its second up to 24. Negative for tens and so on. Five significant digits at most.
int knownDecimals(double value, double halfWidth);
/// Rounded to `knownDecimals`; to four digits where the half-width is blank or zero.
QString showKnown(double value, double halfWidth);
/// As `showKnown`, with the half-width: "292 ± 14".
QString showWithHalfWidth(double value, double halfWidth);

} // namespace dynomap
