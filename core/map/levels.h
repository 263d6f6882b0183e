#pragma once

#include "core/base/values.h"

namespace dynomap {

/// The least difference that a map can tell: a share of the value, or an amount.
struct MapResolution {
    double share = 0;
    double amount = 0;

    [[nodiscard]] double at(double value) const { return share * std::abs(value) + amount; }
};

// No two levels are closer than `resolution` at the lower of them.

Values evenLevels(Range range, int count = 12, MapResolution resolution = {});
/// 1, 2, 5, ... or sparser, over the positive values.
Values logarithmicLevels(Range range, MapResolution resolution = {});
/// Close together near the lowest value and ever wider above it, as BSFC needs.
Values levelsAboveBest(Range range, MapResolution resolution = {});
/// The same either side of zero, which is one of them.
Values symmetricLevels(double reach, double leastStep = 0);

} // namespace dynomap
