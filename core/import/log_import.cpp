#include "core/import/log_import.h"

#include "core/base/text.h"
#include "core/log/clocks.h"
#include "core/log/samples.h"
#include "core/log/sweep.h"

namespace dynomap {
namespace {

Steps stepsOf(const SteadyOptions& options, Import& result) {
    Steps found;
    try {
        found = findSteadyStretches(result.log(), options);
    } catch (const Error& error) {
        throw Obstructed(Obstacle::NotALog, error.message());
    }
    result.steadyUsed = found.used;
    if (found.stretches.isEmpty())
        throw Obstructed(Obstacle::NoStretch,
                         Text::tr("The log has no stretch of %1 s within %2 rpm and %3 Nm.")
                             .arg(plainNumber(found.used.minimumDuration),
                                  plainNumber(found.used.speedTolerance),
                                  plainNumber(found.used.torqueTolerance)));
    return found;
}

/// Most of the time under load is spent in steady stretches.
bool isStepped(const TimeLog& log) {
    const TraceChannel* load = loadOf(log.trace);
    if (load == nullptr || log.trace.channel("speed") == nullptr ||
        isBlank(intervalOf(log.trace.channel("speed")->times)))
        return false;
    const double least = 0.1 * quantile(load->values, 0.98);
    const auto countLoaded = [&](const Values& values) {
        return std::ranges::count_if(values, [&](double value) { return value > least; });
    };
    qsizetype steady = 0;
    for (const Stretch& stretch : findSteadyStretches(log, {}).stretches)
        steady += countLoaded(Samples::of(*load, stretch.start, stretch.end).values);
    return 2 * steady > countLoaded(load->values);
}

/// The ramps between steps can pass for pulls.
bool takeAsSweep(Import& result) {
    Session marked = result.session;
    QStringList warnings;
    if (!markSweep(marked, warnings) || isStepped(result.log()))
        return false;
    result.session = marked;
    result.warnings += warnings;
    return true;
}

QStringList clocksOf(const Import& result) {
    QStringList keys;
    for (const ColumnChoice& choice : result.columns) {
        const auto column =
            std::ranges::find(result.session.columns, choice.header, &Column::header);
        if (choice.isClock && column != result.session.columns.end())
            keys.append(column->key);
    }
    return keys;
}

} // namespace

TimeLog Import::log() const {
    return {session, trace ? *trace : traceOf(session)};
}

void finishLog(const ImportOptions& options, const std::optional<LogTrace>& own, Import& result) {
    result.trace = own;
    if (const QStringList clocks = clocksOf(result);
        !own && (!clocks.isEmpty() || isStaggered(result.session))) {
        result.trace = traceOf(result.session, clocks);
        result.session = onOneClock(result.session, *result.trace, clocks);
    }
    const auto differs = [&](const TraceChannel& channel) {
        return !areEqual(channel.times, result.trace->channels[0].times);
    };
    if (result.trace && !options.steady && std::ranges::any_of(result.trace->channels, differs))
        result.warnings.append(Text::tr("The channels have times of their own. A row is a sample "
                                        "of speed, and the others are interpolated there."));
    if (takeAsSweep(result)) {
        result.summary +=
            ' ' + Text::tr("This is a full-load sweep; its pull is the full-load curve.");
    } else if (options.steady) {
        result.trace = result.log().trace;
        const Steps found = stepsOf(*options.steady, result);
        result.warnings.append(Text::tr("Steady stretches: %1.").arg(found.stretches.size()));
        result.session = averageStretches(result.log(), found, result.warnings);
    } else {
        result.isLog = isTimeLog(result.session);
    }
}

} // namespace dynomap
