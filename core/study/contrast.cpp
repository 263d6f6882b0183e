#include "core/study/contrast.h"

#include "core/base/progress.h"
#include "core/study/baseline_curves.h"

#include <numbers>

namespace dynomap {
namespace {

constexpr int mostFittedModes = 120;
/// With fewer modes of both levels, a fit cannot tell an offset from the surface's shape.
constexpr int fewestFittedModes = 6;
// How far beyond the baseline's points the fit is trusted: shares of speed and of peak torque.
constexpr double speedMargin = 0.03;
constexpr double torqueMargin = 0.05;
/// At light load, where most quantities change fastest, no further than this share of the load.
constexpr double lightLoadMargin = 0.08;

double peakTorqueOf(const StudyModes& modes) {
    double peak = 1e-9;
    for (const StudyMode& mode : modes)
        peak = std::max(peak, std::abs(mode.torque));
    return peak;
}

/// Up to 1, two places are the same.
struct PlaceGauge {
    double peak;
    bool ignoresLoad;

    double operator()(const StudyMode& a, const StudyMode& b) const {
        const double ofSpeed = std::abs(a.speed - b.speed) / speedJitterAt(a.speed);
        const double ofTorque = std::abs(a.torque - b.torque) / torqueJitterAt(a.torque, peak);
        return ignoresLoad ? ofSpeed : std::max(ofSpeed, ofTorque);
    }
    [[nodiscard]] int nearest(const StudyMode& to, const StudyModes& among) const {
        const auto found = std::ranges::min_element(
            among, {}, [&](const StudyMode& each) { return (*this)(to, each); });
        return static_cast<int>(found - among.begin());
    }
};

/// Without a repeat that lies far from the others.
StudyMode meanOfRepeats(const StudyModes& repeats, double leastWildMiss, StudyModes& wild) {
    Values values;
    for (const StudyMode& each : repeats)
        values.append(each.value);
    const double usual = median(values);
    const double limit = std::max(4 * leastWildMiss, 10 * robustSpread(values));
    StudyMode mode;
    values.clear();
    for (const StudyMode& each : repeats) {
        if (repeats.size() > 2 && std::abs(each.value - usual) > limit) {
            wild.append(each);
            continue;
        }
        mode.speed += each.speed;
        mode.torque += each.torque;
        mode.rows += each.rows;
        values.append(each.value);
    }
    mode.speed /= static_cast<double>(values.size());
    mode.torque /= static_cast<double>(values.size());
    mode.value = mean(values);
    for (const double value : std::as_const(values))
        mode.repeatSquares += std::pow(value - mode.value, 2);
    return mode;
}

StudyModes averagedModes(const StudyModes& readings, const ContrastOptions& options, int most,
                         StudyModes& wild) {
    const PlaceGauge gap{peakTorqueOf(readings), options.ignoresLoad};
    QList<StudyModes> groups;
    double reach = 1;
    for (qsizetype i = 0; i < readings.size(); ++i) {
        Progress::checkpoint();
        const auto group =
            std::find_if(groups.rbegin(), groups.rend(), [&](const StudyModes& each) {
                return gap(each.first(), readings[i]) <= reach;
            });
        if (group != groups.rend()) {
            group->append(readings[i]);
        } else if (groups.size() < most) {
            groups.append({readings[i]});
        } else { // Too many: start again, more coarsely.
            groups.clear();
            reach *= 1.4;
            i = -1;
        }
    }
    StudyModes modes;
    for (const StudyModes& group : std::as_const(groups))
        modes.append(meanOfRepeats(group, options.leastWildMiss, wild));
    return modes;
}

/// Those of `modes` within a margin of the convex hull of `around`, by its support lines, and of
/// its curve at their speed.
StudyModes modesWithin(StudyModes modes, const StudyModes& around, bool ignoresLoad) {
    constexpr int directions = 180;
    Values speeds;
    for (const StudyMode& mode : around)
        speeds.append(mode.speed);
    const double perSpeed = 1 / (speedMargin * mean(speeds));
    const double peak = peakTorqueOf(around);
    const double perTorque = ignoresLoad ? 0 : 1 / (torqueMargin * peak);
    for (int i = 0; i < directions; ++i) {
        const double x = perSpeed * std::cos(2 * std::numbers::pi * i / directions);
        const double y = perTorque * std::sin(2 * std::numbers::pi * i / directions);
        Range reach;
        for (const StudyMode& mode : around)
            reach.include(x * mode.speed + y * mode.torque);
        modes.removeIf([&](const StudyMode& mode) {
            const double margin = std::clamp(lightLoadMargin * std::abs(mode.torque),
                                             torqueJitterAt(0, peak), torqueMargin * peak);
            return x * mode.speed + y * mode.torque >
                   reach.high + std::hypot(x / perSpeed, y * margin);
        });
    }
    const BaselineCurves curves(around, ignoresLoad);
    modes.removeIf([&](const StudyMode& mode) { return curves.endsShortOf(mode); });
    return modes;
}

int readingsIn(const StudyModes& modes) {
    qsizetype count = 0;
    for (const StudyMode& mode : modes)
        count += mode.rows.size();
    return static_cast<int>(count);
}

/// A mode of the level beside the baseline's.
struct TwinModes {
    ContrastPair pair;
    StudyMode twin;

