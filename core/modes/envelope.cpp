#include "core/modes/envelope.h"

#include "core/modes/reach.h"

#include <algorithm>

namespace dynomap {
namespace {

/// The top of a line, or its bottom mirrored.
struct Extreme {
    Range speeds;
    double speed;
    double height;
    bool isEdge;
};

class Outline {
public:
    /// `density` is in points per rpm and Nm. At zero, no chord is pulled down.
    Outline(QList<Extreme> extremes, double longestChord, double density)
        : extremes_(std::move(extremes)), longestChord_(longestChord), density_(density) {}

    [[nodiscard]] Curve trace(double sign) const {
        Rows corners{0};
        for (int i = 1; i < extremes_.size(); ++i) {
            if (extremes_[i].isEdge || i == extremes_.size() - 1)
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
    /// Appends the corners after `from`, up to `to`. A point above the chord is always one. A long
    /// chord is also pulled down to the nearest point under its middle, across a void that is too
    /// large for chance.
    void refine(int from, int to, Rows& corners) const {
        const Extreme& left = extremes_[from];
        const Extreme& right = extremes_[to];
        const double length = right.speed - left.speed;
        int best = -1;
        int candidates = 0;
        double bestRise = -std::numeric_limits<double>::infinity();
        for (int i = from + 1; i < to; ++i) {
            const double along = (extremes_[i].speed - left.speed) / length;
            const double rise = extremes_[i].height - std::lerp(left.height, right.height, along);
            const bool pulls = length > longestChord_ && along > 0.2 && along < 0.8;
            candidates += pulls ? 1 : 0;
            if ((rise > 0 || pulls) && rise > bestRise) {
                best = i;
                bestRise = rise;
            }
        }
        if (best >= 0 && bestRise <= 0) {
            // Chance leaves a triangle with room for 4 points empty about once in 100 times. A
            // hollow is rarer in an engine than a sagging flank, so it takes more.
            const bool isHollow = extremes_[best].height < std::min(left.height, right.height);
            if (candidates < 4 || -bestRise * length / 2 * density_ < (isHollow ? 8 : 4))
                best = -1;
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
    double density_;
};

double areaUnder(const Curve& curve) {
    double area = 0;
    for (int i = 1; i < curve.points.size(); ++i)
        area += (curve.points[i].x() - curve.points[i - 1].x()) *
                (curve.points[i].y() + curve.points[i - 1].y()) / 2;
    return area;
}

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
    return envelopeOf(grouped, reachesOf(grouped));
}

Envelope envelopeOf(const SpeedLines& grouped, const LineReaches& reaches) {
    if (grouped.lines.size() < 2)
        return {};
    QList<Extreme> tops;
    QList<Extreme> bottoms;
    double modes = 0;
    for (int i = 0; i < grouped.lines.size(); ++i) {
        const SpeedLine& line = grouped.lines[i];
        tops.append(
            {line.speeds, line.speed, line.torques.high, reaches.tops[i] == LineReach::Edge});
        bottoms.append(
            {line.speeds, line.speed, -line.torques.low, reaches.bottoms[i] == LineReach::Edge});
        modes += static_cast<double>(line.modes.size());
    }
    const double span = grouped.lines.last().speed - grouped.lines.first().speed;
    const auto outlined = [&](double longestChord, double density) {
        return Envelope{Outline(tops, longestChord, density).trace(1),
                        Outline(bottoms, longestChord, density).trace(-1)};
    };
    Envelope hull = outlined(span, 0);
    const double area = areaUnder(hull.top) - areaUnder(hull.bottom);
    if (!reaches.isSparse || !(area > 0))
        return hull;
    return outlined(span * std::max(0.1, 3.5 / std::sqrt(modes)), modes / area);
}

} // namespace dynomap
