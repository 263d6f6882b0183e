#pragma once

#include "core/modes/full_load.h"

#include <optional>

namespace dynomap {

struct Pull {
    /// Why it does not count unless it is chosen.
    enum Doubt { None, PartThrottle, FarUnder };
    Rows rows; ///< In the order of time.
    Doubt doubt = None;
    bool counts = false;
};

/// What only a log of pulls is judged by.
struct PullRequest {
    Values time{};             ///< In s; empty where there is none.
    Values manifoldPressure{}; ///< Absolute, in Pa.
    std::optional<Rows> use{}; ///< Pull numbers, from 1; nothing leaves the choice to the readings.
    double smoothing = blank;  ///< In rpm; blank to take it from the noise.
    double inertia = blank;    ///< In kg·m².
};

/// The pulls of a log, and how they become one curve.
struct PullSet {
    QList<Pull> pulls;
    double smoothing = 0;
    double inertia = 0; ///< Zero where no correction is made.
    /// Per point, (T + J·dω/dt) / T. Empty without a correction.
    Values inertiaFactors;

    [[nodiscard]] QList<Pull> counted() const;
};

/// Decides which of `found` count. Pulls that the user's marks have emptied keep their number.
PullSet judgePulls(const QList<Rows>& found, const FullLoadEvidence& evidence,
                   const PullRequest& request);

/// One channel of a `PullSet` against speed, smoothed.
struct PullCurves {
    QList<Curve> each;     ///< Also of the pulls that do not count.
    Curve mean;            ///< Of those that count and reach the speed.
    Curve deviation;       ///< Their standard deviation, where there are two.
    bool isRagged = false; ///< At some speeds, the mean is not of all that count.
};

PullCurves curvesOfPulls(const PullSet& set, const Values& speed, const Values& values);
/// The full-load curve: the mean torque, with the samples nearest to each of its speeds.
QList<Mode> modesOfPulls(const PullSet& set, const Values& speed, const Values& torque);

} // namespace dynomap
