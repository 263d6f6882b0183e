#include "core/modes/full_load.h"

#include "core/modes/reach.h"

#include <algorithm>

namespace dynomap {
namespace {

/// In Pa. A carburettor at full flow still draws up to about 12 kPa.
constexpr double openThrottleVacuum = 15e3;

/// Benches give vacuum either sign, and boost the other; but it always falls as the load rises.
double vacuumSignOf(const SpeedLines& grouped, const FullLoadEvidence& evidence) {
    Values falls;
    for (const SpeedLine& line : grouped.lines) {
        if (line.modes.size() > 1)
            falls.append(mean(pick(evidence.vacuum, line.modes.first().rows)) -
                         mean(pick(evidence.vacuum, line.modes.last().rows)));
    }
    return median(countFilled(falls) > 0 ? falls : thinned(evidence.vacuum, 5000)) < 0 ? -1 : 1;
}

struct Top {
    Mode mode;
    bool isCertain = false;
    bool isWitnessed = false;
};

Mode modeOfRows(const Rows& rows, const FullLoadEvidence& evidence) {
    return {mean(pick(evidence.speed, rows)), mean(pick(evidence.torque, rows)), rows};
}

std::optional<Top> topOf(const SpeedLine& line, const FullLoadEvidence& evidence, double wideOpen,
                         double vacuumSign) {
    Rows marked;
    for (const Mode& mode : line.modes) {
        std::ranges::copy_if(mode.rows, std::back_inserter(marked),
                             [&](int row) { return evidence.mark[row] > 0; });
    }
    if (!marked.isEmpty())
        return Top{modeOfRows(marked, evidence), true};

    // Loads within a percent of the highest are its repeats, however fine the grid.
    Rows rows;
    for (const Mode& mode : line.modes)
        rows += mode.torque >= 0.99 * line.modes.last().torque ? mode.rows : Rows();
    rows.removeIf([&](int row) { return evidence.mark[row] == 0; });
    if (rows.isEmpty() || !(line.modes.last().torque > 0))
        return std::nullopt;
    if (countFilled(pick(evidence.throttle, rows)) > 0 && wideOpen > 0) {
        rows.removeIf([&](int row) { return evidence.throttle[row] < 0.9 * wideOpen; });
        if (rows.isEmpty())
            return std::nullopt;
        return Top{modeOfRows(rows, evidence), false};
    }
    if (vacuumSign * mean(pick(evidence.vacuum, rows)) > openThrottleVacuum)
        return std::nullopt;
    return Top{modeOfRows(rows, evidence), false};
}

/// A high quantile of the lines' widest openings, so that one misread angle does not set it. In a
/// sparse test, too few lines may have reached full load for that.
double wideOpenOf(const SpeedLines& grouped, const FullLoadEvidence& evidence) {
    Values widest;
    for (const SpeedLine& line : grouped.lines) {
        const Range opening = rangeOf(pick(evidence.throttle, line.modes.last().rows));
        widest.append(opening.isEmpty() ? blank : opening.high);
    }
    if (countFilled(widest) == 0 || !reachesOf(grouped).isSparse)
        return quantile(widest, 0.8);
    return quantile(widest, countFilled(widest) > 50 ? 0.98 : 1);
}

} // namespace

QList<LineReach> witnessedTops(const SpeedLines& grouped, const FullLoadEvidence& evidence) {
    const double wideOpen = wideOpenOf(grouped, evidence);
    const double vacuumSign = vacuumSignOf(grouped, evidence);
    // Only in a throttled engine without boost does the lack of vacuum show full load.
    Range vacuums;
    for (const double vacuum : thinned(evidence.vacuum, 5000))
        vacuums.include(vacuumSign * vacuum);
    const bool vacuumTells = vacuums.high > 2 * openThrottleVacuum && vacuums.low > -3e3;
    QList<LineReach> reaches;
    for (const SpeedLine& line : grouped.lines) {
        const std::optional<Top> top = topOf(line, evidence, wideOpen, vacuumSign);
        if (!top) {
            reaches.append(LineReach::Short);
            continue;
        }
        const double opening = mean(pick(evidence.throttle, top->mode.rows));
        const double vacuum = vacuumSign * mean(pick(evidence.vacuum, top->mode.rows));
        const bool isOpen = isBlank(opening) ? vacuumTells && vacuum < 3e3
                                             : wideOpen > 0 && opening > 0.98 * wideOpen;
        // Among many samples, the throttle is open at some before the torque has followed.
        const bool isSteady = !grouped.scattered || evidence.torque.size() <= 500;
        reaches.append((top->isCertain || isOpen) && isSteady ? LineReach::Edge
                                                              : LineReach::Unknown);
    }
    return reaches;
}

QList<Mode> findFullLoad(const SpeedLines& grouped, const FullLoadEvidence& evidence) {
    const double wideOpen = wideOpenOf(grouped, evidence);
    const double vacuumSign = vacuumSignOf(grouped, evidence);
    const QList<LineReach> witnessed = witnessedTops(grouped, evidence);
    const LineReaches reaches = reachesOf(grouped, witnessed);
    const Envelope envelope = envelopeOf(grouped, reaches);
    QList<Top> tops;
    Values torques;
    for (int i = 0; i < grouped.lines.size(); ++i) {
        const SpeedLine& line = grouped.lines[i];
        std::optional<Top> top = topOf(line, evidence, wideOpen, vacuumSign);
        if (!top)
            continue;
        const double least = grouped.scattered || reaches.tops[i] == LineReach::Edge ? 0.9 : 0.95;
        const bool stopsShort = reaches.tops[i] == LineReach::Short ||
                                top->mode.torque < least * envelope.top.at(line.speed);
        top->isWitnessed = witnessed[i] == LineReach::Edge;
        if (top->isCertain || !stopsShort) {
            tops.append(*top);
            torques.append(top->mode.torque);
        }
    }
    const double peak = quantile(torques, 0.75);
    // A curve that is already falling ends on the governor line, however low.
    if (tops.size() > 2) {
        const Mode& before = tops[tops.size() - 2].mode;
        tops.last().isCertain =
            tops.last().isCertain || (tops.last().mode.speed < 1.1 * before.speed &&
                                      before.torque < 0.8 * peak && before.torque > 0.35 * peak);
    }
    tops.removeIf([&](const Top& top) { return !top.isCertain && top.mode.torque < 0.35 * peak; });

    QList<Mode> modes;
    for (int i = 0; i < tops.size(); ++i) {
        const bool dips =
            i > 0 && i + 1 < tops.size() &&
            tops[i].mode.torque < 0.85 * std::min(tops[i - 1].mode.torque, tops[i + 1].mode.torque);
        if (tops[i].isCertain || tops[i].isWitnessed || !dips)
            modes.append(tops[i].mode);
    }
    return modes;
}

Rows wideOpenRows(const FullLoadEvidence& evidence, Rows rows) {
    const double wideOpen = quantile(pick(evidence.throttle, rows), 0.8);
    // Along one curve, a vacuum below zero throughout is more likely boost.
    rows.removeIf([&](int row) {
        return wideOpen > 0 && !isBlank(evidence.throttle[row])
                   ? evidence.throttle[row] < 0.9 * wideOpen
                   : evidence.vacuum[row] > openThrottleVacuum;
    });
    return rows;
}

QList<Mode> curveThrough(const FullLoadEvidence& evidence, Rows rows, const Rows& marked) {
    rows.removeIf(
        [&](int row) { return !isBlank(evidence.mark[row]) || !(evidence.torque[row] > 0); });
    const SpeedLines grouped = groupSpeedLines(evidence.speed, evidence.torque, rows + marked);
    const double peak = quantile(pick(evidence.torque, rows + marked), 0.75);
    // Each sample of a sweep is a point of the curve, while they are few enough to draw.
    const bool bySample = grouped.scattered && rows.size() + marked.size() <= 5000;
    QList<Mode> curve;
    for (const SpeedLine& line : grouped.lines) {
        const Mode& top = line.modes.last();
        const bool isIdle = &line == &grouped.lines.first() && grouped.lines.size() > 1 &&
                            top.torque < 0.15 * peak &&
                            top.torque < 0.4 * grouped.lines[1].torques.high;
        Rows kept;
        for (const Mode& mode : line.modes) {
            const bool isPartLoad =
                std::abs(mode.speed / top.speed - 1) < 0.015 &&
                top.torque - mode.torque > (grouped.scattered ? 0.25 : 0.12) * peak;
            std::ranges::copy_if(mode.rows, std::back_inserter(kept), [&](int row) {
                return evidence.mark[row] > 0 || !(isIdle || isPartLoad);
            });
        }
        for (const int row : bySample ? kept : Rows())
            curve.append(modeOfRows({row}, evidence));
        if (!bySample && !kept.isEmpty())
            curve.append(modeOfRows(kept, evidence));
    }
    std::ranges::stable_sort(curve, {}, &Mode::speed);
    return curve;
}

Curve torqueCurve(const QList<Mode>& modes) {
    Curve curve;
    for (const Mode& mode : modes)
        curve.points.append({mode.speed, mode.torque});
    return curve;
}

} // namespace dynomap