    [[nodiscard]] double difference() const { return pair.mode.value - pair.baselineValue; }
};

class Contraster {
public:
    explicit Contraster(const ContrastOptions& options) : options_(options) {}

    void add(int index, const ContrastBlock& block) {
        if (block.baseline.isEmpty() || block.level.isEmpty())
            return;
        StudyModes wild;
        const StudyModes baseline = averagedModes(block.baseline, options_, 1000, wild);
        const StudyModes all = averagedModes(block.level, options_, 1000, wild);
        const StudyModes level = modesWithin(all, baseline, options_.ignoresLoad);
        result_.outside += readingsIn(all) - readingsIn(level);
        const PlaceGauge gap{peakTorqueOf(baseline), options_.ignoresLoad};
        const bool areFew = baseline.size() + level.size() < fewestFittedModes;
        QList<TwinModes> twins;
        bool areApart = false;
        for (const StudyMode& mode : level) {
            const StudyMode& twin = baseline[gap.nearest(mode, baseline)];
            const bool isSame = gap(mode, twin) <= 1 && &level[gap.nearest(twin, level)] == &mode;
            areApart = areApart || gap(mode, twin) > 0;
            if (isSame || areFew)
                twins.append({{index, mode, twin.value, !isSame}, twin});
        }
        if (twins.size() < level.size()) {
            addFitted(index, block, baseline);
            return;
        }
        if (areApart && baseline.size() > 1) {
            const JointFit fit(thinned(baseline, mostFittedModes), thinned(level, mostFittedModes),
                               options_.ignoresLoad);
            const BaselineCurves curves(baseline, options_.ignoresLoad);
            for (auto& [pair, twin] : twins) {
                const double measured = pair.isFitted ? curves.at(pair.mode, fit) : blank;
                pair.baselineValue =
                    isBlank(measured) ? twin.value + fit.at(pair.mode) - fit.at(twin) : measured;
            }
        }
        twins_ += twins;
        result_.wild += wild;
    }

    [[nodiscard]] Contrast finish() {
        dropWildTwins();
        if (!twins_.isEmpty()) {
            parts_.append(twinOffset());
            weights_.append(static_cast<double>(twins_.size()));
        }
        // One lone pair has no scatter of its own, and must not cost the rest their interval.
        if (parts_.size() > 1 && isBlank(parts_.last().variance)) {
            parts_.last().variance = parts_.first().variance * weights_.first();
            parts_.last().freedom = parts_.first().freedom;
        }
        for (const TwinModes& each : std::as_const(twins_))
            result_.pairs.append(each.pair);
        result_.offset = combinedOffset(parts_, weights_);
        allowForUnevenChange();
        return result_;
    }

private:
    /// Each fit knows only its own block. Where the change differs between blocks, that must count
    /// as scatter, just as it does among twins.
    void allowForUnevenChange() {
        if (parts_.size() < 2)
            return;
        Values changes;
        for (const ContrastPair& pair : std::as_const(result_.pairs))
            changes.append(pair.mode.value - pair.baselineValue);
        const auto count = static_cast<double>(changes.size());
        const Offset ofPairs{result_.offset.value, std::pow(standardDeviation(changes), 2) / count,
                             count - 1};
        if (ofPairs.halfWidth() > result_.offset.halfWidth())
            result_.offset = ofPairs;
    }

