#pragma once

#include "tests/cell/log_channels.h"

namespace dynomap::cell {

/// Perhaps adds refills, dropouts and spikes, and returns a line about each. A channel gets at
/// most one in a step, clear of the step's ends, so that its true value can still be had.
QStringList plantLogFaults(TimeLog& log, const LogPlan& plan, Dice& dice);

} // namespace dynomap::cell
