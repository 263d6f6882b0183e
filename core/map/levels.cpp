#include "core/base/numbers.h"
#include "core/map/contours.h"

namespace dynomap {

Values evenLevels(Range range, int count) {
    if (!(range.span() > 1e-9 * std::abs(range.high)))
        return {roundToSignificant(range.low, 4)};
    const double step = roundStep(range.span() / count);
    const double first = std::floor(range.low / step) + 1;
    Values levels;
    for (int i = 0; (first + i) * step < range.high; ++i)
        levels.append(roundToSignificant((first + i) * step, 12));
    return levels;
}

Values logarithmicLevels(Range range) {
    const double decades = std::log10(range.high / range.low);
    if (!(decades > 1 && decades < 30))
        return evenLevels(range);
    Values steps{1, 1.5, 2, 3, 5, 7};
    if (decades > 2.2)
        steps = decades > 4.5 ? Values{1, 3} : Values{1, 2, 5};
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

Values levelsAboveBest(Range range) {
    if (!(range.low > 0) || range.high < 1.15 * range.low)
        return evenLevels(range);
    Values levels;
    for (double level = range.low; levels.size() < 16;) {
        const double step = roundStep(std::max(0.014 * range.low, 0.36 * (level - range.low)));
        level = roundToSignificant(
            (std::floor(level / step + (levels.isEmpty() ? 0.1 : 0.5)) + 1) * step, 9);
        if (level >= range.high)
            break;
        levels.append(level);
    }
    return levels;
}

Values symmetricLevels(double reach) {
    if (!(reach > 1e-9))
        return {-1, 1};
    const double step = roundStep(reach / 5);
    const int count = static_cast<int>(std::max(1.0, std::round(reach / step)));
    Values levels;
    for (int i = -count; i <= count; ++i)
        levels.append(roundToSignificant(i * step, 9));
    return levels;
}

} // namespace dynomap
