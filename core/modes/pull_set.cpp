#include "core/modes/pull_set.h"

#include "core/base/numbers.h"
#include "core/modes/smoothing.h"

#include <numbers>

namespace dynomap {
namespace {

/// The median ratio of two pulls' torques at the speeds that they share.
double heightAgainst(const Curve& pull, const Curve& other) {
    Values ratios;
    for (const QPointF& point : thinned(pull.points, 40))
        ratios.append(point.y() / other.at(point.x()));
    return countFilled(ratios) >= 3 ? median(ratios) : blank;
}

Values mediansOf(const QList<Pull>& pulls, const Values& values) {
    Values medians;
    for (const Pull& pull : pulls)
        medians.append(values.isEmpty() ? blank : median(pick(values, pull.rows)));
    return medians;
}

void doubtThrottled(QList<Pull>& pulls, const FullLoadEvidence& evidence, const Values& pressure) {
    const Values openings = mediansOf(pulls, evidence.throttle);
    const Values pressures = mediansOf(pulls, pressure);
    // Under 70 kPa is a throttled engine at any usual altitude, unless the sensor is a gauge.
    const double leastPressure =
        std::max(0.85 * rangeOf(pressures).high, quantile(pressure, 0.01) > 10e3 ? 70e3 : 0);
    const double widest = rangeOf(openings).high;
    for (int i = 0; i < pulls.size(); ++i) {
        const Rows open = wideOpenRows(evidence, pulls[i].rows);
        const bool isThrottled =
            widest > 0 && !isBlank(openings[i])
                ? openings[i] < 0.9 * widest
                : pressures[i] < leastPressure || 2 * open.size() < pulls[i].rows.size();
        if (isThrottled)
            pulls[i].doubt = Pull::PartThrottle;
        else
            pulls[i].rows.removeIf([&](int row) {
                return !(evidence.mark[row] > 0) && !std::ranges::binary_search(open, row);
            });
    }
}

/// Only a throttle reading vouches for a low pull: a pressure may be taken before the throttle.
void doubtLow(QList<Pull>& pulls, const FullLoadEvidence& evidence) {
    QList<Curve> curves;
    for (const Pull& pull : std::as_const(pulls)) {
        const Rows rows = pull.doubt == Pull::None ? thinned(pull.rows, 200) : Rows();
        curves.append(smoothedCurve(pick(evidence.speed, rows), pick(evidence.torque, rows), 0));
    }
    const Values openings = mediansOf(pulls, evidence.throttle);
    for (int i = 0; i < pulls.size(); ++i) {
        if (!(openings[i] > 0) && std::ranges::any_of(curves, [&](const Curve& other) {
                return heightAgainst(curves[i], other) < 0.8;
            }))
            pulls[i].doubt = Pull::FarUnder;
    }
}

/// Wide enough to leave 0.1 % of noise, within 3 to 25 % of the pull's speeds; but narrower where
/// that would blur the curve's own features.
double smoothingFor(Rows rows, const FullLoadEvidence& evidence) {
    // A reading that the logger repeats says nothing new.
    const auto repeats = [&](int a, int b) { return evidence.torque[a] == evidence.torque[b]; };
    rows.erase(std::unique(rows.begin(), rows.end(), repeats), rows.end());
    const Values speed = pick(evidence.speed, rows);
    const Values torque = pick(evidence.torque, rows);
    // Third differences hold 20 times the variance of the noise, and nothing of a parabola.
    Values differences;
    for (int i = 3; i < torque.size(); ++i)
        differences.append(torque[i] - 3 * torque[i - 1] + 3 * torque[i - 2] - torque[i - 3]);
    const double noise = robustSpread(differences) / std::sqrt(20.0) / median(torque);
    // A fit over n samples keeps 2.8 / n of their variance.
    const double share = 2.8 * std::pow(noise / 0.001, 2) / static_cast<double>(rows.size());
    const double span = rangeOf(speed).span();
    Values widths{span * std::fmin(std::fmax(share, 0.03), 0.25)};
    while (0.75 * widths.last() > 0.03 * span)
        widths.append(0.75 * widths.last());
    return bestWidth(speed, torque, widths);
}

/// In rpm/s, against time. Empty where the clock does not resolve the pull.
Curve accelerationOf(const Values& time, const Values& speed, double smoothing) {
    const double duration = rangeOf(time).span();
    Range ticks;
    for (int i = 1; i < time.size(); ++i)
        ticks.include(time[i] - time[i - 1]);
    if (!(ticks.low >= 0) || countFilled(time) < time.size())
        return {};
    const double width =
        std::max(duration * std::max(0.1, smoothing / rangeOf(speed).span()), 7 * ticks.high);
    const Curve slope = smoothedSlope(time, speed, width);
    return std::ranges::any_of(slope.points, [](QPointF at) { return isBlank(at.y()); }) ? Curve()
                                                                                         : slope;
}

void correctForInertia(PullSet& set, const FullLoadEvidence& evidence, const PullRequest& request) {
    Values factors(evidence.torque.size(), 1);
    for (const Pull& pull : std::as_const(set.pulls)) {
        const Curve acceleration = accelerationOf(pick(request.time, pull.rows),
                                                  pick(evidence.speed, pull.rows), set.smoothing);
        if (acceleration.points.isEmpty() && !pull.rows.isEmpty())
            return; // A mean of corrected and uncorrected pulls would be neither.
        for (const int row : pull.rows)
            factors[row] += request.inertia * acceleration.at(request.time[row]) *
                            std::numbers::pi / 30 / evidence.torque[row];
    }
    set.inertia = request.inertia;
    set.inertiaFactors = factors;
}

/// Round speeds over all the curves. Where their ends differ but little, only as far as all reach,
/// since the mean would otherwise leap there.
Values commonSpeeds(const QList<Curve>& curves) {
    Range starts;
    Range ends;
    for (const Curve& curve : curves) {
        starts.include(curve.points.first().x());
        ends.include(curve.points.last().x());
    }
    const double span = ends.high - starts.low;
    const double low = starts.span() < 0.1 * span ? starts.high : starts.low;
    const double high = ends.span() < 0.1 * span ? ends.low : ends.high;
    if (!(high > low))
        return {low};
    const double step = roundStep((high - low) / 200);
    Values speeds{low};
    for (auto i = static_cast<qint64>(low / step) + 1; static_cast<double>(i) * step < high; ++i)
        speeds.append(static_cast<double>(i) * step);
    return speeds << high;
}

} // namespace

QList<Pull> PullSet::counted() const {
    QList<Pull> chosen = pulls;
    chosen.removeIf([](const Pull& pull) { return !pull.counts; });
    return chosen;
}

PullSet judgePulls(const QList<Rows>& found, const FullLoadEvidence& evidence,
                   const PullRequest& request) {
    PullSet set;
    for (Rows rows : found) {
        rows.removeIf([&](int row) { return evidence.mark[row] == 0; });
        set.pulls.append({rows});
    }
    doubtThrottled(set.pulls, evidence, request.manifoldPressure);
    doubtLow(set.pulls, evidence);
    Values widths;
    for (int i = 0; i < set.pulls.size(); ++i) {
        Pull& pull = set.pulls[i];
        if (2 * countFilled(pick(evidence.mark, pull.rows)) > pull.rows.size())
            pull.doubt = Pull::None;
        pull.counts = !pull.rows.isEmpty() &&
                      (request.use ? request.use->contains(i + 1) : pull.doubt == Pull::None);
        // Not by what counts, so that a tick leaves each pull's own peak as it is.
        if (pull.doubt == Pull::None && !pull.rows.isEmpty())
            widths.append(smoothingFor(pull.rows, evidence));
    }
    set.smoothing = !isBlank(request.smoothing) ? request.smoothing
                    : widths.isEmpty()          ? 0
                                                : roundToSignificant(median(widths), 2);
    if (request.inertia > 0 && !request.time.isEmpty())
        correctForInertia(set, evidence, request);
    return set;
}

PullCurves curvesOfPulls(const PullSet& set, const Values& speed, const Values& values) {
    PullCurves curves;
    QList<Curve> counted;
    for (const Pull& pull : set.pulls) {
        curves.each.append(
            smoothedCurve(pick(speed, pull.rows), pick(values, pull.rows), set.smoothing));
        if (pull.counts && !curves.each.last().points.isEmpty())
            counted.append(curves.each.last());
    }
    if (counted.size() < 2) {
        curves.mean = counted.value(0);
        return curves;
    }
    for (const double at : commonSpeeds(counted)) {
        Values heights;
        for (const Curve& curve : std::as_const(counted))
            heights.append(curve.at(at));
        const int reaching = countFilled(heights);
        curves.isRagged = curves.isRagged || reaching < counted.size();
        if (reaching > 0)
            curves.mean.points.append({at, mean(heights)});
        if (reaching > 1)
            curves.deviation.points.append({at, standardDeviation(heights)});
    }
    return curves;
}

QList<Mode> modesOfPulls(const PullSet& set, const Values& speed, const Values& torque) {
    Values corrected = torque;
    for (int row = 0; row < set.inertiaFactors.size(); ++row)
        corrected[row] *= set.inertiaFactors[row];
    QList<Mode> modes;
    for (const QPointF& point : thinned(curvesOfPulls(set, speed, corrected).mean.points, 5000))
        modes.append({point.x(), point.y(), {}});
    for (const Pull& pull : modes.isEmpty() ? QList<Pull>() : set.counted()) {
        for (const int row : pull.rows) {
            auto mode = std::ranges::lower_bound(modes, speed[row], {}, &Mode::speed);
            if (mode == modes.end() || (mode != modes.begin() &&
                                        speed[row] - (mode - 1)->speed < mode->speed - speed[row]))
                --mode;
            mode->rows.append(row);
        }
    }
    modes.removeIf([](const Mode& mode) { return mode.rows.isEmpty(); });
    return modes;
}

} // namespace dynomap
