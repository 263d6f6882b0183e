#pragma once

#include "core/log/steps.h"
#include "core/model/clock.h"

namespace dynomap {

/// A log, ready to be averaged.
struct TimeLog {
    Session rows;
    LogTrace trace;
};

/// Throws where the log has no time, or no speed and load.
Steps findSteadyStretches(const TimeLog& log, const SteadyOptions& options);

/// A point per stretch, with its duration and standard deviations; it keeps the trace. Where the
/// log has a dilute flow, concentrations are weighted by it and the dilute volume is its integral.
/// Throws for a delay of a channel that the log lacks.
Session averageStretches(const TimeLog& log, const Steps& steps, QStringList& warnings);

/// Averages a point again, over other times. Throws where it has no stretch, or they hold no
/// samples.
void moveStretch(Session& session, int row, double start, double end);

} // namespace dynomap
