#pragma once

#include "core/model/trace.h"

namespace dynomap {

struct SteadyOptions {
    // Blank tolerances follow the level and the log's own noise.
    double speedTolerance = blank;  ///< rpm
    double torqueTolerance = blank; ///< Nm
    double minimumDuration = 5;     ///< s
    double lastSeconds = 0;         ///< Above zero, only so much of each step's end counts.
    QMap<QString, double> delays{}; ///< In s, by channel.
};

struct Steps {
    QList<Stretch> stretches;
    SteadyOptions used; ///< With the tolerances at the highest speed and load.
};

/// Finds where all that the operator sets stays the same. `breaks` are further times at which a
/// step ends. The trace has speed and a load.
Steps findSteps(const LogTrace& trace, const Values& breaks, const SteadyOptions& options);

/// The operator sets it, and it answers at once.
bool isSetDirectly(const QString& key);

} // namespace dynomap
