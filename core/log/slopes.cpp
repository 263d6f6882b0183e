#include "core/log/slopes.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

namespace dynomap {
namespace {

/// Over an eighth of the samples at a time, so that a coarse scale's steps average out.
double roughSlope(const Samples& samples) {
    const int reach = std::max(1, samples.size() / 8);
    Values slopes;
    for (int i = reach; i < samples.size(); ++i)
        slopes.append((samples.values[i] - samples.values[i - reach]) /
                      (samples.times[i] - samples.times[i - reach]));
    return median(slopes);
}

int removeHeld(Samples& samples, double slope, double allowed) {
    Rows repeatsOf(samples.size()); // The first of each run of equal readings.
    Values lengths(samples.size(), 0);
    for (int i = 0; i < samples.size(); ++i) {
        repeatsOf[i] = i > 0 && samples.values[i] == samples.values[i - 1] ? repeatsOf[i - 1] : i;
        lengths[repeatsOf[i]] = samples.times[i] - samples.times[repeatsOf[i]];
    }
    return samples.removeIf([&](int i) {
        return repeatsOf[i] != i && std::abs(slope) * lengths[repeatsOf[i]] > allowed;
    });
}

} // namespace

void measureSlope(ChannelMean& result) {
    // The first fifth still holds the change of flow.
    Samples samples = result.used.from(result.used.times[result.used.size() / 5]);
    const double rough = roughSlope(samples);
    const double noise = scatterOf(samples.values);
    const double digit = std::min(resolutionOf(samples.values),
                                  std::abs(rough) * (samples.times.last() - samples.times[0]) / 3);
    result.dropouts += removeHeld(samples, rough, 3 * noise + 1.5 * digit);
    double across = 0;
    double along = 0;
    double spread = 0;
    int freedom = -1;
    result.used = {};
    for (int first = 0, end = 1; first < samples.size(); first = end++) {
        const auto follows = [&](int i) {
            const double expected = rough * (samples.times[i] - samples.times[i - 1]);
            return std::abs(samples.values[i] - samples.values[i - 1] - expected) <=
                   7 * noise + 1.1 * digit + 0.3 * std::abs(expected);
        };
        while (end < samples.size() && follows(end))
            ++end;
        if (end - first < 3) {
            result.spikes += end - first;
            continue;
        }
        const Samples piece{samples.times.mid(first, end - first),
                            samples.values.mid(first, end - first)};
        const double time = mean(piece.times);
        const double level = mean(piece.values);
        for (int i = 0; i < piece.size(); ++i) {
            across += (piece.times[i] - time) * (piece.values[i] - level);
            along += (piece.times[i] - time) * (piece.times[i] - time);
            spread += (piece.values[i] - level) * (piece.values[i] - level);
        }
        freedom += piece.size() - 1;
        result.used.times += piece.times;
        result.used.values += piece.values;
    }
    if (freedom < 1 || !(along > 0)) {
        result.doubt = Text::tr("The log has no sample of it in the stretch.");
        return;
    }
    result.value = std::abs(across / along);
    const double error =
        std::sqrt(std::max(0.0, spread - across * across / along) / freedom / along) / result.value;
    if (!(error < 0.004))
        result.doubt = result.value > 0
                           ? Text::tr("The stretch is too short for this scale or counter: its "
                                      "slope is only good to about %1 %.")
                                 .arg(showNumber(200 * error, 1))
                           : Text::tr("The scale or counter did not move during the stretch.");
}

} // namespace dynomap
