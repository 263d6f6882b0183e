#include "core/modes/reach.h"

#include <algorithm>

namespace dynomap {
namespace {

using Lines = QList<SpeedLine>;

double loadCount(const SpeedLine& line) {
    return static_cast<double>(line.modes.size());
}

/// Blank for a single load.
double meanStep(const SpeedLine& line) {
    return line.modes.size() > 1 ? line.torques.span() / (loadCount(line) - 1) : blank;
}

/// The tops of the lines, or their bottoms mirrored.
class LineEnds {
public:
    LineEnds(const Lines& lines, double sign) {
        for (const SpeedLine& line : lines)
            ends_.append({line.speed, sign > 0 ? line.torques.high : -line.torques.low});
        for (int i = 0; i < ends_.size(); ++i) {
            while (hull_.size() > 1 && depthUnder(hull_[hull_.size() - 2], hull_.last(), i) > 0)
                hull_.removeLast();
            hull_.append(i);
        }
    }

    /// The corners of the hull on either side of an end that is not the first.
    [[nodiscard]] std::pair<int, int> cornersAround(int i) const {
        const auto after = std::ranges::lower_bound(hull_, i);
        return {*(after - 1), *after};
    }
    [[nodiscard]] double depthUnderHull(int i) const {
        if (i == 0)
            return 0;
        const auto [left, right] = cornersAround(i);
        return depthUnder(left, i, right);
    }
    /// How far the end lies under both a slower and a faster one.
    [[nodiscard]] double hollowAt(int i) const {
        const auto highest = [](auto from, auto to) {
            return std::ranges::max_element(from, to, {}, &QPointF::y)->y();
        };
        const auto own = ends_.begin() + i;
        return std::min(highest(ends_.begin(), own + 1), highest(own, ends_.end())) - own->y();
    }
    /// The stretches in which the ends sag under their neighbours.
    [[nodiscard]] int sags(double tolerance) const {
        int count = 0;
        bool wasSagging = false;
        for (int i = 1; i + 1 < ends_.size(); ++i) {
            const bool isSagging = depthUnder(i - 1, i, i + 1) > tolerance;
            count += isSagging && !wasSagging ? 1 : 0;
            wasSagging = isSagging;
        }
        return count;
    }
    /// Under the straight line through two other ends.
    [[nodiscard]] double depthUnder(int from, int i, int to) const {
        const double along = (ends_[i].x() - ends_[from].x()) / (ends_[to].x() - ends_[from].x());
        return std::lerp(ends_[from].y(), ends_[to].y(), along) - ends_[i].y();
    }

private:
    QList<QPointF> ends_;
    Rows hull_;
};

bool hasLoad(const SpeedLine& line, double torque, double tolerance) {
    return std::ranges::any_of(
        line.modes, [&](const Mode& mode) { return std::abs(mode.torque - torque) < tolerance; });
}

/// In a grid of set torques, only full load lies off the steps that the lines share.
bool endsBetweenSteps(const SpeedLine& line, const SpeedLine& higher) {
    const double tolerance = 0.08 * meanStep(higher);
    return line.modes.size() > 2 && !hasLoad(higher, line.modes.last().torque, tolerance) &&
           std::all_of(line.modes.begin(), line.modes.end() - 1, [&](const Mode& mode) {
               return hasLoad(higher, mode.torque, tolerance / 2);
           });
}

/// Both divide their own range of load in the same shares.
bool shareSteps(const SpeedLine& a, const SpeedLine& b) {
    return std::ranges::equal(a.modes, b.modes, [&](const Mode& ofA, const Mode& ofB) {
        return std::abs((ofA.torque - a.torques.low) / a.torques.span() -
                        (ofB.torque - b.torques.low) / b.torques.span()) < 0.07;
    });
}

bool skipsLoads(const SpeedLine& line) {
    return std::ranges::adjacent_find(line.modes, [&](const Mode& lower, const Mode& upper) {
               return upper.torque - lower.torque > 1.55 * meanStep(line);
           }) != line.modes.end();
}

/// How the loads of a test on speed lines were chosen.
class LoadPattern {
public:
    explicit LoadPattern(const Lines& lines) : lines_(lines), tops_(lines, 1) {
        Lines run = lines;
        run.removeIf([](const SpeedLine& line) { return line.modes.size() < 2; });
        Range torques;
        Values counts;
        for (const SpeedLine& line : lines) {
            torques.include(line.torques);
            counts.append(loadCount(line));
        }
        tolerance_ = 0.035 * torques.span();
        fewestLoads_ = std::max(2.0, 0.3 * median(counts));
        const bool hasLines = mean(counts) >= 1.6;

        const LineEnds floor(run, -1);
        double alike = 0;
        double fromFloor = 0;
        double unbroken = 0;
        bool areAllLong = true;
        for (int i = 0; i < run.size(); ++i) {
            alike = std::max(alike, static_cast<double>(counts.count(loadCount(run[i]))));
            const bool startsLow = floor.depthUnderHull(i) < 0.11 * torques.span();
            fromFloor += startsLow ? 1 : 0;
            unbroken += startsLow && !skipsLoads(run[i]) ? 1 : 0;
            areAllLong = areAllLong && run[i].modes.size() > 3;
        }
        const auto total = static_cast<double>(run.size());
        isUniform_ = alike >= 0.6 * total || run.size() == 2;
        isEven_ = alike >= 0.75 * total;
        counts.removeAll(1.0);
        // Of a few lines, most may lack a load.
        fullCount_ = quantile(counts, isUniform_ && total > 5 ? 0.75 : 1);
        // Short lines look alike or unbroken by chance, so all of them must be. One may be idle.
        const bool hasFewStrays = lines.size() <= run.size() + 1;
        const bool isEvenGrid = mean(counts) >= 3.5
                                    ? fromFloor >= 0.7 * total && isEven_
                                    : hasFewStrays && fromFloor == total && alike == total;
        const bool isUnbroken = mean(counts) >= 3.5 ? unbroken >= 0.7 * total
                                                    : hasFewStrays && unbroken == total &&
                                                          total >= 6 && mean(counts) >= 2.5;
        isOrderly_ = hasLines && (isEvenGrid || (isUnbroken && tops_.sags(tolerance_) <= 2));
        // Chance seldom puts many tops on one arch, or those of long lines.
        tracesCurve_ = (lines.size() >= 9 || (areAllLong && fromFloor == total)) &&
                       tops_.sags(tolerance_) <= 1 &&
                       std::ranges::none_of(allRows(static_cast<int>(lines.size())),
                                            [&](int i) { return tops_.hollowAt(i) > tolerance_; });
    }

