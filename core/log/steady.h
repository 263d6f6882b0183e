#pragma once

#include "core/model/clock.h"

namespace dynomap {

/// Blank tolerances are found from the log's own noise.
struct SteadyOptions {
    double speedTolerance = blank;  ///< rpm
    double torqueTolerance = blank; ///< Nm
    double minimumDuration = 5;     ///< s
};

struct Stretch {
    int first = 0;
    int last = 0;
};

struct SteadyAnalysis {
    Values time; ///< In s.
    Values speed;
    Values torque;
    SteadyOptions used;
    QList<Stretch> stretches;
};

/// Throws where the log has no time, or no speed and load.
SteadyAnalysis findSteadyStretches(const Session& log, const SteadyOptions& options);

/// A point per stretch, with its duration and standard deviations. Where the log has a dilute
/// flow, concentrations are weighted by it and the dilute volume is its integral.
Session averageStretches(const Session& log, const QList<Stretch>& stretches, const Values& time);

/// Marks the pull of a full-load sweep as `full_load`. False, and no change, for any other session.
bool markSweep(Session& log);

} // namespace dynomap
