#include "core/modes/speed_lines.h"

#include "core/base/numbers.h"
#include "core/base/progress.h"

#include <algorithm>
#include <span>

namespace dynomap {
namespace {

struct Sample {
    double speed;
    double torque;
    int row;
};
using Samples = std::span<Sample>;

/// With the largest size of their torques.
std::pair<std::vector<Sample>, double> samplesOf(const Values& speed, const Values& torque,
                                                 const Rows& rows) {
    std::vector<Sample> samples;
    samples.reserve(rows.size());
    double peakTorque = 0;
    for (const int row : rows) {
        if (!isBlank(speed[row]) && !isBlank(torque[row])) {
            samples.push_back({speed[row], torque[row], row});
            peakTorque = std::max(peakTorque, std::abs(torque[row]));
        }
    }
    return {std::move(samples), peakTorque};
}

/// Cuts sorted samples at gaps over `gap`, and wherever a piece would grow wider than `width`.
QList<Samples> cut(Samples samples, double Sample::*axis, double gap, double width) {
    QList<Samples> pieces;
    size_t start = 0;
    for (size_t i = 1; i <= samples.size(); ++i) {
        if (i == samples.size() || samples[i].*axis - samples[i - 1].*axis > gap ||
            samples[i].*axis - samples[start].*axis > width) {
            pieces.append(samples.subspan(start, i - start));
            start = i;
        }
    }
    return pieces;
}

/// How clearly the pieces stand apart: the smallest gap over the widest piece.
double separation(const QList<Samples>& pieces, double topSpeed) {
    double widest = 0;
    double nearest = pieces.size() == 1 ? topSpeed / 10 : topSpeed;
    for (int i = 0; i < pieces.size(); ++i) {
        widest = std::max(widest, pieces[i].back().speed - pieces[i].front().speed);
        if (i > 0)
            nearest = std::min(nearest, pieces[i].front().speed - pieces[i - 1].back().speed);
    }
    return widest > 0.06 * topSpeed ? 0 : nearest / (widest + 0.002 * topSpeed);
}

/// The gap that half of the line's span is made of: the load step, however many repeats there are.
double typicalLoadStep(Samples line) {
    Values gaps;
    for (size_t i = 1; i < line.size(); ++i)
        gaps.append(line[i].torque - line[i - 1].torque);
    const double smallest = (line.back().torque - line.front().torque) / 1000;
    gaps.removeIf([&](double gap) { return gap < smallest; });
    std::sort(gaps.begin(), gaps.end(), std::greater());
    double covered = 0;
    for (const double gap : gaps) {
        covered += gap;
        if (covered >= (line.back().torque - line.front().torque) / 2)
            return gap;
    }
    return 0;
}

Mode makeMode(Samples samples) {
    Mode mode;
    mode.rows.reserve(static_cast<qsizetype>(samples.size()));
    for (const Sample& sample : samples) {
        mode.speed += sample.speed;
        mode.torque += sample.torque;
        mode.rows.append(sample.row);
    }
    mode.speed /= static_cast<double>(samples.size());
    mode.torque /= static_cast<double>(samples.size());
    return mode;
}

SpeedLine makeLine(Samples samples, double peakTorque, bool hasRepeats) {
    SpeedLine line;
    for (const Sample& sample : samples)
        line.speeds.include(sample.speed);
    std::ranges::sort(samples, {}, &Sample::torque);
    line.torques = {samples.front().torque, samples.back().torque};
    // Repeats agree within about 3 % of peak torque; finer load steps must stay apart.
    double gap = 0.032 * peakTorque;
    if (samples.size() >= 4 && line.torques.span() > 0.1 * peakTorque)
        gap = std::min(gap, 0.35 * typicalLoadStep(samples));
    gap = std::max(hasRepeats ? gap : 0, 0.004 * peakTorque);
    for (const Samples piece : cut(samples, &Sample::torque, gap, 0.05 * peakTorque)) {
        line.modes.append(makeMode(piece));
        line.speed += line.modes.last().speed * static_cast<double>(piece.size());
    }
    line.speed /= static_cast<double>(samples.size());
    return line;
}

} // namespace

double SpeedLine::nominalSpeed() const {
    const double slack = std::max(speeds.span() / 2, 0.5);
    for (const double step : {500, 100, 50, 25, 10, 5}) {
        const double round = std::round(speed / step) * step;
        if (std::abs(round - speed) <= slack)
            return round;
    }
    return std::round(speed);
}

QList<Mode> SpeedLines::modes() const {
    QList<Mode> all;
    for (const SpeedLine& line : lines)
        all += line.modes;
    return all;
}

SpeedLines asOneSpeedLine(const Values& speed, const Values& torque, const Rows& rows) {
    auto [samples, peakTorque] = samplesOf(speed, torque, rows);
    return samples.empty() ? SpeedLines() : SpeedLines{{makeLine(samples, peakTorque, true)}};
}

SpeedLines groupSpeedLines(const Values& speed, const Values& torque, const Rows& rows) {
    auto [samples, peakTorque] = samplesOf(speed, torque, rows);
    if (samples.empty())
        return {};
    std::ranges::sort(samples, {}, &Sample::speed);
    Progress::checkpoint();

    // The jitter is unknown, so take the tolerance that separates the speeds most clearly. The
    // scale comes from a high quantile, which one mistyped speed does not move.
    const double topSpeed = std::max(1.0, samples[samples.size() * 9 / 10].speed);
    constexpr double anyWidth = std::numeric_limits<double>::infinity();
    QList<Samples> best;
    double bestSeparation = 0;
    for (const double share : {0.002, 0.004, 0.007, 0.01, 0.015, 0.02, 0.03}) {
        const QList<Samples> pieces = cut(samples, &Sample::speed, share * topSpeed, anyWidth);
        if (separation(pieces, topSpeed) > bestSeparation) {
            bestSeparation = separation(pieces, topSpeed);
            best = pieces;
        }
    }
    SpeedLines result;
    result.scattered = bestSeparation < 1.25;
    if (result.scattered)
        best = cut(samples, &Sample::speed, anyWidth, 0.004 * topSpeed);
    for (const Samples piece : std::as_const(best))
        result.lines.append(makeLine(piece, peakTorque, !result.scattered));
    // Where hardly any mode seems repeated, the few near pairs are loads of their own, such as the
    // last step of a grid and full load just above it.
    const QList<Mode> modes = result.modes();
    if (6 * std::ranges::count_if(modes, [](const Mode& mode) { return mode.rows.size() > 1; }) <
            modes.size() &&
        modes.size() > 12) {
        for (int i = 0; i < best.size(); ++i)
            result.lines[i] = makeLine(best[i], peakTorque, false);
    }
    return result;
}

bool isIdleAmong(const Mode& mode, const QList<Mode>& all) {
    double peak = 0;
    for (const Mode& each : all)
        peak = std::max(peak, each.torque);
    return std::ranges::none_of(all, [&](const Mode& each) {
        return each.speed < 1.05 * mode.speed && each.torque > 0.1 * peak;
    });
}

} // namespace dynomap
