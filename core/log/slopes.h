#pragma once

#include "core/log/means.h"

namespace dynomap {

/// Takes `used` for the readings of a scale or a counter, and sets the value to how fast they
/// change. A refill, a reset or a held reading parts them into pieces, which share one slope.
void measureSlope(ChannelMean& result);

} // namespace dynomap
