#pragma once

#include "core/base/values.h"

namespace dynomap {

/// Of `rows`, which are in the order of time, those at which `values` leaps away and back within
/// three readings, by more than its noise and its slope explain, and by more than `leastLeap`.
Rows findSpikes(const Values& values, const Rows& rows, double leastLeap);

} // namespace dynomap
