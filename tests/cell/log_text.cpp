#include "tests/cell/log_text.h"

#include <algorithm>
#include <climits>
#include <cmath>

namespace dynomap::cell {
namespace {

QByteArray loggedHeader(const LoggedChannel& channel) {
    return (channel.unit.isEmpty() ? channel.name : channel.name + " [" + channel.unit + ']')
        .toUtf8();
}

QByteArray loggedReading(const LoggedChannel& channel, qsizetype sample) {
    const double reading = channel.readings[sample];
    if (std::isnan(reading))
        return {};
    const int decimals = static_cast<int>(std::ceil(-std::log10(channel.resolution) - 1e-9));
    const auto counts = static_cast<double>(std::llround(reading / channel.resolution));
    return QByteArray::number(counts * channel.resolution, 'f', std::max(0, decimals));
}

/// Calls `visit` for each time, with each channel's sample at that time, or -1.
template <typename Visit>
void forEachLoggedTime(const TimeLog& log, const Visit& visit) {
    QList<qsizetype> next(log.channels.size(), 0);
    QList<qsizetype> samples(log.channels.size());
    const auto nextTime = [&](qsizetype i) {
        return log.channels[i].milliseconds.value(next[i], INT_MAX);
    };
    while (true) {
        int time = INT_MAX;
        for (qsizetype i = 0; i < next.size(); ++i)
            time = std::min(time, nextTime(i));
        if (time == INT_MAX)
            return;
        for (qsizetype i = 0; i < next.size(); ++i)
            samples[i] = nextTime(i) == time ? next[i]++ : -1;
        visit(time, samples);
    }
}

QByteArray textWithOneTime(const TimeLog& log, const LogClock& clock) {
    QByteArray text = clock.header;
    for (const LoggedChannel& channel : log.channels)
        text += ',' + loggedHeader(channel);
    forEachLoggedTime(log, [&](int time, const QList<qsizetype>& samples) {
        text += '\n' + clock.text(time);
        for (qsizetype i = 0; i < samples.size(); ++i) {
            text += ',';
            if (samples[i] >= 0)
                text += loggedReading(log.channels[i], samples[i]);
        }
    });
    return text + '\n';
}

QByteArray textWithTimePerChannel(const TimeLog& log, const LogClock& clock) {
    QByteArray text;
    qsizetype rows = 0;
    for (const LoggedChannel& channel : log.channels) {
        text += clock.header + ',' + loggedHeader(channel) + ',';
        rows = std::max(rows, channel.readings.size());
    }
    text.back() = '\n';
    for (qsizetype row = 0; row < rows; ++row) {
        for (const LoggedChannel& channel : log.channels) {
            if (row < channel.readings.size())
                text += clock.text(channel.milliseconds[row]) + ',' + loggedReading(channel, row);
            else
                text += ',';
            text += ',';
        }
        text.back() = '\n';
    }
    return text;
}

QByteArray textWithChannelPerRow(const TimeLog& log, const LogClock& clock) {
    QByteArray text = clock.header + ",Name,Value,Unit\n";
    forEachLoggedTime(log, [&](int time, const QList<qsizetype>& samples) {
        const QByteArray stamp = clock.text(time);
        for (qsizetype i = 0; i < samples.size(); ++i) {
            const LoggedChannel& channel = log.channels[i];
            if (samples[i] >= 0) {
                text += stamp + ',' + channel.name.toUtf8() + ',' +
                        loggedReading(channel, samples[i]) + ',' + channel.unit.toUtf8() + '\n';
            }
        }
    });
    return text;
}

} // namespace

QByteArray logTextOf(const TimeLog& log, LogLayout layout, const LogClock& clock) {
    switch (layout) {
    case LogLayout::TimePerChannel:
        return textWithTimePerChannel(log, clock);
    case LogLayout::ChannelPerRow:
        return textWithChannelPerRow(log, clock);
    default:
        return textWithOneTime(log, clock);
    }
}

} // namespace dynomap::cell
