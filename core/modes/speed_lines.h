#pragma once

#include "core/base/values.h"

namespace dynomap {

/// One operating point and its repeats. Speeds are in rpm and torques in Nm throughout.
struct Mode {
    double speed = 0;
    double torque = 0;
    Rows rows;
};

struct SpeedLine {
    double speed = 0; ///< The mean.
    Range speeds;
    Range torques;
    QList<Mode> modes; ///< By rising torque.

    /// The speed that was probably set: the roundest number within the jitter.
    [[nodiscard]] double nominalSpeed() const;
};

struct SpeedLines {
    QList<SpeedLine> lines; ///< By rising speed.
    /// The speeds form no groups, as in a sweep or a space-filling design. The lines are then
    /// equal slices of the speed range.
    bool scattered = false;

    [[nodiscard]] QList<Mode> modes() const;
};

/// Groups those of `rows` that have both a speed and a torque.
SpeedLines groupSpeedLines(const Values& speed, const Values& torque, const Rows& rows);

SpeedLines asOneSpeedLine(const Values& speed, const Values& torque, const Rows& rows);

/// No load, at a speed below all that carry one: a map only reaches it by extrapolation.
bool isIdleAmong(const Mode& mode, const QList<Mode>& all);

} // namespace dynomap
