#include "core/probe/field.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <Eigen/LU>
#include <QMap>
#include <algorithm>
#include <numbers>

namespace dynomap {
namespace {

using Interpolant = std::function<double(QPointF)>;
constexpr double fullTurn = 2 * std::numbers::pi;

double angleOf(QPointF place) {
    return std::fmod(std::atan2(place.x(), place.y()) + fullTurn, fullTurn);
}

double radiusOf(QPointF place) {
    return std::hypot(place.x(), place.y());
}

/// A cubic through nodes in rising order, with the slope of the parabola through each three. It is
/// local, so one hot streak does not ring through the rest; beyond the ends it is straight.
double cubicThrough(const Values& x, const Values& y, double at) {
    const int last = static_cast<int>(x.size()) - 1;
    if (last == 0)
        return y[0];
    const auto chord = [&](int i) { return (y[i + 1] - y[i]) / (x[i + 1] - x[i]); };
    const auto slope = [&](int i) {
        if (i == 0 || i == last)
            return chord(i == 0 ? 0 : last - 1);
        return std::lerp(chord(i - 1), chord(i), (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]));
    };
    const int i =
        std::clamp(static_cast<int>(std::ranges::upper_bound(x, at) - x.begin()) - 1, 0, last - 1);
    const double width = x[i + 1] - x[i];
    const double t = (at - x[i]) / width;
    if (t < 0 || t > 1)
        return y[i] + chord(i) * (at - x[i]);
    return std::lerp(y[i], y[i + 1], t) +
           width * t * (1 - t) * ((1 - t) * (slope(i) - chord(i)) - t * (slope(i + 1) - chord(i)));
}

struct Ring {
    double radius = 0;
    Values angles, values; ///< Repeated one turn either side, which makes the cubic periodic.
    int count = 0;
};

QList<Ring> ringsOf(const Places& places, const Values& values) {
    Rows order = allRows(static_cast<int>(places.size()));
    std::ranges::sort(order, {}, [&](int i) { return radiusOf(places[i]); });
    QList<Ring> rings;
    for (qsizetype first = 0, end = 0; first < order.size(); first = end) {
        Values radii;
        QMap<qint64, Values> byAngle; // In millionths of a turn, so that repeats fall together.
        for (; end < order.size() &&
               radiusOf(places[order[end]]) - radiusOf(places[order[first]]) < 0.01;
             ++end) {
            radii.append(radiusOf(places[order[end]]));
            byAngle[radii[0] < 0.005
                        ? 0
                        : std::llround(angleOf(places[order[end]]) / fullTurn * 1e6) % 1000000]
                .append(values[order[end]]);
        }
        Ring ring{mean(radii), {}, {}, static_cast<int>(byAngle.size())};
        for (const int turn : {-1, 0, 1}) {
            for (auto entry = byAngle.cbegin(); entry != byAngle.cend(); ++entry) {
                ring.angles.append(fullTurn * (static_cast<double>(entry.key()) / 1e6 + turn));
                ring.values.append(mean(*entry));
            }
        }
        rings.append(ring);
    }
    return rings;
}

/// Around each ring, then along the radius in r², in which equal steps are equal areas.
Interpolant overRings(QList<Ring> rings, bool hasCentreBody) {
    Values areas;
    Values means;
    for (const Ring& ring : std::as_const(rings)) {
        areas.append(ring.radius * ring.radius);
        means.append(mean(ring.values));
    }
    // The centre has one value, whatever the angle it is approached from.
    if (!hasCentreBody && rings.first().count > 1) {
        const double centre = cubicThrough(areas, means, 0);
        rings.prepend({0, {0}, {centre}, 1});
        areas.prepend(0);
    }
    return [rings, areas](QPointF place) {
        const double angle = angleOf(place);
        Values along;
        for (const Ring& ring : rings)
            along.append(cubicThrough(ring.angles, ring.values, angle));
        return cubicThrough(areas, along, QPointF::dotProduct(place, place));
    };
}

/// A polyharmonic spline in x, y and radius, so that points at the same radius count as nearer
/// than they are in the plane, over a trend in r².
Interpolant overScatter(const Places& places, const Values& values) {
    const auto terms = [places](QPointF at) {
        Eigen::VectorXd row(places.size() + 4);
        for (int i = 0; i < places.size(); ++i) {
            const QPointF step = at - places[i];
            row[i] = std::pow(QPointF::dotProduct(step, step) +
                                  std::pow(radiusOf(at) - radiusOf(places[i]), 2) / 4,
                              1.5);
        }
        row.tail(4) << 1, at.x(), at.y(), QPointF::dotProduct(at, at);
        return row;
    };
    const Eigen::Index n = places.size();
    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(n + 4, n + 4);
    Eigen::VectorXd known = Eigen::VectorXd::Zero(n + 4);
    for (int i = 0; i < n; ++i) {
        system.col(i) = terms(places[i]);
        system.row(i).tail(4) = system.col(i).tail(4).transpose();
        system(i, i) += 1e-9; // Lets a place be measured twice.
        known[i] = values[i];
    }
    const Eigen::VectorXd weights = system.fullPivLu().solve(known);
    return [terms, weights](QPointF at) { return terms(at).dot(weights); };
}

} // namespace

QPointF atPolar(double radius, double angle) {
    return {radius * std::sin(angle * fullTurn / 360), radius * std::cos(angle * fullTurn / 360)};
}

Field::Field(const Plane& plane, const Places& places, const Values& values) : plane_(plane) {
    Places unit = places;
    for (QPointF& place : unit)
        place /= plane.radius;
    if (places.size() < 5)
        throw Error(Text::tr("A traverse needs five points at least."));
    const QList<Ring> rings = ringsOf(unit, values);
    const bool isPolar = std::ranges::all_of(rings, [&](const Ring& ring) {
        const int most = std::ranges::max_element(rings, {}, &Ring::count)->count;
        return ring.radius < 0.005 || (ring.count >= 4 && (ring.count >= 6 || ring.count == most));
    });
    if (!isPolar && places.size() > 1500)
        throw Error(Text::tr("A traverse that is not on rings may have at most 1500 points."));
    interpolant_ = isPolar ? overRings(rings, plane.centreBody > 0) : overScatter(unit, values);

    constexpr int annuli = 48;
    constexpr int sectors = 72;
    for (int i = 0; i < annuli; ++i) {
        const double radius = std::sqrt(std::lerp(std::pow(plane.centreBody, 2),
                                                  std::pow(plane.radius, 2), (i + 0.5) / annuli));
        for (int k = 0; k < sectors; ++k)
            average_ += at(atPolar(radius, 360 * (k + 0.5) / sectors)) / (annuli * sectors);
    }
}

double Field::at(QPointF place) const {
    return std::max(0.0, interpolant_(place / plane_.radius));
}

Places Rake::ports(const Plane& plane) const {
    Places places;
    for (int i = 0; i < tips; ++i) {
        const double share = (i + 0.5) / tips;
        const double radius = spacing == TipSpacing::EqualArea
                                  ? std::sqrt(std::lerp(std::pow(plane.centreBody, 2),
                                                        std::pow(plane.radius, 2), share))
                                  : std::lerp(plane.centreBody, plane.radius, share);
        for (int arm = 0; arm < 4; ++arm)
            places.append(atPolar(radius, angle + 90 * arm));
    }
    if (hasCentrePort && plane.centreBody == 0)
        places.append(QPointF());
    return places;
}

double Rake::factorIn(const Field& field) const {
    Values samples;
    for (const QPointF& port : ports(field.plane()))
        samples.append(field.at(port));
    return mean(samples) / field.average();
}

} // namespace dynomap
