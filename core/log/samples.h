#pragma once

#include "core/model/trace.h"

namespace dynomap {

/// Part of a channel of a log.
struct Samples {
    Values times;
    Values values;

    /// Both ends are included.
    static Samples of(const TraceChannel& channel, double start, double end);
    [[nodiscard]] int size() const { return static_cast<int>(times.size()); }
    [[nodiscard]] Samples from(double start) const;
    /// Returns how many it removed.
    int removeIf(const std::function<bool(int)>& isBad);
};

/// The usual time from one sample to the next; blank for fewer than two.
double intervalOf(const Values& times);
/// The standard deviation of what is not trend, from second differences.
double scatterOf(const Values& values);
/// The smallest change between samples: the instrument's last digit, where it has one.
double resolutionOf(const Values& values);
Values runningMedian(const Values& values, int reach);

} // namespace dynomap
