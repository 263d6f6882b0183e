#include "core/map/known_digits.h"

#include "core/base/numbers.h"

namespace dynomap {
namespace {

int decadeOf(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

bool boundsValue(double halfWidth, double value) {
    return halfWidth > 0 && std::isfinite(halfWidth + value);
}

QString showToDecimals(double value, int decimals) {
    const double last = std::pow(10, -decimals);
    return showFixed(decimals < 0 ? std::round(value / last) * last : value, decimals);
}

} // namespace

int knownDecimals(double value, double halfWidth) {
    if (!boundsValue(halfWidth, value))
        return std::isnormal(value) ? 3 - decadeOf(value) : 0;
    const int decimals = -decadeOf(halfWidth / 2.45);
    return std::min(decimals, 4 - decadeOf(std::max(std::abs(value), halfWidth)));
}

QString showKnown(double value, double halfWidth) {
    return boundsValue(halfWidth, value) ? showToDecimals(value, knownDecimals(value, halfWidth))
                                         : showNumber(value);
}

QString showWithHalfWidth(double value, double halfWidth) {
    if (!boundsValue(halfWidth, value))
        return showNumber(value);
    const int decimals = knownDecimals(value, halfWidth);
    return showToDecimals(value, decimals) + " ± " +
           showToDecimals(std::max(halfWidth, std::pow(10, -decimals)), decimals);
}

} // namespace dynomap
