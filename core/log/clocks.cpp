#include "core/log/clocks.h"

#include "core/log/samples.h"
#include "core/model/clock.h"
#include "core/model/edits.h"

namespace dynomap {
namespace {

const QStringList& loadKeys() {
    static const QStringList keys{"torque", "torque_corrected", "bmep",        "brake_load",
                                  "power",  "power_corrected",  "load_percent"};
    return keys;
}

/// Where each channel's samples follow the last one's, its clock only seems to be reset.
Values runningOn(Values times, const Values& filled) {
    double shift = 0;
    double last = blank;
    const double interval = intervalOf(times);
    for (int i = 0; i < times.size(); ++i) {
        if (isBlank(times[i] + filled.value(i)))
            continue;
        if (times[i] + shift < last - std::max(1.0, 3 * interval))
            shift = last + interval - times[i];
        last = times[i] += shift;
    }
    return times;
}

Values fromStart(const Values& times, double start) {
    return Unit{.name = "s", .offset = start}.fromBase(times);
}

/// All of a log's clocks have the unit of its first.
Values secondsOfClock(const Session& log, Column clock) {
    clock.unit = log.column("time")->unit;
    return secondsIn(clock);
}

} // namespace

QStringList textsAt(const Values& own, const QStringList& texts, const Values& times) {
    Rows rows = allRows(static_cast<int>(std::min(own.size(), texts.size())));
    rows.removeIf([&](int row) { return texts[row].isEmpty() || isBlank(own[row]); });
    std::ranges::stable_sort(rows, {}, [&](int row) { return own[row]; });
    QStringList found;
    for (const double time : times) {
        const auto next =
            std::ranges::upper_bound(rows, time, {}, [&](int row) { return own[row]; });
        found.append(rows.isEmpty() ? QString()
                                    : texts[next == rows.begin() ? *next : *std::prev(next)]);
    }
    return found;
}

Values elapsedTime(const Session& log) {
    const Values times = timeOf(log);
    return fromStart(runningOn(times, log.has("speed") ? log.column("speed")->values : Values()),
                     rangeOf(times).low);
}

TraceChannel timedChannel(const Column& column, const Values& times) {
    TraceChannel channel{column.key, column.unit, column.header, times, column.values};
    if (countFilled(times) + countFilled(column.values) == 2 * times.size() &&
        std::ranges::is_sorted(times))
        return channel;
    Rows rows = allRows(static_cast<int>(times.size()));
    rows.removeIf([&](int row) { return isBlank(times[row] + column.values[row]); });
    std::ranges::stable_sort(rows, {}, [&](int row) { return times[row]; });
    channel.times = pick(times, rows);
    channel.values = pick(column.values, rows);
    return channel;
}

LogTrace traceOf(const Session& log, const QStringList& clocks) {
    Values times = timeOf(log);
    const double start = rangeOf(times).low;
    const Values common = elapsedTime(log);
    const bool isInOrder = std::ranges::is_sorted(times);
    LogTrace trace;
    if (countFilled(times) < 2)
        return trace;
    for (const Column& column : log.columns) {
        const Channel* channel = findChannel(column.key);
        if (clocks.contains(column.key) && column.key != "time") {
            times = secondsOfClock(log, column);
        } else if (!column.isText && column.key != "time" &&
                   (channel == nullptr || !channel->is(Channel::IsFlag))) {
            const TraceChannel timed =
                timedChannel(column, isInOrder && clocks.isEmpty()
                                         ? common
                                         : fromStart(runningOn(times, column.values), start));
            if (!timed.times.isEmpty())
                trace.channels.append(timed);
        }
    }
    return trace;
}

Values valuesAt(const TraceChannel& channel, const Values& times) {
    if (areEqual(channel.times, times))
        return channel.values;
    const double interval = intervalOf(channel.times);
    Values values(times.size(), blank);
    for (int i = 0; i < times.size() && !channel.times.isEmpty(); ++i) {
        const auto next = std::ranges::lower_bound(channel.times, times[i]) - channel.times.begin();
        const qsizetype after = std::min(next, channel.times.size() - 1);
        const qsizetype before = std::max<qsizetype>(0, next - 1);
        const double span = channel.times[after] - channel.times[before];
        if (std::abs(channel.times[after] - times[i]) <= (span > 0 ? 0 : interval))
            values[i] = channel.values[after];
        else if (span > 0 && span <= 3.5 * interval)
            values[i] = std::lerp(channel.values[before], channel.values[after],
                                  (times[i] - channel.times[before]) / span);
    }
    return values;
}

bool isStaggered(const Session& log) {
    const auto load =
        std::ranges::find_if(loadKeys(), [&](const QString& key) { return log.has(key); });
    if (load == loadKeys().end() || !log.has("speed") || !log.has("time") || log.rowCount() < 20)
        return false;
    const Values& speed = log.column("speed")->values;
    const Values& loads = log.column(*load)->values;
    for (int row = 0; row < log.rowCount(); ++row) {
        if (!isBlank(speed[row] + loads[row]))
            return false;
    }
    return countFilled(speed) > 1 && countFilled(loads) > 1;
}

Session onOneClock(const Session& log, const LogTrace& trace, const QStringList& clocks) {
    const TraceChannel* speed = trace.channel("speed");
    if (speed == nullptr)
        return log;
    Rows rows = allRows(log.rowCount());
    rows.removeIf([&](int row) { return isBlank(log.column("speed")->values[row]); });
    rows.resize(std::min(rows.size(), speed->times.size()));
    Session even = log.subset(rows);
    Values times = timeOf(log);
    const double start = rangeOf(times).low;
    for (const Column& column : log.columns) {
        if (clocks.contains(column.key))
            times = secondsOfClock(log, column);
        else if (column.isText && column.key != "time" && column.key != "note")
            even.columnFor(column.key).texts =
                textsAt(fromStart(times, start), column.texts, speed->times);
    }
    for (const QString& clock : clocks) {
        if (clock != "time")
            removeColumn(even, clock);
    }
    for (const TraceChannel& channel : trace.channels) {
        Column& column = even.columnFor(channel.key);
        if (const Values values = valuesAt(channel, speed->times);
            !areEqual(values, column.values)) {
            column.values = values;
            column.decimals.fill(fullPrecision);
        }
    }
    if (!clocks.isEmpty()) {
        Column& time = even.columnFor("time");
        time = {"time", "s", false, time.header, speed->times};
        time.resize(even.rowCount());
    }
    return even;
}

const TraceChannel* loadOf(const LogTrace& trace) {
    for (const QString& key : loadKeys()) {
        if (const TraceChannel* channel = trace.channel(key))
            return channel;
    }
    return nullptr;
}

} // namespace dynomap
