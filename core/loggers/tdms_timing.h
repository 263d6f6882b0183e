#pragma once

#include "core/loggers/tdms_layout.h"

namespace dynomap {

/// Channels of one TDMS group that have the same times. A group may hold several such sets.
struct TdmsTiming {
    Rows objects;
    qint64 count = 0;        ///< Of the longest, where the file is cut off.
    int timestamps = -1;     ///< The object that gives the times, if any does.
    QList<TdmsClock> clocks; ///< Or else these do; empty where there is no time.

    /// `origin` is the instant that counts as zero, in seconds since 1970.
    [[nodiscard]] Values waveformTimes(double origin) const;
};

QList<TdmsTiming> tdmsTimings(const QList<TdmsObject>& objects, const Rows& channels);

} // namespace dynomap
