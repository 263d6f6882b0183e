#include "core/modes/full_load.h"

#include <algorithm>

namespace dynomap {
namespace {

struct Top {
    Mode mode;
    bool isCertain = false;
};

Mode modeOfRows(const Rows& rows, const FullLoadEvidence& evidence) {
    return {mean(pick(evidence.speed, rows)), mean(pick(evidence.torque, rows)), rows};
}

std::optional<Top> topOf(const SpeedLine& line, const FullLoadEvidence& evidence, double wideOpen) {
    Rows marked;
    for (const Mode& mode : line.modes) {
        std::ranges::copy_if(mode.rows, std::back_inserter(marked),
                             [&](int row) { return evidence.mark[row] > 0; });
    }
    if (!marked.isEmpty())
        return Top{modeOfRows(marked, evidence), true};

    Rows rows = line.modes.last().rows;
    rows.removeIf([&](int row) { return evidence.mark[row] == 0; });
    if (rows.isEmpty() || !(line.modes.last().torque > 0))
        return std::nullopt;
    if (countFilled(pick(evidence.throttle, rows)) > 0 && wideOpen > 0) {
        rows.removeIf([&](int row) { return evidence.throttle[row] < 0.9 * wideOpen; });
        if (rows.isEmpty())
            return std::nullopt;
        return Top{modeOfRows(rows, evidence), false};
    }
    // A carburettor at full flow still draws up to about 12 kPa; boost shows as the other sign.
    const double throttledSign = median(evidence.vacuum) < 0 ? -1 : 1;
    if (throttledSign * mean(pick(evidence.vacuum, rows)) > 15e3)
        return std::nullopt;
    return Top{modeOfRows(rows, evidence), false};
}

} // namespace

QList<Mode> findFullLoad(const SpeedLines& grouped, const FullLoadEvidence& evidence) {
    // A high quantile of the lines' widest openings, so that one misread angle does not set it.
    Values widest;
    for (const SpeedLine& line : grouped.lines) {
        const Range opening = rangeOf(pick(evidence.throttle, line.modes.last().rows));
        widest.append(opening.isEmpty() ? blank : opening.high);
    }
    const double wideOpen = quantile(widest, 0.8);

    // Each marked sample of a sweep is a point of the curve.
    if (const auto marked = std::ranges::count(evidence.mark, 1);
        grouped.scattered && marked > 1 && marked <= 5000) {
        QList<Mode> samples;
        for (const Mode& mode : grouped.modes()) {
            for (const int row : mode.rows) {
                if (evidence.mark[row] > 0)
                    samples.append(modeOfRows({row}, evidence));
            }
        }
        std::ranges::sort(samples, {}, &Mode::speed);
        return samples;
    }

    const Envelope envelope = envelopeOf(grouped);
    QList<Top> tops;
    Values torques;
    for (const SpeedLine& line : grouped.lines) {
        const std::optional<Top> top = topOf(line, evidence, wideOpen);
        const bool underEdge = top && top->mode.torque < 0.9 * envelope.top.at(line.speed);
        if (top && (top->isCertain || !underEdge)) {
            tops.append(*top);
            torques.append(top->mode.torque);
        }
    }
    const double peak = quantile(torques, 0.75);
    tops.removeIf([&](const Top& top) { return !top.isCertain && top.mode.torque < 0.35 * peak; });

    QList<Mode> modes;
    for (int i = 0; i < tops.size(); ++i) {
        const bool dips =
            i > 0 && i + 1 < tops.size() &&
            tops[i].mode.torque < 0.85 * std::min(tops[i - 1].mode.torque, tops[i + 1].mode.torque);
        if (tops[i].isCertain || !dips)
            modes.append(tops[i].mode);
    }
    return modes;
}

Curve torqueCurve(const QList<Mode>& modes) {
    Curve curve;
    for (const Mode& mode : modes)
        curve.points.append({mode.speed, mode.torque});
    return curve;
}

} // namespace dynomap
