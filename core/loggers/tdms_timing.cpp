#include "core/loggers/tdms_timing.h"

#include "core/loggers/logger_reader.h"

#include <map>

namespace dynomap {
namespace {

/// Timing that is stated once holds throughout, even where it is stated after the samples.
QList<TdmsClock> clocksOf(const TdmsObject& object) {
    QList<TdmsClock> clocks = object.clocks;
    clocks.removeIf([](const TdmsClock& clock) { return clock.increment <= 0; });
    if (clocks.size() <= 1)
        clocks = {TdmsClock::of(object.properties, 0)};
    clocks[0].firstSample = 0;
    return clocks[0].increment > 0 ? clocks : QList<TdmsClock>();
}

} // namespace

Values TdmsTiming::waveformTimes(double origin) const {
    Values times = blankSamples(clocks.isEmpty() ? 0 : count);
    for (qsizetype c = 0; c < clocks.size(); ++c) {
        const TdmsClock& clock = clocks[c];
        const qint64 first = std::min(clock.firstSample, count);
        const qint64 end =
            c + 1 < clocks.size() ? std::min(clocks[c + 1].firstSample, count) : count;
        double start = (clock.start == 0 ? 0 : clock.start - origin) + clock.offset;
        if (first > 0 && start <= times[first - 1])
            start = times[first - 1] + clocks[c - 1].increment;
        for (qint64 i = first; i < end; ++i)
            times[i] = start + static_cast<double>(i - first) * clock.increment;
    }
    return times;
}

QList<TdmsTiming> tdmsTimings(const QList<TdmsObject>& objects, const Rows& channels) {
    using Table = std::pair<QString, qint64>;
    const auto tableOf = [&](int channel) {
        return Table{objects[channel].path[0], objects[channel].countIfWhole};
    };
    // Timestamps win over a waveform's increment, which LabVIEW sets to 1 where it knows none.
    std::map<Table, int> timestamps;
    for (const int channel : channels) {
        if (objects[channel].isTimestamp)
            timestamps.try_emplace(tableOf(channel), channel);
    }
    QList<TdmsTiming> timings;
    std::map<std::pair<Table, std::vector<double>>, qsizetype> known;
    for (const int channel : channels) {
        TdmsTiming timing;
        if (const auto stamps = timestamps.find(tableOf(channel)); stamps != timestamps.end())
            timing.timestamps = stamps->second;
        else
            timing.clocks = clocksOf(objects[channel]);
        std::vector<double> ticks;
        for (const TdmsClock& clock : std::as_const(timing.clocks))
            ticks.insert(ticks.end(), {static_cast<double>(clock.firstSample), clock.increment,
                                       clock.offset, clock.start});
        const auto [place, isNew] = known.try_emplace({tableOf(channel), ticks}, timings.size());
        if (isNew)
            timings.append(timing);
        TdmsTiming& shared = timings[place->second];
        shared.objects.append(channel);
        shared.count = std::max(shared.count, objects[channel].count);
    }
    return timings;
}

} // namespace dynomap
