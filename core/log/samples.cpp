#include "core/log/samples.h"

namespace dynomap {

Samples Samples::of(const TraceChannel& channel, double start, double end) {
    constexpr double slack = 1e-6; // Times that were typed or stored may differ in their last bit.
    const auto first =
        std::ranges::lower_bound(channel.times, start - slack) - channel.times.begin();
    const auto last = std::ranges::upper_bound(channel.times, end + slack) - channel.times.begin();
    const qsizetype count = std::max<qsizetype>(0, last - first);
    return {channel.times.mid(first, count), channel.values.mid(first, count)};
}

Samples Samples::from(double start) const {
    const auto first = std::ranges::lower_bound(times, start) - times.begin();
    return {times.mid(first), values.mid(first)};
}

int Samples::removeIf(const std::function<bool(int)>& isBad) {
    Rows kept = allRows(size());
    const auto removed = static_cast<int>(kept.removeIf(isBad));
    *this = {pick(times, kept), pick(values, kept)};
    return removed;
}

double intervalOf(const Values& times) {
    Values steps;
    for (qsizetype i = 1; i < std::min<qsizetype>(times.size(), 2000); ++i) {
        if (times[i] > times[i - 1])
            steps.append(times[i] - times[i - 1]);
    }
    return median(steps);
}

double scatterOf(const Values& values) {
    Values bends;
    for (qsizetype i = 2; i < values.size(); ++i)
        bends.append(std::abs(values[i] - 2 * values[i - 1] + values[i - 2]));
    // The median size of a normal variable is 0.6745 of its deviation, which here is √6 times.
    return bends.isEmpty() ? 0 : median(bends) / 0.6745 / std::sqrt(6.0);
}

double resolutionOf(const Values& values) {
    Range steps;
    for (qsizetype i = 1; i < values.size(); ++i) {
        if (values[i] != values[i - 1])
            steps.include(std::abs(values[i] - values[i - 1]));
    }
    return steps.isEmpty() ? 0 : steps.low;
}

Values runningMedian(const Values& values, int reach) {
    Values medians;
    std::vector<double> window;
    const qsizetype width = std::min<qsizetype>(2 * reach + 1, values.size());
    for (qsizetype i = 0; i < values.size(); ++i) {
        const auto first =
            values.begin() + std::clamp<qsizetype>(i - reach, 0, values.size() - width);
        window.assign(first, first + width);
        const auto middle = window.begin() + width / 2;
        std::ranges::nth_element(window, middle);
        medians.append(*middle);
    }
    return medians;
}

} // namespace dynomap
