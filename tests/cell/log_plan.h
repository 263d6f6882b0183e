#pragma once

#include "tests/cell/engine.h"

#include <QStringList>

namespace dynomap::cell {

/// One setting of the operator's, held from `start` to `end`, in seconds. Its ramp comes before.
struct HeldStep {
    double start = 0;
    double end = 0;
    Truth settled{};
};

/// What the operator does while the logger runs.
struct LogPlan {
    enum Stepping { SpeedAndLoad, SmallLoads, Spark, Lambda, RepeatedPoints };
    enum Ramp { Linear, FirstOrder, Overshoot };

    Engine engine{};
    Stepping stepping = SpeedAndLoad;
    Ramp ramp = Linear;
    double standstill = 0; ///< Seconds before the first ramp.
    QList<HeldStep> steps{};

    [[nodiscard]] double peakTorque() const;
    /// The channel that is stepped at one speed and load, if any.
    [[nodiscard]] QString sweptChannel() const;
    /// What an instrument without lag or noise would read at these times, which must rise.
    [[nodiscard]] QList<double> course(const QString& channel, const QList<double>& times) const;
    [[nodiscard]] QStringList traits() const;
};

LogPlan randomLogPlan(Dice& dice);

} // namespace dynomap::cell
