#include "core/modes/smoothing.h"

#include <array>
#include <span>

namespace dynomap {
namespace {

QList<QPointF> sortedSamples(const Values& x, const Values& y) {
    QList<QPointF> samples;
    for (int i = 0; i < x.size(); ++i) {
        if (std::isfinite(x[i] + y[i]))
            samples.append({x[i], y[i]});
    }
    std::ranges::stable_sort(samples, {}, &QPointF::x);
    return samples;
}

/// Samples at one x become their mean.
Curve curveOfSamples(const QList<QPointF>& samples) {
    Curve curve;
    int repeats = 0;
    for (const QPointF& sample : samples) {
        if (curve.points.isEmpty() || curve.points.last().x() != sample.x()) {
            curve.points.append(sample);
            repeats = 0;
        }
        curve.points.last().ry() += (sample.y() - curve.points.last().y()) / ++repeats;
    }
    return curve;
}

struct LocalFit {
    double value = blank;
    double slope = blank;
    double leverage = blank; ///< The share in `value` of a sample at its own x.
};

/// Least squares with biweights.
LocalFit fitParabola(const QList<QPointF>& samples, double x, double reach) {
    const auto first = std::ranges::upper_bound(samples, x - reach, {}, &QPointF::x);
    const auto end = std::ranges::lower_bound(first, samples.end(), x + reach, {}, &QPointF::x);
    const std::span window(samples.constData() + (first - samples.begin()),
                           static_cast<std::size_t>(end - first));
    std::array<double, 5> s{}; // Sums of w·uⁿ.
    std::array<double, 3> t{}; // Sums of w·uⁿ·y.
    Range seen;
    for (const QPointF& sample : window) {
        const double u = (sample.x() - x) / reach;
        double term = (1 - u * u) * (1 - u * u);
        for (std::size_t n = 0; n < s.size(); ++n, term *= u) {
            s[n] += term;
            if (n < t.size())
                t[n] += term * sample.y();
        }
        seen.include(sample.y());
    }
    const double c00 = s[2] * s[4] - s[3] * s[3];
    const double c01 = s[2] * s[3] - s[1] * s[4];
    const double c02 = s[1] * s[3] - s[2] * s[2];
    const double c11 = s[0] * s[4] - s[2] * s[2];
    const double c12 = s[1] * s[2] - s[0] * s[3];
    const double determinant = s[0] * c00 + s[1] * c01 + s[2] * c02;
    if (window.size() < 3 || !(determinant > 1e-7 * s[0] * s[2] * s[4]))
        return {};
    // A parabola overshoots at a step, which would make a peak that was never measured.
    return {std::clamp((c00 * t[0] + c01 * t[1] + c02 * t[2]) / determinant, seen.low, seen.high),
            (c01 * t[0] + c11 * t[1] + c12 * t[2]) / determinant / reach, c00 / determinant};
}

/// Each fit takes a share of all the samples, so a long log gets fewer fits.
Curve knotsOf(const QList<QPointF>& samples) {
    return {thinned(curveOfSamples(samples).points, samples.size() > 2000 ? 400 : 2000)};
}

} // namespace

Curve smoothedCurve(const Values& x, const Values& y, double width) {
    const QList<QPointF> samples = sortedSamples(x, y);
    if (!(width > 0))
        return curveOfSamples(samples);
    Curve curve = knotsOf(samples);
    for (QPointF& knot : curve.points) {
        if (const double value = fitParabola(samples, knot.x(), width / 2).value; !isBlank(value))
            knot.setY(value);
    }
    return curve;
}

Curve smoothedSlope(const Values& x, const Values& y, double width) {
    const QList<QPointF> samples = sortedSamples(x, y);
    Curve curve = knotsOf(samples);
    for (QPointF& knot : curve.points)
        knot.setY(width > 0 ? fitParabola(samples, knot.x(), width / 2).slope : blank);
    return curve;
}

double bestWidth(const Values& x, const Values& y, const Values& widths) {
    const QList<QPointF> samples = thinned(sortedSamples(x, y), 1000);
    // The fits at the ends are one-sided, and would outweigh the rest.
    const qsizetype margin = std::max<qsizetype>(2, samples.size() / 20);
    double best = widths.value(0, blank);
    double leastMiss = std::numeric_limits<double>::infinity();
    for (const double width : widths) {
        double miss = 0;
        for (qsizetype i = margin; i + margin < samples.size(); ++i) {
            const LocalFit fit = fitParabola(samples, samples[i].x(), width / 2);
            miss += fit.leverage < 0.95
                        ? std::pow((samples[i].y() - fit.value) / (1 - fit.leverage), 2)
                        : blank;
        }
        if (miss < leastMiss) {
            leastMiss = miss;
            best = width;
        }
    }
    return best;
}

} // namespace dynomap
