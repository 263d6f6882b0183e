#include "core/base/values.h"

#include <algorithm>
#include <numeric>

namespace dynomap {

Range rangeOf(const Values& values) {
    // As Range::include, but in registers.
    auto [low, high] = Range();
    for (const double value : values) {
        const double finite =
            value + 0 * value; // Blank where infinite, and a blank compares false.
        low = finite < low ? finite : low;
        high = finite > high ? finite : high;
    }
    return {low, high};
}

int countFilled(const Values& values) {
    return static_cast<int>(values.size() - std::count_if(values.begin(), values.end(), isBlank));
}

double mean(const Values& values) {
    double sum = 0;
    for (const double value : values)
        sum += isBlank(value) ? 0 : value;
    const int count = countFilled(values);
    return count > 0 ? sum / count : blank;
}

double rootMeanSquare(const Values& values) {
    Values squares = values;
    for (double& value : squares)
        value *= value;
    return std::sqrt(mean(squares));
}

double standardDeviation(const Values& values) {
    const int count = countFilled(values);
    if (count < 2)
        return blank;
    const double centre = mean(values);
    Values deviations = values;
    for (double& value : deviations)
        value -= centre;
    return rootMeanSquare(deviations) * std::sqrt(count / (count - 1.0));
}

double quantile(Values values, double fraction) {
    values.removeIf(isBlank);
    if (values.isEmpty())
        return blank;
    const double place = fraction * static_cast<double>(values.size() - 1);
    const auto lower = values.begin() + static_cast<qsizetype>(place);
    std::nth_element(values.begin(), lower, values.end());
    if (lower + 1 == values.end())
        return *lower;
    return std::lerp(*lower, *std::min_element(lower + 1, values.end()), place - std::floor(place));
}

double median(const Values& values) {
    return quantile(values, 0.5);
}

double robustSpread(const Values& values) {
    const double centre = median(values);
    Values deviations = values;
    for (double& value : deviations)
        value = std::abs(value - centre);
    return 1.4826 * median(deviations);
}

Rows allRows(int count) {
    Rows rows(count);
    std::iota(rows.begin(), rows.end(), 0);
    return rows;
}

double roundStep(double wanted) {
    const double decade = std::pow(10, std::floor(std::log10(wanted)));
    const double mantissa = wanted / decade;
    if (mantissa < 1.5)
        return decade;
    if (mantissa < 3.3)
        return 2 * decade;
    return mantissa < 7.2 ? 5 * decade : 10 * decade;
}

} // namespace dynomap
