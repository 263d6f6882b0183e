#include "core/modes/envelope.h"

#include <algorithm>

namespace dynomap {
namespace {

/// The top of a line, or its bottom mirrored.
struct Extreme {
    Range speeds;
    double speed;
    double height;
    bool isTraversed; ///< The line has enough loads for its end to be the edge of the test.
};

class Outline {
public:
    Outline(QList<Extreme> extremes, double longestChord)
        : extremes_(std::move(extremes)), longestChord_(longestChord) {}

    [[nodiscard]] Curve trace(double sign) const {
        Rows corners{0};
        for (int i = 1; i < extremes_.size(); ++i) {
            if (extremes_[i].isTraversed || i == extremes_.size() - 1)
                refine(corners.last(), i, corners);
        }
        Curve curve;
        for (const int corner : corners) {
            const Extreme& extreme = extremes_[corner];
            curve.points.append({extreme.speeds.low, sign * extreme.height});
            if (extreme.speeds.span() > 0)
                curve.points.append({extreme.speeds.high, sign * extreme.height});
        }
        return curve;
    }

private:
    /// Appends the corners after `from`, up to `to`. A point above the chord is always one. Among
    /// scattered points, a long chord is also pulled down to the nearest point under its middle.
    void refine(int from, int to, Rows& corners) const {
        const Extreme& left = extremes_[from];
        const Extreme& right = extremes_[to];
        const double length = right.speed - left.speed;
        int best = -1;
        double bestRise = -std::numeric_limits<double>::infinity();
        for (int i = from + 1; i < to; ++i) {
            const double along = (extremes_[i].speed - left.speed) / length;
            const double rise = extremes_[i].height - std::lerp(left.height, right.height, along);
            const bool pulls = length > longestChord_ && along > 0.2 && along < 0.8;
            if ((rise > 0 || pulls) && rise > bestRise) {
                best = i;
                bestRise = rise;
            }
        }
        if (best < 0) {
            corners.append(to);
            return;
        }
        refine(from, best, corners);
        refine(best, to, corners);
    }

    QList<Extreme> extremes_;
    double longestChord_;
};

} // namespace

double Curve::at(double x) const {
    // The slack lets a measured point count as inside after a round trip through other units.
    const double slack = 1e-6 * std::abs(x);
    if (points.isEmpty() || !(x >= points.first().x() - slack && x <= points.last().x() + slack))
        return blank;
    const auto after = std::ranges::lower_bound(points, x, {}, &QPointF::x);
    if (after == points.begin())
        return after->y();
    if (after == points.end())
        return points.last().y();
    const QPointF& before = *(after - 1);
    return std::lerp(before.y(), after->y(), (x - before.x()) / (after->x() - before.x()));
}

Range Envelope::speeds() const {
    return isEmpty() ? Range{} : Range{top.points.first().x(), top.points.last().x()};
}

Range Envelope::torques() const {
    Range range;
    for (const QPointF& point : top.points + bottom.points)
        range.include(point.y());
    return range;
}

bool Envelope::contains(double speed, double torque) const {
    const double high = top.at(speed);
    const double low = bottom.at(speed);
    const double slack = 1e-5 * std::max(std::abs(high), std::abs(low));
    return torque <= high + slack && torque >= low - slack;
}

Envelope envelopeOf(const SpeedLines& grouped) {
    if (grouped.lines.size() < 2)
        return {};
    Values modeCounts;
    double modes = 0;
    for (const SpeedLine& line : grouped.lines) {
        modeCounts.append(static_cast<double>(line.modes.size()));
        modes += modeCounts.last();
    }
    // A stray point between two full lines must not pinch the map.
    const bool hasLines =
        !grouped.scattered && modes >= 1.6 * static_cast<double>(modeCounts.size());
    const double enough = std::max(2.0, 0.3 * median(modeCounts));
    const double span = grouped.lines.last().speed - grouped.lines.first().speed;
    const double longestChord = span * (hasLines ? 1 : std::max(0.1, 3.5 / std::sqrt(modes)));

    QList<Extreme> tops;
    QList<Extreme> bottoms;
    for (const SpeedLine& line : grouped.lines) {
        const bool traversed = hasLines && static_cast<double>(line.modes.size()) >= enough;
        tops.append({line.speeds, line.speed, line.torques.high, traversed});
        bottoms.append({line.speeds, line.speed, -line.torques.low, traversed});
    }
    return {Outline(tops, longestChord).trace(1), Outline(bottoms, longestChord).trace(-1)};
}

} // namespace dynomap