    [[nodiscard]] bool isSparse() const { return !isOrderly_ && !tracesCurve_; }

    [[nodiscard]] QList<LineReach> reaches(double sign) const {
        QList<LineReach> found(lines_.size(), LineReach::Unknown);
        const LineEnds ends(lines_, sign);
        for (int i = 1; i + 1 < lines_.size(); ++i) {
            const bool isOnCurve =
                sign > 0 && tracesCurve_ && (!isOrderly_ || lines_[i].modes.size() == 1);
            if (isOnCurve || (isOrderly_ && reachesEdge(ends, i, sign)))
                found[i] = LineReach::Edge;
        }
        const int last = static_cast<int>(lines_.size()) - 1;
        for (const auto& [outer, inwards] : {std::pair{0, 1}, std::pair{last, -1}}) {
            if (sign > 0 && isOrderly_ && outerLineStopsShort(outer, inwards))
                found[outer] = LineReach::Short;
            const int unfinished = sign > 0 && isOrderly_ ? unfinishedLines(outer, inwards) : 0;
            for (int k = 0; k < unfinished; ++k)
                found[outer + k * inwards] = LineReach::Short;
        }
        return found;
    }

private:
    /// No load is missing from the line, going by the lines that hold the hull up beside it.
    [[nodiscard]] bool reachesEdge(const LineEnds& ends, int i, double sign) const {
        const SpeedLine& line = lines_[i];
        if (loadCount(line) < fewestLoads_)
            return false;
        const auto [left, right] = ends.cornersAround(i);
        double usual = blank;
        double step = meanStep(line);
        for (const int corner : {left, right}) {
            if (lines_[corner].modes.size() > 1)
                usual = std::fmin(usual, loadCount(lines_[corner]));
            step = std::fmin(step, meanStep(lines_[corner]));
            if (sign > 0 && endsBetweenSteps(line, lines_[corner]))
                return true;
        }
        // Among a few lines, equal numbers of loads may be chance; equal steps are not.
        if (lines_.size() < 6 && isUniform_ && ends.depthUnderHull(i) > 2 * tolerance_ &&
            !shareSteps(line, lines_[left]) && !shareSteps(line, lines_[right]))
            return false;
        // Lines may well get shorter along a flank of the full-load curve, but not elsewhere.
        if (sign < 0 || ends.hollowAt(i) > 0)
            usual = std::fmax(usual, fullCount_ + (skipsLoads(line) && !isEven_ ? 1 : 0));
        else if (!isUniform_ && !skipsLoads(line) && loadCount(line) > 3)
            usual *= 0.6;
        return !(loadCount(line) < usual) ||
               ends.depthUnderHull(i) < std::min(0.5 * step, 2 * tolerance_);
    }

