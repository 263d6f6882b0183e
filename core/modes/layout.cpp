#include "core/modes/layout.h"

#include "core/modes/pulls.h"
#include "core/modes/reach.h"

namespace dynomap {
namespace {

Rows turningRows(const FullLoadEvidence& evidence, Rows rows) {
    // A speed pickup at rest seldom reads exactly zero.
    const double standing =
        0.02 * std::max(0.0, quantile(pick(evidence.speed, thinned(rows, 5000)), 0.9));
    rows.removeIf([&](int row) {
        return !(evidence.speed[row] > standing) || isBlank(evidence.torque[row]);
    });
    return rows;
}

Rows markedRows(const FullLoadEvidence& evidence, Rows rows) {
    rows.removeIf([&](int row) { return !(evidence.mark[row] > 0); });
    return rows;
}

/// Without a time, a steep stretch may well be the curve's own. It is the throttle only where it
/// adds next to nothing to the range of speeds.
Rows withoutRamps(const FullLoadEvidence& evidence, Rows rows) {
    Rows pulls = findPulls(evidence.speed, evidence.torque, rows, false).allRows();
    const Range pulled = rangeOf(pick(evidence.speed, pulls));
    const Range all = rangeOf(pick(evidence.speed, rows));
    if (!pulls.isEmpty() && all.low >= pulled.at(-0.03) && all.high <= pulled.at(1.03) &&
        pulls.size() * 10 >= rows.size() * 8)
        return pulls;
    return rows;
}

/// Electronic throttles report as little as 80 % when wide open. Under 5 %, it is a fraction.
bool neverOpens(const LayoutRequest& request) {
    return request.widestOpening > 0.05 && request.widestOpening < 0.7;
}

/// Of the highest points of a scattered design, those that no chord passes over, less the
/// corners of the design at either end, which fall more steeply than a full-load curve does.
QList<Mode> upperHull(const QList<Mode>& tops) {
    const auto slope = [](const Mode& from, const Mode& to) {
        return (to.torque - from.torque) / (to.speed - from.speed);
    };
    QList<Mode> hull;
    Range torques;
    for (const Mode& mode : tops) {
        while (hull.size() > 1 &&
               slope(hull.last(), mode) > slope(hull[hull.size() - 2], hull.last()))
            hull.removeLast();
        hull.append(mode);
        torques.include(mode.torque);
    }
    const double steepest =
        hull.isEmpty() ? 0 : torques.high / (hull.last().speed - hull.first().speed);
    while (hull.size() > 2 && slope(hull[0], hull[1]) > 3 * steepest)
        hull.removeFirst();
    while (hull.size() > 2 && slope(hull[hull.size() - 2], hull.last()) < -1.5 * steepest)
        hull.removeLast();
    // A point that all but touches the hull is as good as one on it.
    QList<Mode> kept = tops;
    kept.removeIf([curve = torqueCurve(hull)](const Mode& mode) {
        return !(mode.torque >= 0.97 * curve.at(mode.speed));
    });
    return kept;
}

/// At one operating point, something that the operator sets was moved far more than the load: the
/// points are then no repeats of each other.
QString sweptSettingOf(const LayoutRequest& request, const Rows& rows) {
    if (rows.size() < 3 || rows.size() > 500)
        return {};
    const Range speeds = rangeOf(pick(request.evidence.speed, rows));
    const Range torques = rangeOf(pick(request.evidence.torque, rows));
    for (const OperatorSetting& setting : request.operatorSettings) {
        if (speeds.span() < 0.03 * speeds.high && torques.span() < 0.35 * torques.high &&
            rangeOf(pick(setting.values, rows)).span() >= setting.leastSweep)
            return setting.ref;
    }
    return {};
}

struct Recognition {
    Shape shape;
    Rows curve; ///< The rows that would make a full-load curve.
    PullSet pulls{};
};

/// Lengthens each pull by the marked points that adjoin it and carry its speeds on. False where
/// other marked points remain, which belong to no pull.
bool takeInMarked(QList<Rows>& pulls, const FullLoadEvidence& evidence, const Rows& rows) {
    Rows left;
    std::ranges::set_difference(markedRows(evidence, rows), FoundPulls{pulls, {}, {}}.allRows(),
                                std::back_inserter(left));
    auto untaken = left.size();
    int lastTaken = -1;
    for (Rows& pull : pulls) {
        const Range speeds = rangeOf(pick(evidence.speed, pull));
        const auto carriesOn = [&](int row) {
            return row > lastTaken && std::ranges::binary_search(left, row) &&
                   !Range{speeds.at(0.05), speeds.at(0.95)}.contains(evidence.speed[row]);
        };
        auto first = std::ranges::lower_bound(rows, pull.first());
        auto end = std::ranges::upper_bound(rows, pull.last());
        while (first != rows.begin() && carriesOn(*(first - 1)))
            --first;
        while (end != rows.end() && carriesOn(*end))
            ++end;
        untaken -= (end - first) - pull.size();
        pull = Rows(first, end);
        lastTaken = pull.last();
    }
    return untaken == 0;
}

/// Nothing where `found` are not the pulls of a full-load test.
std::optional<Recognition> recognisePulls(const LayoutRequest& request, const Rows& rows,
                                          QList<Rows> found) {
    const FullLoadEvidence& evidence = request.evidence;
    if (std::ranges::none_of(found, [&](const Rows& pull) {
            return shapeOfPlaces(evidence.speed, evidence.torque, pull) == Shape::FullLoad;
        }))
        return std::nullopt;
    const bool holdsMarked = takeInMarked(found, evidence, rows);
    PullSet set = judgePulls(found, evidence, request.pulls);
    if (neverOpens(request) && markedRows(evidence, rows).isEmpty()) {
        for (Pull& pull : set.pulls) {
            pull.doubt = Pull::PartThrottle;
            pull.counts = pull.counts && request.pulls.use;
        }
    }
    Rows curve;
    for (const Pull& pull : set.counted())
        curve += pull.rows;
    if (curve.isEmpty() && !request.pulls.use)
        return Recognition{Shape::Log, FoundPulls{found, {}, {}}.allRows()};
    return Recognition{Shape::FullLoad, curve, holdsMarked ? set : PullSet()};
}

Recognition recogniseShape(const LayoutRequest& request, const Rows& rows) {
    const FullLoadEvidence& evidence = request.evidence;
    const auto shapeOf = [&](const Rows& some) {
        return shapeOfPlaces(evidence.speed, evidence.torque, some);
    };
    Recognition found{shapeOf(rows), rows};
    const bool isPath =
        request.isTimed || ((found.shape == Shape::Map || found.shape == Shape::FullLoad) &&
                            isTrajectory(evidence.speed, evidence.torque, rows));
    const bool mayBeLog = request.isTimed || (isPath && found.shape == Shape::Map);
    const QList<Rows> pulls =
        isPath ? findPulls(evidence.speed, evidence.torque, rows, request.isTimed).pulls
               : QList<Rows>();
    const std::optional<Recognition> pulled =
        mayBeLog || pulls.size() > 1 ? recognisePulls(request, rows, pulls) : std::nullopt;
    if (pulled && !pulled->pulls.pulls.isEmpty())
        return *pulled;

    const Rows marked = markedRows(evidence, rows);
    const bool isMarkedCurve =
        marked.size() >= (request.isTimed ? std::min<qsizetype>(20, rows.size()) : rows.size());
    if (isMarkedCurve && shapeOf(marked) == Shape::FullLoad)
        return {Shape::FullLoad, marked};
    if (pulled)
        return *pulled;

    if (mayBeLog && (found.shape != Shape::FullLoad || rows.size() >= 30))
        found.shape = Shape::Log;
    else if (found.shape == Shape::FullLoad && rows.size() >= 30)
        found.curve = withoutRamps(evidence, rows);
    const bool isThrottled =
        neverOpens(request) || 2 * wideOpenRows(evidence, found.curve).size() <= found.curve.size();
    if (found.shape == Shape::FullLoad && isThrottled)
        found.shape = mayBeLog ? Shape::Log : Shape::Points;
    return found;
}

/// Where the highest load of a speed was set aside, the next one down is not full load.
bool isUnderSetAside(const Mode& mode, const LayoutRequest& request) {
    const FullLoadEvidence& evidence = request.evidence;
    return markedRows(evidence, mode.rows).isEmpty() &&
           std::ranges::any_of(request.setAside.mid(0, 1000), [&](int row) {
               // The torque may be the wrong reading, by a moved decimal point.
               const double ratio = evidence.torque[row] / mode.torque;
               return std::abs(evidence.speed[row] / mode.speed - 1) < 0.02 &&
                      (ratio > 5 ? ratio / 10 : ratio) > 1.04;
           });
}

/// A fifth of the lines end well under the envelope, so the others may fall short of full load too.
bool isRagged(const Layout& layout) {
    const QList<SpeedLine>& lines = layout.grouped.lines;
    return 5 * std::ranges::count_if(lines,
                                     [&](const SpeedLine& line) {
                                         return line.torques.high <
                                                0.95 * layout.envelope.top.at(line.speed);
                                     }) >=
           lines.size();
}

QList<Mode> fullLoadOf(const Layout& layout, const LayoutRequest& request, const Rows& rows,
                       const Rows& curve) {
    const FullLoadEvidence& evidence = request.evidence;
    if (!layout.pulls.pulls.isEmpty())
        return modesOfPulls(layout.pulls, evidence.speed, evidence.torque);
    if (layout.shape == Shape::FullLoad)
        return curveThrough(evidence,
                            request.statedShape.isEmpty() ? wideOpenRows(evidence, curve) : curve,
                            markedRows(evidence, rows));
    if (request.statedShape == "log")
        return {};
    if (layout.shape == Shape::Points || (neverOpens(request) && layout.shape != Shape::Log) ||
        (layout.shape == Shape::Log && request.statedShape != "log-envelope"))
        return curveThrough(evidence, {}, markedRows(evidence, rows));
    QList<Mode> modes = layout.isOnlyEnvelope ? upperHull(layout.tops) : layout.tops;
    modes.removeIf([&](const Mode& mode) {
        return layout.shape != Shape::Log && isUnderSetAside(mode, request);
    });
    return modes;
}

} // namespace

SpeedLines groupForShape(Shape shape, const Values& speed, const Values& torque, const Rows& rows) {
    if (shape != Shape::LoadSweep)
        return groupSpeedLines(speed, torque, rows);
    const double usual = median(pick(speed, rows));
    Rows swept = rows;
    const auto others = std::stable_partition(swept.begin(), swept.end(), [&](int row) {
        return std::abs(speed[row] / usual - 1) < 0.15;
    });
    SpeedLines grouped{groupSpeedLines(speed, torque, Rows(others, swept.end())).lines};
    swept.erase(others, swept.end());
    grouped.lines += asOneSpeedLine(speed, torque, swept).lines;
    std::ranges::sort(grouped.lines, {}, &SpeedLine::speed);
    return grouped;
}

Layout layOut(const LayoutRequest& request) {
    const FullLoadEvidence& evidence = request.evidence;
    const Rows rows = turningRows(evidence, request.usable);
    Recognition found = recogniseShape(request, rows);
    const QString swept = found.shape != Shape::Log ? sweptSettingOf(request, rows) : QString();
    found.shape = swept.isEmpty() ? found.shape : Shape::Points;
    Layout layout;
    layout.recognised = found.shape;
    layout.shape = shapeNamed(request.statedShape).value_or(found.shape);
    layout.grouped = groupForShape(layout.shape, evidence.speed, evidence.torque, rows);
    if (!swept.isEmpty() && layout.shape == Shape::Points) {
        layout.sweptSetting = swept;
        layout.grouped = asOneSpeedLine(evidence.speed, evidence.torque, rows);
        QList<Mode>& modes = layout.grouped.lines[0].modes;
        modes.clear();
        for (const int row : rows)
            modes.append({evidence.speed[row], evidence.torque[row], {row}});
        std::ranges::sort(modes, {}, &Mode::torque);
    }
    // A design that fills the space evenly has speeds that stand apart, but hardly any line.
    if (layout.shape == Shape::Map &&
        layout.grouped.lines.size() * 16 > layout.grouped.modes().size() * 10 &&
        layout.grouped.lines.size() > 8 &&
        std::ranges::none_of(layout.grouped.lines,
                             [](const SpeedLine& line) { return line.modes.size() > 3; }))
        layout.grouped.scattered = true;
    const LineReaches reaches = reachesOf(layout.grouped, witnessedTops(layout.grouped, evidence));
    layout.envelope = envelopeOf(layout.grouped, reaches);
    layout.tops = findFullLoad(layout.grouped, evidence);
    const bool hasWitness =
        countFilled(evidence.mark) + countFilled(evidence.throttle) + countFilled(evidence.vacuum) >
        0;
    layout.isOnlyEnvelope = request.statedShape == "log-envelope" ||
                            (layout.shape == Shape::Map && !hasWitness &&
                             (layout.grouped.scattered || (reaches.isSparse && isRagged(layout))));
    if (layout.shape == Shape::FullLoad)
        layout.pulls = found.pulls;
    layout.fullLoad = fullLoadOf(layout, request, rows, found.curve);
    return layout;
}

} // namespace dynomap