    /// `measured` are the baseline's modes, not thinned for the fit.
    void addFitted(int index, const ContrastBlock& block, StudyModes measured) {
        const qsizetype wildBefore = result_.wild.size();
        StudyModes baseline =
            averagedModes(block.baseline, options_, mostFittedModes, result_.wild);
        StudyModes level =
            modesWithin(averagedModes(block.level, options_, mostFittedModes, result_.wild),
                        measured, options_.ignoresLoad);
        if (level.isEmpty())
            return;
        JointFit fit(baseline, level, options_.ignoresLoad);
        for (qsizetype left = 1 + level.size() / 15; left > 0 && level.size() > 2; --left) {
            const int wild = fit.wildMode(options_.leastWildMiss);
            if (wild < 0 || baseline.size() < 3)
                break;
            result_.wild.append(wild < baseline.size() ? baseline.takeAt(wild)
                                                       : level.takeAt(wild - baseline.size()));
            fit = JointFit(baseline, level, options_.ignoresLoad);
        }
        for (const StudyMode& wild : result_.wild.mid(wildBefore))
            measured.removeIf([&](const StudyMode& mode) {
                return mode.rows[0] == wild.rows[0] && mode.value == wild.value;
            });
        addPairs(index, level, measured, fit);
    }

    /// The fit stands in for the baseline only where that has no curve of its own.
    void addPairs(int index, const StudyModes& level, const StudyModes& baseline,
                  const JointFit& fit) {
        const PlaceGauge gap{peakTorqueOf(baseline), options_.ignoresLoad};
        const BaselineCurves curves(baseline, options_.ignoresLoad);
        Values changes;
        bool hasMeasured = false;
        for (const StudyMode& mode : level) {
            const StudyMode& twin = baseline[gap.nearest(mode, baseline)];
            const bool isSame = gap(mode, twin) <= 1;
            const double measured =
                isSame ? twin.value + fit.at(mode) - fit.at(twin) : curves.at(mode, fit);
            hasMeasured = hasMeasured || !isBlank(measured);
            result_.pairs.append(
                {index, mode, isBlank(measured) ? fit.at(mode) : measured, !isSame});
            changes.append(mode.value - result_.pairs.last().baselineValue);
        }
        Offset offset = fit.offset();
        const auto count = static_cast<double>(level.size());
        // The mean is that of the points as drawn. How far the fit disagrees is further doubt.
        if (hasMeasured) {
            offset.variance = std::fmax(offset.variance + std::pow(mean(changes) - offset.value, 2),
                                        std::pow(standardDeviation(changes), 2) / count);
            offset.value = mean(changes);
        }
        parts_.append(offset);
        weights_.append(count);
    }

    [[nodiscard]] Values differences() const {
        Values all;
        for (const TwinModes& each : twins_)
            all.append(each.difference());
        return all;
    }

    void dropWildTwins() {
        for (qsizetype left = 1 + twins_.size() / 15; left > 0 && twins_.size() > 3; --left) {
            const Values all = differences();
            const double usual = mean(all);
            const auto count = static_cast<double>(all.size());
            const auto worst = std::ranges::max_element(
                all, {}, [&](double each) { return std::abs(each - usual); });
            const double miss = std::abs(*worst - usual) * count / (count - 1);
            if (miss <= options_.leastWildMiss ||
                !isBeyondChance(miss * miss * (count - 1) / count,
                                std::pow(standardDeviation(all), 2) * (count - 1), count - 1,
                                all.size()))
                return;
            result_.wild.append(twins_.takeAt(worst - all.begin()).pair.mode);
        }
    }

    /// From the scatter of the pairs. Repeats tend to agree too well, so they speak only where the
    /// pairs are too few to.
    [[nodiscard]] Offset twinOffset() const {
        const Values all = differences();
        const auto count = static_cast<double>(all.size());
        Offset offset{mean(all), count > 1 ? std::pow(standardDeviation(all), 2) / count : blank,
                      count - 1};
        double squares = 0;
        double freedom = 0;
        double shares = 0;
        for (const TwinModes& each : twins_) {
            for (const StudyMode* mode : {&each.pair.mode, &each.twin}) {
                squares += mode->repeatSquares;
                freedom += static_cast<double>(mode->rows.size() - 1);
                shares += 1 / static_cast<double>(mode->rows.size());
            }
        }
        if (count < 4 && freedom > 0) {
            offset.variance =
                std::fmax(offset.variance, squares / freedom * shares / count / count);
            offset.freedom += freedom;
        }
        return offset;
    }

    ContrastOptions options_;
    Contrast result_;
    QList<TwinModes> twins_; ///< Of all the blocks whose levels were run at the same points.
    QList<Offset> parts_;
    Values weights_;
};

} // namespace

StudyModes modesOfReadings(const StudyModes& readings, const ContrastOptions& options, int most) {
    StudyModes wild;
    return averagedModes(readings, options, most, wild);
}

Contrast contrastOf(const QList<ContrastBlock>& blocks, const ContrastOptions& options) {
    Contraster contraster(options);
    for (int i = 0; i < blocks.size(); ++i)
        contraster.add(i, blocks[i]);
    return contraster.finish();
}

} // namespace dynomap
