#include "core/map/levels.h"

#include "core/base/numbers.h"

namespace dynomap {
namespace {

/// The round step nearest to `wanted`, or else the first that is not under `least`.
double levelStep(double wanted, double least) {
    const double usual = roundStep(wanted);
    if (!(usual < least))
        return usual;
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double mantissa : {1.0, 2.0, 5.0}) {
        if (mantissa * decade >= least)
            return mantissa * decade;
    }
    return 10 * decade;
}

} // namespace

Values evenLevels(Range range, int count, MapResolution resolution) {
    if (!(range.span() > 1e-9 * std::abs(range.high)))
        return {roundToSignificant(range.low, 4)};
    const double step = levelStep(range.span() / count,
                                  std::max(resolution.at(range.low), resolution.at(range.high)));
    const double first = std::floor(range.low / step) + 1;
    Values levels;
    for (int i = 0; (first + i) * step < range.high; ++i)
        levels.append(roundToSignificant((first + i) * step, 12));
    // One level at least, or the colour bar would have no number.
    return levels.isEmpty() ? Values{roundToSignificant(range.at(0.5), 2)} : levels;
}

Values logarithmicLevels(Range range, MapResolution resolution) {
    const double decades = std::log10(range.high / range.low);
    if (!(decades > 1 && decades < 30))
        return evenLevels(range, 12, resolution);
    Values steps{1, 1.5, 2, 3, 5, 7};
    const double leastRatio = 1 + resolution.share;
    if (leastRatio > 3)
        steps = {1};
    else if (decades > 4.5 || leastRatio > 2)
        steps = {1, 3};
    else if (decades > 2.2 || leastRatio > 4.0 / 3)
        steps = {1, 2, 5};
    Values levels;
    for (int power = static_cast<int>(std::floor(std::log10(range.low)));
         std::pow(10, power) < range.high; ++power) {
        for (const double step : std::as_const(steps)) {
            if (range.contains(step * std::pow(10, power)))
                levels.append(roundToSignificant(step * std::pow(10, power), 3));
        }
    }
    return levels;
}

Values levelsAboveBest(Range range, MapResolution resolution) {
    if (!(range.low > 0) || range.high < 1.15 * range.low)
        return evenLevels(range, 12, resolution);
    Values levels;
    for (double level = range.low; levels.size() < 16;) {
        const double least = resolution.at(level);
        const double step =
            levelStep(std::max(0.014 * range.low, 0.36 * (level - range.low)), least);
        const double gap = levels.isEmpty() ? 0.1 : std::max(0.5, least / step - 1e-9);
        level = roundToSignificant((std::floor(level / step + gap) + 1) * step, 9);
        if (level >= range.high)
            break;
        levels.append(level);
    }
    return levels.isEmpty() ? evenLevels(range, 12, resolution) : levels;
}

Values symmetricLevels(double reach, double leastStep) {
    if (!(reach > 1e-9 || leastStep > 1e-9))
        return {-1, 1};
    const double step = levelStep(std::fmax(reach / 5, leastStep), leastStep);
    const int count = static_cast<int>(std::max(1.0, std::ceil(reach / step - 1e-6)));
    Values levels;
    for (int i = -count; i <= count; ++i)
        levels.append(roundToSignificant(i * step, 9));
    return levels;
}

} // namespace dynomap
