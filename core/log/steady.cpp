#include "core/log/steady.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/log/clocks.h"
#include "core/log/means.h"
#include "core/model/edits.h"
#include "core/names/vocabulary.h"

namespace dynomap {
namespace {

/// Where a step's number or the fuel's name changes. A column that counts the rows marks none.
Values breaksIn(const Session& log) {
    const Values time = elapsedTime(log);
    Values breaks;
    for (const QString key : {"mode", "point", "fuel_name", "sample_location"}) {
        Values own;
        QString last;
        int filled = 0;
        for (int row = 0; log.has(key) && row < log.rowCount(); ++row) {
            const QString& text = log.column(key)->texts[row];
            if (text.isEmpty() || isBlank(time[row]))
                continue;
            ++filled;
            if (text != std::exchange(last, text) && filled > 1)
                own.append(time[row]);
        }
        if (2 * own.size() < filled || filled * 3 < log.rowCount())
            breaks += own;
    }
    std::ranges::sort(breaks);
    return breaks;
}

/// A mass or a volume of fuel that runs one way through the log gives the flow, where no meter
/// does.
void adoptTotals(LogTrace& trace, QStringList& warnings) {
    if (trace.channel("fuel_flow") != nullptr || trace.channel("fuel_volume_flow") != nullptr ||
        trace.channel("fuel_time") != nullptr)
        return;
    for (TraceChannel& channel : trace.channels) {
        const Unit* unit = findUnit(channel.unit);
        const Meaning meaning = Vocabulary::instance().meaningOf(channel.header);
        // In an engine's log, a mass that runs down or up is fuel unless it is named otherwise.
        const bool isFuel =
            meaning.concepts.contains("fuel") || channel.key == "fuel_volume" ||
            (findChannel(channel.key) == nullptr && unit != nullptr &&
             unit->quantity == Quantity::Mass && !meaning.isSomethingElse &&
             QSet<QString>{"mass", "weight", "consumption", "quantity"}.contains(meaning.concepts));
        if (unit == nullptr || !isFuel ||
            (unit->quantity != Quantity::Mass && unit->quantity != Quantity::Volume))
            continue;
        const Values coarse = thinned(channel.values, 40);
        int rises = 0;
        int falls = 0;
        for (int i = 1; i < coarse.size(); ++i) {
            rises += coarse[i] > coarse[i - 1] ? 1 : 0;
            falls += coarse[i] < coarse[i - 1] ? 1 : 0;
        }
        if (std::max(rises, falls) < std::max(5, 2 * std::min(rises, falls)))
            continue;
        channel.key = unit->quantity == Quantity::Mass ? "fuel_flow" : "fuel_volume_flow";
        channel.unit = unit->name;
        channel.isTotal = true;
        warnings.append(Text::tr("The fuel rate is the slope of \"%1\".").arg(channel.header));
        return;
    }
}

double weightedMean(const Samples& samples, const TraceChannel& weights) {
    const Values at = valuesAt(weights, samples.times);
    double sum = 0;
    double total = 0;
    for (int i = 0; i < samples.size(); ++i) {
        sum += isBlank(at[i]) ? 0 : samples.values[i] * at[i];
        total += isBlank(at[i]) ? 0 : at[i];
    }
    return total > 0 ? sum / total : blank;
}

QString remarkOn(const ChannelMean& found, const Stretch& stretch, const TraceChannel& channel) {
    QStringList parts;
    if (found.used.size() > 0 &&
        (channel.isTotal || channel.delay != 0 ||
         found.used.times[0] > stretch.start + 0.1 * (stretch.end - stretch.start)))
        parts.append(
            (channel.isTotal ? Text::tr("The slope from %1 to %2 s.")
                             : Text::tr("Only the samples from %1 to %2 s count."))
                .arg(showFixed(found.used.times[0], 1), showFixed(found.used.times.last(), 1)));
    if (found.spikes + found.dropouts > 0)
        parts.append(Text::tr("Left out as spikes: %1; as dropouts: %2.")
                         .arg(found.spikes)
                         .arg(found.dropouts));
    return parts.join(' ');
}

void setNumber(Session& session, const QString& key, int row, double value) {
    if (!session.has(key))
        return;
    Column& column = session.columnFor(key);
    column.values[row] = value;
    column.decimals[row] = fullPrecision;
    column.corrections.remove(session.points.at(row).id);
    column.unreadable.remove(session.points.at(row).id);
}

/// Returns how many samples of each channel were left out.
Rows averagePoint(Session& session, int row) {
    Stretch& stretch = session.stretches[session.points.at(row).id];
    const LogTrace& trace = session.traces.at(stretch.trace);
    const TraceChannel* flow = trace.channel("dilute_flow");
    stretch.remarks.clear();
    stretch.doubts.clear();
    Rows leftOut;
    for (const TraceChannel& channel : trace.channels) {
        ChannelMean found = meanOver(trace, channel, stretch);
        leftOut.append(found.spikes + found.dropouts);
        const Column* column = session.column(channel.key);
        if (column == nullptr || column->isText)
            continue;
        if (flow != nullptr && speciesIds().contains(channel.key))
            found.value = weightedMean(found.used, *flow);
        const Unit* from = findUnit(channel.unit);
        const Unit* to = findUnit(column->unit);
        if (from != nullptr && to != nullptr && (channel.isTotal || from != to))
            found.value = to->fromBase(from->toBase(found.value));
        if (const Column* spread = session.column(channel.key + "_sd");
            spread != nullptr && spread->unit == channel.unit)
            setNumber(session, spread->key, row, found.deviation);
        setNumber(session, channel.key, row, found.value);
        if (const QString remark = remarkOn(found, stretch, channel); !remark.isEmpty())
            stretch.remarks.insert(channel.key, remark);
        if (!found.doubt.isEmpty() && findChannel(channel.key) != nullptr)
            stretch.doubts.insert(channel.key, found.doubt);
    }
    // Each sample stands for one interval.
    const Values times = Samples::of(*trace.channel("speed"), stretch.start, stretch.end).times;
    const auto count = static_cast<double>(times.size());
    const double duration = (times.last() - times.first()) * count / (count - 1);
    setNumber(session, "duration", row, duration);
    if (flow != nullptr)
        setNumber(session, "sample_time", row, duration);
    return leftOut;
}

/// With the origin and the time of each stretch's first row, and the words of its middle.
Session rowsOfSteps(const Session& log, const QList<Stretch>& stretches) {
    const Values time = elapsedTime(log);
    const auto rowAt = [&](double wanted, int from) {
        while (from + 1 < log.rowCount() && !(time[from] >= wanted - 1e-6))
            ++from;
        return from;
    };
    Rows firsts;
    Rows middles;
    for (const Stretch& stretch : stretches) {
        firsts.append(rowAt(stretch.start, firsts.value(firsts.size() - 1)));
        middles.append(rowAt((stretch.start + stretch.end) / 2, firsts.last()));
    }
    Session points = log.subset(firsts);
    for (int i = 0; i < log.columns.size(); ++i) {
        const Column& column = log.columns[i];
        for (int point = 0; point < middles.size() && column.isText && column.key != "time" &&
                            column.key != "date";
             ++point) {
            int row = middles[point];
            while (row > (column.key == "note" ? firsts[point] : 0) && column.texts[row].isEmpty())
                --row;
            points.columns[i].texts[point] = column.texts[row];
        }
    }
    return points;
}

void addColumns(const TimeLog& log, const LogTrace& trace, Session& points) {
    const auto add = [&](const QString& key, const QString& unit, const QString& header = {}) {
        removeColumn(points, key);
        points.columns.append({key, unit, false, header});
        points.columns.last().resize(points.rowCount());
    };
    for (int i = 0; i < trace.channels.size(); ++i) {
        const TraceChannel& channel = trace.channels[i];
        if (channel.isTotal) {
            removeColumn(points, log.trace.channels[i].key);
            add(channel.key, findChannel(channel.key)->metricUnit, channel.header);
        } else if (speciesIds().contains(channel.key) ||
                   QStringList{"speed", "torque", "power", "fuel_flow", "air_flow"}.contains(
                       channel.key)) {
            add(points.freeKey(channel.key + "_sd"), channel.unit);
        }
    }
    add("duration", "s");
    if (trace.channel("dilute_flow") != nullptr)
        add("sample_time", "s");
}

} // namespace

Steps findSteadyStretches(const TimeLog& log, const SteadyOptions& options) {
    const TraceChannel* speed = log.trace.channel("speed");
    if (speed == nullptr || loadOf(log.trace) == nullptr || isBlank(intervalOf(speed->times)))
        throw Error(
            Text::tr("To find steady stretches, a log needs time, speed and torque or power."));
    Steps steps = findSteps(log.trace, breaksIn(log.rows), options);
    steps.stretches.removeIf(
        [&](const Stretch& each) { return Samples::of(*speed, each.start, each.end).size() < 2; });
    return steps;
}

Session averageStretches(const TimeLog& log, const Steps& steps, QStringList& warnings) {
    LogTrace trace = log.trace;
    trace.lastSeconds = steps.used.lastSeconds;
    adoptTotals(trace, warnings);
    for (const QString& key : steps.used.delays.keys()) {
        const auto found = std::ranges::find_if(trace.channels, [&](const TraceChannel& each) {
            return each.key == key || each.header == key;
        });
        if (found == trace.channels.end())
            throw Error(Text::tr("The log has no channel \"%1\" to delay.").arg(key));
        found->delay = steps.used.delays[key];
    }
    Session points = rowsOfSteps(log.rows, steps.stretches);
    addColumns(log, trace, points);
    points.traces = {trace};
    QList<QStringList> faulty(trace.channels.size());
    QList<QStringList> unsettled(trace.channels.size());
    Rows leftOut(trace.channels.size());
    for (int row = 0; row < points.rowCount(); ++row) {
        Progress::report(static_cast<double>(row) / points.rowCount());
        points.points[row].id = row;
        points.stretches.insert(row, steps.stretches[row]);
        const Rows counts = averagePoint(points, row);
        for (int i = 0; i < counts.size(); ++i) {
            leftOut[i] += counts[i];
            if (counts[i] > 0)
                faulty[i].append(points.pointName(row));
            if (points.stretches[row].doubts.contains(trace.channels[i].key))
                unsettled[i].append(points.pointName(row));
        }
    }
    for (int i = 0; i < trace.channels.size(); ++i) {
        const QString& header = trace.channels[i].header;
        if (leftOut[i] > 0)
            warnings.append(Text::tr("\"%1\": spikes, dropouts or refills were left out at the "
                                     "points %2 (samples: %3).")
                                .arg(header, briefList(faulty[i]), QString::number(leftOut[i])));
        if (!unsettled[i].isEmpty())
            warnings.append(Text::tr("\"%1\" did not settle, or has too few samples, at the points "
                                     "%2. The data check lists them.")
                                .arg(header, briefList(unsettled[i])));
    }
    return points;
}

void moveStretch(Session& session, int row, double start, double end) {
    if (row < 0 || row >= session.rowCount() ||
        !session.stretches.contains(session.points.at(row).id))
        throw Error(Text::tr("Point %1 was not averaged from a log.").arg(row + 1));
    Stretch& stretch = session.stretches[session.points.at(row).id];
    const TraceChannel* speed = session.traces.at(stretch.trace).channel("speed");
    const Values times = speed != nullptr ? Samples::of(*speed, start, end).times : Values();
    if (times.size() < 2)
        throw Error(Text::tr("From %1 to %2 s, the log has fewer than two samples.")
                        .arg(showNumber(start), showNumber(end)));
    stretch.start = times.first();
    stretch.end = times.last();
    averagePoint(session, row);
}

} // namespace dynomap
