#include "core/study/baseline_curves.h"

#include "core/modes/speed_lines.h"

namespace dynomap {
namespace {

/// A governed engine's speed sags by up to this share between no load and full load.
constexpr double mostDroop = 0.08;
/// A curve's end stands for loads within this share, as full load itself moves with the level.
constexpr double curveEndShare = 0.03;

bool isOneGovernedLine(StudyModes modes, double peak) {
    std::ranges::sort(modes, {}, &StudyMode::torque);
    Range speeds;
    for (int i = 0; i < modes.size(); ++i) {
        speeds.include(modes[i].speed);
        if (i > 0 &&
            (modes[i].torque - modes[i - 1].torque <= torqueJitterAt(modes[i].torque, peak) ||
             modes[i].speed - modes[i - 1].speed > speedJitterAt(modes[i].speed)))
            return false;
    }
    return speeds.span() <= mostDroop * speeds.high;
}

} // namespace

double speedJitterAt(double speed) {
    return std::clamp(20.0, 0.01 * speed, 0.025 * speed);
}

/// A load controller's error goes with the dynamometer's range, and not with the reading.
double torqueJitterAt(double torque, double peak) {
    return std::clamp(0.08 * std::abs(torque), 0.003 * peak, 0.015 * peak);
}

BaselineCurves::BaselineCurves(const StudyModes& baseline, bool ignoresLoad)
    : ignoresLoad_(ignoresLoad) {
    Values speeds, torques;
    for (const StudyMode& mode : baseline) {
        speeds.append(mode.speed);
        torques.append(mode.torque);
        peak_ = std::max(peak_, std::abs(mode.torque));
    }
    if (ignoresLoad || isOneGovernedLine(baseline, peak_)) {
        curves_.append(baseline);
    } else if (const SpeedLines grouped =
                   groupSpeedLines(speeds, torques, allRows(static_cast<int>(speeds.size())));
               !grouped.scattered) {
        for (const SpeedLine& line : grouped.lines) {
            curves_.append(StudyModes());
            for (const Mode& mode : line.modes)
                curves_.last() += pick(baseline, mode.rows);
        }
    }
    curves_.removeIf([](const StudyModes& curve) { return curve.size() < 2; });
    for (StudyModes& curve : curves_)
        std::ranges::sort(curve, {}, [&](const StudyMode& mode) { return along(mode); });
}

const StudyModes* BaselineCurves::curveAt(const StudyMode& place) const {
    const StudyModes* nearest = nullptr;
    double least = speedJitterAt(place.speed);
    for (const StudyModes& curve : curves_) {
        Range speeds;
        for (const StudyMode& mode : curve)
            speeds.include(mode.speed);
        const double gap = std::max(speeds.low - place.speed, place.speed - speeds.high);
        if (ignoresLoad_ || gap <= least) {
            nearest = &curve;
            least = gap;
        }
    }
    return nearest;
}

bool BaselineCurves::endsShortOf(const StudyMode& place) const {
    const StudyModes* curve = curveAt(place);
    if (curve == nullptr || ignoresLoad_)
        return false;
    const double end = std::clamp(place.torque, curve->first().torque, curve->last().torque);
    return std::abs(place.torque - end) >
           std::max(curveEndShare * std::abs(end), torqueJitterAt(end, peak_));
}

double BaselineCurves::at(const StudyMode& place, const JointFit& fit) const {
    const StudyModes* curve = curveAt(place);
    if (curve == nullptr)
        return blank;
    const auto above = std::find_if(curve->begin() + 1, curve->end() - 1,
                                    [&](const auto& mode) { return along(mode) >= along(place); });
    const StudyMode& below = *(above - 1);
    const double step = along(*above) - along(below);
    const double way = step > 0 ? std::clamp((along(place) - along(below)) / step, 0.0, 1.0) : 0.5;
    return fit.at(place) +
           std::lerp(below.value - fit.at(below), above->value - fit.at(*above), way);
}

} // namespace dynomap
