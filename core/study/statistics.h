#pragma once

#include "core/base/values.h"

namespace dynomap {

/// An estimated difference. Its variance is blank where nothing says how far off it is.
struct Offset {
    double value = blank;
    double variance = blank;
    double freedom = 0;

    /// For 95 %.
    [[nodiscard]] double halfWidth() const;
};

/// What Student's t exceeds in size with this chance; blank without freedom.
double studentLimit(double freedom, double chance = 0.05);

/// The weighted mean of independent offsets, with freedom by Welch and Satterthwaite.
Offset combinedOffset(const QList<Offset>& parts, const Values& weights);

/// Of the least-squares line.
Offset slopeOf(const Values& x, const Values& y);

/// One of `count` misses is too large for chance. `square` is its part of the sum of squares
/// `total`, which has this freedom.
bool isBeyondChance(double square, double total, double freedom, qsizetype count);

/// Enough for two digits of an uncertainty that starts with 1 or 2, and else for one.
int decimalsKnown(double value, double uncertainty);
/// The same, and more where rounding would hide whether the interval holds zero.
int decimalsOfChange(double change, double uncertainty);

} // namespace dynomap
