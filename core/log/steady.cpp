#include "core/log/steady.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/model/edits.h"
#include "core/modes/pulls.h"
#include "core/reduce/reduction.h"

#include <algorithm>

namespace dynomap {
namespace {

Values slice(const Values& values, Stretch stretch) {
    return values.mid(stretch.first, stretch.last - stretch.first + 1);
}

double noiseOf(const Values& values) {
    Values steps;
    for (int i = 1; i < values.size(); ++i)
        steps.append(values[i] - values[i - 1]);
    return robustSpread(steps) / std::sqrt(2.0);
}

double defaultTolerance(const Values& values, double share) {
    const Range range = rangeOf(values);
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    return roundToSignificant(std::clamp(4.5 * noiseOf(values), share * size, 4 * share * size), 2);
}

/// The ends of a stretch still hold the last of the ramp, and of the fuel meter's lag.
void trimEnds(const Values& values, Stretch& stretch) {
    const Values inside = slice(values, stretch);
    const double centre = median(inside);
    const double allowed = 2.5 * robustSpread(inside) + 1e-9 * std::abs(centre);
    const int most = (stretch.last - stretch.first) / 3;
    for (int cut = 0; cut < most && std::abs(values[stretch.first] - centre) > allowed; ++cut)
        ++stretch.first;
    for (int cut = 0; cut < most && std::abs(values[stretch.last] - centre) > allowed; ++cut)
        --stretch.last;
}

/// Extends a stretch from `first` while the samples stay near its mean; a lone spike does not end
/// it.
Stretch grow(const SteadyAnalysis& log, int first, const Column* mode) {
    Stretch stretch{first, first};
    double speed = log.speed[first];
    double torque = log.torque[first];
    int count = 1;
    for (int row = first + 1; row < log.time.size() && row <= stretch.last + 2; ++row) {
        if (isBlank(speed + torque) || (mode != nullptr && mode->texts[row] != mode->texts[first]))
            break;
        if (std::abs(log.speed[row] - speed) <= log.used.speedTolerance &&
            std::abs(log.torque[row] - torque) <= log.used.torqueTolerance) {
            ++count;
            speed += (log.speed[row] - speed) / count;
            torque += (log.torque[row] - torque) / count;
            stretch.last = row;
        }
    }
    return stretch;
}

double weightedMean(const Values& values, const Values& weights) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < values.size(); ++i) {
        if (!isBlank(values[i] * weights[i])) {
            sum += values[i] * weights[i];
            total += weights[i];
        }
    }
    return total > 0 ? sum / total : blank;
}

Column numberColumn(const QString& key, const QString& unit, const Values& values) {
    Column column{key, unit};
    column.values = values;
    column.resize(static_cast<int>(values.size()));
    return column;
}

} // namespace

SteadyAnalysis findSteadyStretches(const Session& log, const SteadyOptions& options) {
    const Reduction reduction(log);
    SteadyAnalysis found{
        timeOf(log), reduction.values("speed"), reduction.values("torque"), options, {}};
    if (countFilled(found.time) < 2 || countFilled(found.speed) < 2 ||
        countFilled(found.torque) < 2)
        throw Error(
            Text::tr("To find steady stretches, a log needs time, speed and torque or power."));
    if (isBlank(options.speedTolerance))
        found.used.speedTolerance = defaultTolerance(found.speed, 0.007);
    if (isBlank(options.torqueTolerance))
        found.used.torqueTolerance = defaultTolerance(found.torque, 0.015);
    const Values fuel = reduction.values("fuel_flow");
    const auto lastsLongEnough = [&](Stretch stretch) {
        return stretch.last >= stretch.first + 2 &&
               found.time[stretch.last] - found.time[stretch.first] >= options.minimumDuration;
    };
    for (int first = 0; first < log.rowCount();) {
        Stretch stretch = grow(found, first, log.column("mode"));
        first = stretch.last + 1;
        if (!lastsLongEnough(stretch) || found.speed[stretch.first] <= found.used.speedTolerance)
            continue; // Too short, or the engine is stopped.
        // A dilute sample must cover the whole mode.
        if (!log.has("dilute_flow")) {
            for (const Values& signal : {found.speed, found.torque, fuel})
                trimEnds(signal, stretch);
        }
        found.stretches.append(stretch);
    }
    return found;
}

Session averageStretches(const Session& log, const QList<Stretch>& stretches, const Values& time) {
    Rows firsts;
    Values durations;
    for (const Stretch stretch : stretches) {
        firsts.append(stretch.first);
        // Each sample stands for one interval.
        const double intervals = stretch.last - stretch.first;
        durations.append((time[stretch.last] - time[stretch.first]) * (intervals + 1) / intervals);
    }
    Session points = log.subset(firsts);
    const Column* flow = log.column("dilute_flow");
    for (int i = 0; i < log.columns.size(); ++i) {
        const Column& source = log.columns[i];
        const Channel* channel = findChannel(source.key);
        if (source.isText || source.key == "time" ||
            (channel != nullptr && channel->is(Channel::IsFlag)))
            continue;
        const bool isGas = speciesIds().contains(source.key);
        Values means;
        Values spreads;
        for (const Stretch stretch : stretches) {
            const Values inside = slice(source.values, stretch);
            means.append(isGas && flow != nullptr
                             ? weightedMean(inside, slice(flow->values, stretch))
                             : mean(inside));
            spreads.append(standardDeviation(inside));
        }
        points.columns[i].values = means;
        points.columns[i].decimals.fill(fullPrecision);
        if (isGas ||
            QStringList{"speed", "torque", "power", "fuel_flow", "air_flow"}.contains(source.key))
            points.columns.append(
                numberColumn(points.freeKey(source.key + "_sd"), source.unit, spreads));
    }
    for (const QString key : {"duration", "sample_time"}) {
        if (key == "duration" || flow != nullptr) {
            removeColumn(points, key);
            points.columns.append(numberColumn(key, "s", durations));
        }
    }
    return points;
}

bool markSweep(Session& log) {
    if (log.has("full_load") || log.rowCount() < 30 || !isTimeLog(log))
        return false;
    const Reduction reduction(log);
    const Rows pulls =
        findPulls(reduction.values("speed"), reduction.values("torque"), allRows(log.rowCount()));
    if (pulls.isEmpty() || reduction.layout().shape != Shape::FullLoad)
        return false;
    Column& marks = log.columnFor("full_load");
    marks.values.fill(0);
    marks.decimals.fill(0);
    for (const Mode& mode : reduction.layout().fullLoad) {
        for (const int row : mode.rows)
            marks.values[row] = 1;
    }
    // Whether an impossible sample belongs to the pull is left open.
    for (const int row : reduction.screening().setAside)
        marks.values[row] = blank;
    return true;
}

} // namespace dynomap
