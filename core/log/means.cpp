#include "core/log/means.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/log/slopes.h"
#include "core/log/steps.h"
#include "core/model/channels.h"

namespace dynomap {
namespace {

/// What a share of the reading is taken of: a temperature counts from absolute zero, and a reading
/// near zero is judged by its channel's range.
double sizeOf(const TraceChannel& channel, double value) {
    const Unit* unit = findUnit(channel.unit);
    const double zero = unit != nullptr ? unit->offset / unit->scale : 0;
    return std::max(std::abs(value + zero),
                    0.01 * std::abs(quantile(thinned(channel.values, 200), 0.9)));
}

/// An instrument that is out writes zero, which the others of a stretch show to be no reading.
int removeDropouts(Samples& samples, const TraceChannel& channel) {
    Values others = samples.values;
    others.removeAll(0);
    const bool isFuel = channel.key.startsWith("fuel") || channel.isTotal;
    const double nearest =
        std::min(std::abs(quantile(others, 0.2)), std::abs(quantile(others, 0.8)));
    if (others.size() == samples.size() || others.size() * (isFuel ? 5 : 2) < samples.size() ||
        quantile(others, 0.2) * quantile(others, 0.8) <= 0 ||
        nearest < 3 * std::max(scatterOf(others), resolutionOf(others)))
        return 0;
    return samples.removeIf([&](int i) { return samples.values[i] == 0; });
}

/// A slow channel may be far from its final value without being wrong, so it is judged by its
/// neighbours alone.
int removeSpikes(Samples& samples, const TraceChannel& channel, bool isSlow) {
    if (samples.size() < 5)
        return 0;
    const double centre = median(samples.values);
    const Values usual = isSlow ? runningMedian(samples.values, 3) : Values(samples.size(), centre);
    const double noise = isSlow ? std::max(scatterOf(samples.values),
                                           robustSpread(samples.values.mid(samples.size() / 2)))
                                : robustSpread(samples.values);
    const double allowed = 5 * noise + 0.01 * sizeOf(channel, centre) +
                           std::min(resolutionOf(samples.values), 0.05 * std::abs(centre));
    const Values& values = samples.values;
    return samples.removeIf([&](int i) {
        const bool isSettling =
            isSlow && i < 3 && (values[i] - values[i + 1]) * (values[i + 1] - usual[i]) >= 0;
        return std::abs(values[i] - usual[i]) > allowed && !isSettling;
    });
}

double meanOfPart(const Samples& samples, double from, double to) {
    const int first = static_cast<int>(from * samples.size());
    return mean(samples.values.mid(
        first, std::max(1, static_cast<int>(std::lround(to * samples.size())) - first)));
}

/// The longest end of the samples that agrees with their last fifth.
Samples settledEnd(const Samples& samples, double noise, double size) {
    constexpr int parts = 10;
    const double error = noise / std::sqrt(std::max(1.0, samples.size() / double{parts}));
    int first = parts - 2;
    for (; first > 2; --first) {
        const double rest = meanOfPart(samples, first / double{parts}, 1);
        const double own = meanOfPart(samples, (first - 1) / double{parts}, first / double{parts});
        if (std::abs(own - rest) > std::max(2.2 * error, 0.001 * size))
            break;
    }
    // The last part that passed still holds the tail of what did not.
    first += first > 2 && first < parts - 2 ? 1 : 0;
    return samples.from(
        samples.times[std::min(samples.size() - 1, first * samples.size() / parts)]);
}

/// How far a first-order lag that runs through the samples would still go beyond
/// `value`; zero where they show no trend.
double stillToGo(const Samples& samples, double noise, double value) {
    const double error = noise / std::sqrt(std::max(1.0, samples.size() / 4.0));
    const double late = meanOfPart(samples, 0.75, 1);
    // Of quarters two apart. Under a first-order lag, their ratio is what each quarter leaves to
    // go.
    const double earlier = meanOfPart(samples, 0.5, 0.75) - meanOfPart(samples, 0, 0.25);
    const double later = late - meanOfPart(samples, 0.25, 0.5);
    if (std::abs(later) < 2.5 * error && std::abs(earlier) < 4 * error)
        return 0;
    const double direction = earlier + later > 0 ? 1 : -1;
    // Noise may hide some of the later rise, and no lag is taken as slower than ten quarters.
    const double rise = std::max(direction * later + 0.7 * error, 0.0);
    const double ratio = std::min(rise / std::max(direction * earlier, 1e-300), 0.9);
    return late + direction * rise * ratio * ratio / (1 - ratio * ratio) - value;
}

/// The samples end in one value over and over, though the channel otherwise scatters.
bool isStuck(const Samples& samples, const TraceChannel& channel) {
    const Values end = samples.values.mid(samples.size() / 2);
    if (end.size() < 10 || end[0] == 0 || rangeOf(end).span() > 0)
        return false;
    const qsizetype step = 1 + channel.values.size() / 500;
    int pairs = 0;
    int turns = 0;
    for (qsizetype i = 2; i < channel.values.size(); i += step) {
        if (channel.values[i] == end[0])
            continue;
        ++pairs;
        const double last = channel.values[i - 1];
        turns += (channel.values[i] - last) * (last - channel.values[i - 2]) < 0 ? 1 : 0;
    }
    return pairs >= 20 && 3 * turns > pairs;
}

void settle(const TraceChannel& channel, bool keepsAll, ChannelMean& result) {
    const Samples all = result.used;
    if (all.size() < 4) {
        result.doubt = Text::tr("Too few samples in the stretch to tell whether it settled (%1).")
                           .arg(all.size());
        return;
    }
    const double noise =
        std::max(scatterOf(all.values.mid(all.size() / 4)),
                 std::min(resolutionOf(all.values), 0.01 * std::abs(all.values.last())) / 3.5);
    const double size = sizeOf(channel, all.values.last());
    if (!keepsAll)
        result.used = settledEnd(all, noise, size);
    const double rest = stillToGo(all, noise, mean(result.used.values));
    Range moved;
    for (int tenth = 4; tenth < 10; ++tenth)
        moved.include(meanOfPart(all, tenth / 10.0, (tenth + 1) / 10.0));
    const double stray =
        std::abs(mean(result.used.values) - median(all.values.mid(all.size() / 2)));
    if (std::abs(rest) > 0.006 * size || (stray > 0.015 * size && stray > 2 * noise))
        result.doubt =
            Text::tr("It had not settled: late in the step, it still moved between %1 and %2 %3.")
                .arg(showNumber(moved.low), showNumber(moved.high), showUnit(channel.unit));
}

} // namespace

ChannelMean meanOver(const LogTrace& trace, const TraceChannel& channel, const Stretch& stretch) {
    const double start = trace.lastSeconds > 0
                             ? std::max(stretch.start, stretch.end - trace.lastSeconds)
                             : stretch.start;
    ChannelMean result;
    result.used = Samples::of(channel, start + channel.delay, stretch.end + channel.delay);
    // A dilute sample must cover the whole mode.
    const bool isWhole = trace.channel("dilute_flow") != nullptr &&
                         (channel.key == "dilute_flow" || speciesIds().contains(channel.key));
    const bool isConstant = rangeOf(result.used.values).span() == 0;
    if (!isWhole && !isConstant)
        result.dropouts = removeDropouts(result.used, channel);
    if (result.used.size() == 0) {
        result.doubt = Text::tr("The log has no sample of it in the stretch.");
        return result;
    }
    if (channel.isTotal) {
        measureSlope(result);
        return result;
    }
    const bool isSlow = !isSetDirectly(channel.key);
    const bool hasFrozen = isStuck(result.used, channel);
    if (!isWhole && !isConstant) {
        result.spikes = removeSpikes(result.used, channel, isSlow);
        if (isSlow)
            settle(channel, trace.lastSeconds > 0, result);
    }
    if (hasFrozen)
        result.doubt = Text::tr("It reads the same over and over, though it scatters elsewhere: "
                                "the instrument may have stuck.");
    result.value = mean(result.used.values);
    result.deviation = standardDeviation(result.used.values);
    return result;
}

} // namespace dynomap
