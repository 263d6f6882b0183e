#pragma once

#include "core/base/values.h"

#include <QMap>
#include <QString>

namespace dynomap {

/// The samples of one channel of a log, at its own times.
struct TraceChannel {
    QString key; ///< Of the column that it gives.
    QString unit;
    QString header;
    Values times;         ///< In s from the log's start, never falling.
    Values values;        ///< None is blank.
    double delay = 0;     ///< In s: how late its instrument answers.
    bool isTotal = false; ///< A scale's or a counter's reading, whose slope is the flow.

    bool operator==(const TraceChannel& other) const {
        return key == other.key && unit == other.unit && header == other.header &&
               delay == other.delay && isTotal == other.isTotal && areEqual(times, other.times) &&
               areEqual(values, other.values);
    }
};

/// A log, kept so that its points can be shown in it and averaged again.
struct LogTrace {
    QList<TraceChannel> channels;
    double lastSeconds = 0; ///< Above zero, only so much of each stretch's end counts.

    [[nodiscard]] const TraceChannel* channel(const QString& key) const {
        const auto found = std::ranges::find(channels, key, &TraceChannel::key);
        return found == channels.end() ? nullptr : &*found;
    }
    bool operator==(const LogTrace&) const = default;
};

/// The part of a log that a point is the mean of.
struct Stretch {
    int trace = 0;    ///< Index into Session::traces.
    double start = 0; ///< The times of its first and last sample.
    double end = 0;
    QMap<QString, QString> remarks{}; ///< By column: which samples were used, or left out.
    QMap<QString, QString> doubts{};  ///< By column: why its value may be wrong.
    bool operator==(const Stretch&) const = default;
};

} // namespace dynomap
