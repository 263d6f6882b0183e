#pragma once

#include "core/model/session.h"

namespace dynomap {

/// The numeric columns of a log, each at its own times. `clocks` are the keys of the columns that
/// time the ones after them; without any, all follow the session's time. No channels without a
/// time.
LogTrace traceOf(const Session& log, const QStringList& clocks = {});

/// The log's time from its start, run on where the clock was reset.
Values elapsedTime(const Session& log);

/// Leaves out the blank samples, and puts the rest in order.
TraceChannel timedChannel(const Column& column, const Values& times);
/// By straight lines; blank outside the channel's times and within its gaps.
Values valuesAt(const TraceChannel& channel, const Values& times);

/// A word, given at its `own` time, holds until the next one.
QStringList textsAt(const Values& own, const QStringList& texts, const Values& times);

/// Speed and load are never in the same row.
bool isStaggered(const Session& log);
/// A row for each sample of speed, with the other channels interpolated there.
Session onOneClock(const Session& log, const LogTrace& trace, const QStringList& clocks);

/// The first that the log has of torque, power and their like; null for none.
const TraceChannel* loadOf(const LogTrace& trace);

} // namespace dynomap
