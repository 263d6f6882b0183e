#include "core/study/statistics.h"

#include <boost/math/distributions/students_t.hpp>
#include <numeric>

namespace dynomap {

double studentLimit(double freedom, double chance) {
    if (!(freedom >= 1))
        return blank;
    return boost::math::quantile(boost::math::students_t(freedom), 1 - chance / 2);
}

double Offset::halfWidth() const {
    return studentLimit(freedom) * std::sqrt(variance);
}

Offset combinedOffset(const QList<Offset>& parts, const Values& weights) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    Offset sum{0, 0, 0};
    double doubt = 0;
    for (int i = 0; i < parts.size(); ++i) {
        const double share = weights[i] / total;
        const double variance = share * share * parts[i].variance;
        sum.value += share * parts[i].value;
        sum.variance += variance;
        doubt += variance * variance / parts[i].freedom;
    }
    sum.freedom = doubt > 0 ? std::max(1.0, sum.variance * sum.variance / doubt) : 1;
    return parts.isEmpty() ? Offset() : sum;
}

Offset slopeOf(const Values& x, const Values& y) {
    const double meanX = mean(x);
    const double meanY = mean(y);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < x.size(); ++i) {
        xx += (x[i] - meanX) * (x[i] - meanX);
        xy += (x[i] - meanX) * (y[i] - meanY);
        yy += (y[i] - meanY) * (y[i] - meanY);
    }
    const auto freedom = static_cast<double>(x.size() - 2);
    return {xy / xx, std::max(0.0, yy - xy * xy / xx) / freedom / xx, freedom};
}

bool isBeyondChance(double square, double total, double freedom, qsizetype count) {
    const double limit = studentLimit(freedom - 1, 0.002 / static_cast<double>(count));
    return freedom >= 3 && square * (freedom - 1) > limit * limit * (total - square);
}

int decimalsKnown(double value, double uncertainty) {
    const double known = uncertainty > 1e-9 ? uncertainty / 3 : std::abs(value) / 10;
    return known > 1e-9 ? std::clamp(-static_cast<int>(std::floor(std::log10(known))), 0, 6) : 1;
}

int decimalsOfChange(double change, double uncertainty) {
    int decimals = decimalsKnown(change, uncertainty);
    const auto rounded = [&](double value) { return std::round(value * std::pow(10, decimals)); };
    const int most = decimals + 2;
    while (uncertainty > 1e-9 && decimals < most &&
           rounded(std::abs(change)) == rounded(uncertainty))
        ++decimals;
    return decimals;
}

} // namespace dynomap
