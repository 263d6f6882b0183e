#pragma once

#include "core/base/values.h"

namespace dynomap {

struct FoundPulls {
    QList<Rows> pulls; ///< In the order of time, each with the spikes that fall into it.
    Rows speedSpikes;
    Rows torqueSpikes;

    [[nodiscard]] Rows allRows() const;
};

/// Of `rows`, which are in the order of time, those in which the engine sweeps through its speeds
/// under load, without the run-up and the lift-off. Empty where the log is anything but such pulls.
/// Without a time, sweeps of different height are the loads of a map, and no pulls.
FoundPulls findPulls(const Values& speed, const Values& torque, const Rows& rows, bool isTimed);

} // namespace dynomap