    /// The hull cannot tell, so the trend of the next two lines has to.
    [[nodiscard]] bool outerLineStopsShort(int outer, int inwards) const {
        const SpeedLine& line = lines_[outer];
        const SpeedLine& next = lines_[outer + inwards];
        if (line.modes.size() >= next.modes.size() || endsBetweenSteps(line, next))
            return false;
        double lack = next.torques.high - line.torques.high;
        if (lines_.size() > 2)
            lack = std::min(lack, tops_.depthUnder(outer + inwards, outer, outer + 2 * inwards));
        const double step = std::fmax(meanStep(line), meanStep(next));
        // A governor takes the torque away within a tenth of the speed.
        const bool mayBeGoverned = inwards < 0 && line.speed < 1.1 * next.speed &&
                                   !(meanStep(line) > 0.8 * meanStep(next)) &&
                                   !(line.modes.size() == 1 && lack > 0.65 * next.torques.high);
        if (isUniform_ && !mayBeGoverned)
            return lack > 0.5 * step;
        return lack > 1.5 * step && hasLoad(next, line.modes.last().torque, 0.08 * step);
    }

    /// How many outer lines lack the upper loads of the lines beside them. Their tops lie on a
    /// shelf, whereas a governor or a turbocharger would take ever more torque away.
    [[nodiscard]] int unfinishedLines(int outer, int inwards) const {
        const auto line = [&](int k) -> const SpeedLine& { return lines_[outer + k * inwards]; };
        int count = 0;
        while (count + 2 < lines_.size() && loadCount(line(count)) < fullCount_)
            ++count;
        if (count < 2 || line(count).modes.size() != line(count + 1).modes.size() ||
            loadCount(line(count - 1)) >= loadCount(line(count)) ||
            endsBetweenSteps(line(count - 1), line(count)))
            return 0;
        const auto fall = [&](int k) {
            return (line(k + 1).torques.high - line(k).torques.high) /
                   std::abs(line(k + 1).speed - line(k).speed);
        };
        const double step = meanStep(line(count));
        const double cliff = fall(count - 1);
        const bool lacksLoads = line(count).torques.high - line(count - 1).torques.high > step &&
                                !(meanStep(line(count - 1)) < 0.7 * step);
        return lacksLoads && fall(count) < 0.5 * cliff &&
                       (fall(count - 2) < 0.5 * cliff ||
                        line(count - 2).modes.size() == line(count - 1).modes.size())
                   ? count
                   : 0;
    }

    Lines lines_;
    LineEnds tops_;
    double tolerance_ = 0;
    double fewestLoads_ = 2;
    double fullCount_ = blank; ///< The loads of a line that lacks none.
    bool isUniform_ = false;   ///< Most lines have the same number of loads.
    bool isEven_ = false;      ///< All but a few have.
    bool isOrderly_ = false;   ///< Most lines climb from the lightest load without a hole.
    bool tracesCurve_ = false;
};

} // namespace

LineReaches reachesOf(const SpeedLines& grouped, const QList<LineReach>& witnessed) {
    const QList<LineReach> unknown(grouped.lines.size(), LineReach::Unknown);
    LineReaches reaches{unknown, unknown, true};
    if (!grouped.scattered && grouped.lines.size() > 1) {
        const LoadPattern pattern(grouped.lines);
        reaches = {pattern.reaches(1), pattern.reaches(-1), pattern.isSparse()};
    }
    for (int i = 0; i < witnessed.size(); ++i) {
        if (witnessed[i] != LineReach::Unknown)
            reaches.tops[i] = witnessed[i];
    }
    return reaches;
}

} // namespace dynomap
