#pragma once

#include <QList>
#include <algorithm>
#include <cmath>
#include <limits>

namespace dynomap {

/// One number per point. Copies share their storage until one is changed.
using Values = QList<double>;
using Rows = QList<int>;

/// A missing or undefined number.
inline constexpr double blank = std::numeric_limits<double>::quiet_NaN();

inline bool isBlank(double value) {
    return std::isnan(value);
}

/// A closed interval that starts empty.
struct Range {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void include(double value) {
        if (std::isfinite(value)) {
            low = std::min(low, value);
            high = std::max(high, value);
        }
    }
    void include(const Range& other) {
        include(other.low);
        include(other.high);
    }
    [[nodiscard]] bool isEmpty() const { return low > high; }
    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
    [[nodiscard]] double span() const { return high - low; }
    [[nodiscard]] double at(double fraction) const { return low + fraction * span(); }
    bool operator==(const Range&) const = default;
};

// The statistics skip blanks, and are blank where nothing is left.
Range rangeOf(const Values& values);
double mean(const Values& values);
double rootMeanSquare(const Values& values);
double standardDeviation(const Values& values); ///< Of a sample: divides by n - 1.
double quantile(Values values, double fraction);
double median(const Values& values);
/// The median absolute deviation, scaled to equal the standard deviation of normal data.
double robustSpread(const Values& values);
int countFilled(const Values& values);

Rows allRows(int count);

/// Use for lists of numbers: Qt 6.4's == hands memcmp a null pointer where they are empty.
template <typename T>
bool areEqual(const QList<T>& a, const QList<T>& b) {
    return a.isEmpty() ? b.isEmpty() : a == b;
}

template <typename T>
QList<T> pick(const QList<T>& values, const Rows& rows) {
    QList<T> picked(rows.size());
    std::transform(rows.begin(), rows.end(), picked.begin(),
                   [from = values.constData()](int row) { return from[row]; });
    return picked;
}

/// At most `limit` items, evenly spread, in order.
template <typename T>
QList<T> thinned(const QList<T>& items, int limit) {
    if (items.size() <= limit)
        return items;
    QList<T> kept;
    for (qsizetype i = 0; i < limit; ++i)
        kept.append(items[i * (items.size() - 1) / (limit - 1)]);
    return kept;
}

/// The step of the 1, 2, 5 series that is nearest to `wanted`.
double roundStep(double wanted);

} // namespace dynomap
