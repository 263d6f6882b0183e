#include "core/log/steps.h"

#include "core/base/numbers.h"
#include "core/base/progress.h"
#include "core/log/clocks.h"
#include "core/log/samples.h"
#include "core/model/units.h"

#include <array>
#include <queue>

namespace dynomap {
namespace {

/// A channel that marks steps, averaged into the bins that all of them share.
struct Control {
    Values levels;
    Values noise;     ///< The deviation of one bin, near each bin.
    double least = 0; ///< A smaller change than this, or than `share` of the level, is no step.
    double share = 0;
    bool mayLag = false;

    [[nodiscard]] double floorAt(double level) const {
        return std::max(least, share * std::abs(level));
    }
};

/// Bins in a row, with the sums over them for each control.
struct Run {
    int first = 0;
    int last = 0;
    Values counts, sums, variances;

    [[nodiscard]] double level(int control) const { return sums[control] / counts[control]; }
    /// The variance of that level.
    [[nodiscard]] double doubt(int control) const {
        return variances[control] / (counts[control] * counts[control]);
    }
    void add(const Run& more) {
        last = more.last;
        for (int i = 0; i < sums.size(); ++i) {
            counts[i] += more.counts[i];
            sums[i] += more.sums[i];
            variances[i] += more.variances[i];
        }
    }
};

/// A ripple that is sampled near its own frequency swings slowly, and hides from neighbouring bins.
Values localNoise(const Values& levels) {
    Values noise(levels.size(), 0);
    for (const int lag : {1, 2, 3}) {
        Values bends(levels.size(), 0);
        for (int i = 0; i < levels.size() && levels.size() > 2 * lag; ++i) {
            const int at = std::clamp<int>(i, lag, static_cast<int>(levels.size()) - 1 - lag);
            const double bend = std::abs(levels[at - lag] - 2 * levels[at] + levels[at + lag]);
            bends[i] = isBlank(bend) ? 0 : bend;
        }
        const Values usual = runningMedian(bends, 10 * lag);
        for (int i = 0; i < levels.size(); ++i)
            noise[i] = std::max(noise[i], usual[i] / 0.6745 / std::sqrt(6.0) /
                                              (lag == 1 ? 1 : 1.25 * lag - 1));
    }
    return noise;
}

class StepFinder {
public:
    StepFinder(const LogTrace& trace, const Values& breaks, const SteadyOptions& options)
        : options_(options) {
        const TraceChannel& speed = *trace.channel("speed");
        makeBins(speed.times, breaks);
        addControl(speed, 3, 0.007, options.speedTolerance);
        const TraceChannel& load = *loadOf(trace);
        const bool isTorque = unitNamed(load.unit).quantity == Quantity::Torque;
        const double peak = std::max(std::abs(quantile(thinned(load.values, 5000), 0.98)),
                                     std::abs(quantile(thinned(load.values, 5000), 0.02)));
        addControl(load, 0.003 * unitNamed(load.unit).scale * peak + 1e-9, 0.015,
                   isTorque ? options.torqueTolerance : blank);
        if (!isTorque && !isBlank(options.torqueTolerance) &&
            unitNamed(load.unit).quantity == Quantity::Power)
            controls_.last().least =
                shaftPower(median(controls_[0].levels), options.torqueTolerance);
        static const QList<std::tuple<QString, double, double>> others{
            {"ignition", 0.6, 0}, {"blend_share", 0.01, 0}, {"lambda", 0, 0.012},
            {"afr", 0, 0.012},    {"egr_rate", 0.015, 0},   {"fuel_per_stroke", 0, 0.03}};
        for (const auto& [key, least, share] : others) {
            if (const TraceChannel* channel = trace.channel(key))
                addControl(*channel, least + 1e-12, share, blank);
        }
    }

    Steps run() {
        Steps steps{{}, options_};
        for (const auto& [i, used] :
             {std::pair(0, &steps.used.speedTolerance), {1, &steps.used.torqueTolerance}}) {
            if (isBlank(*used))
                *used = roundToSignificant(
                    std::max(controls_[i].floorAt(rangeOf(controls_[i].levels).high),
                             3 * median(controls_[i].noise)),
                    2);
        }
        QList<Run> runs = bridged(withoutHunting(merged()));
        runs.removeIf([&](const Run& each) {
            return lengthOf(each) < options_.minimumDuration || !(each.level(0) > 30) ||
                   isTrending(each);
        });
        for (int i = 0; i < runs.size(); ++i) {
            const bool hasPrevious = i > 0;
            const bool hasNext = i + 1 < runs.size();
            if (!(hasPrevious && isFringeOf(runs[i], runs[i - 1])) &&
                !(hasNext && isFringeOf(runs[i], runs[i + 1])) &&
                !(hasPrevious && hasNext && isLateAnswer(runs[i - 1], runs[i], runs[i + 1])))
                steps.stretches.append(trimmed(runs[i]));
        }
        return steps;
    }

private:
    void makeBins(const Values& times, const Values& breaks) {
        interval_ = intervalOf(times);
        const double width = std::min(options_.minimumDuration / 8, 1.0);
        auto next = breaks.begin();
        for (const double time : times) {
            bool isBreak =
                !bins_.isEmpty() && time - bins_.last().high > std::max(5.0, 4 * interval_);
            for (; next != breaks.end() && *next <= time; ++next)
                isBreak = true;
            if (bins_.isEmpty() || isBreak || time - bins_.last().low > width - 1e-9) {
                sections_.append(sections_.value(sections_.size() - 1) + (isBreak ? 1 : 0));
                bins_.append({time, time});
            }
            bins_.last().high = time;
        }
    }

    void addControl(const TraceChannel& channel, double least, double share, double chosen) {
        Control control{{},
                        {},
                        isBlank(chosen) ? least : chosen,
                        isBlank(chosen) ? share : 0,
                        !isSetDirectly(channel.key)};
        const Unit& unit = unitNamed(channel.unit);
        for (int i = 0; i < bins_.size(); ++i) {
            const double end =
                i + 1 < bins_.size() ? bins_[i + 1].low - 2e-6 : bins_[i].high + interval_;
            Values values =
                Samples::of(channel, bins_[i].low, std::min(end, bins_[i].high + interval_)).values;
            // Without its two extremes, a bin is blind to a spike and still averages a ripple out.
            if (values.size() >= 5) {
                std::ranges::sort(values);
                values = values.mid(1, values.size() - 2);
            }
            control.levels.append(unit.toBase(mean(values)));
        }
        Rows filled = allRows(static_cast<int>(bins_.size()));
        filled.removeIf([&](int i) { return isBlank(control.levels[i]); });
        const Values noise = localNoise(pick(control.levels, filled));
        control.noise.fill(0, bins_.size());
        // Noise is a fraction of the reading; more than that is the test itself moving.
        const double most = controls_.isEmpty() ? 0.016 : 0.25;
        const double lowest = 0.03 * std::abs(quantile(control.levels, 0.95));
        for (int k = 0; k < filled.size(); ++k)
            control.noise[filled[k]] =
                std::min(noise[k], most * std::max(std::abs(control.levels[filled[k]]),
                                                   controls_.isEmpty() ? 0 : lowest) +
                                       control.least);
        // A reading that flickers between two digits has not changed.
        if (isBlank(chosen) && channel.key != "ignition")
            control.least = std::max(
                control.least, std::min(1.1 * resolutionOf(channel.values) * std::abs(unit.scale),
                                        2 * control.floorAt(median(control.levels))));
        controls_.append(control);
    }

    [[nodiscard]] Run runOf(int first, int last) const {
        const Values zeros(controls_.size(), 0);
        Run run{first, last, zeros, zeros, zeros};
        for (int c = 0; c < controls_.size(); ++c) {
            for (int i = first; i <= last; ++i) {
                if (isBlank(controls_[c].levels[i]))
                    continue;
                run.counts[c] += 1;
                run.sums[c] += controls_[c].levels[i];
                run.variances[c] += controls_[c].noise[i] * controls_[c].noise[i];
            }
        }
        return run;
    }

    [[nodiscard]] double lengthOf(const Run& run) const {
        return bins_[run.last].high - bins_[run.first].low;
    }

    /// Above 1 where the control differs by more than its tolerance.
    [[nodiscard]] double distance(const Run& a, const Run& b, int c, double floorShare = 1,
                                  double deviations = 4.5) const {
        const double allowed = std::max(
            floorShare * controls_[c].floorAt(std::max(std::abs(a.level(c)), std::abs(b.level(c)))),
            deviations * std::sqrt(a.doubt(c) + b.doubt(c)));
        return a.counts[c] * b.counts[c] > 0 ? std::abs(a.level(c) - b.level(c)) / allowed : 0;
    }

    [[nodiscard]] double distance(const Run& a, const Run& b) const {
        double most = sections_[a.first] == sections_[b.first] ? 0 : 1e9;
        for (int c = 0; c < controls_.size(); ++c)
            most = std::max(most, distance(a, b, c));
        return most;
    }

    /// Joins neighbours, the most alike first, until all differ.
    [[nodiscard]] QList<Run> merged() const {
        const int count = static_cast<int>(bins_.size());
        QList<Run> runs;
        Rows before;
        for (int i = 0; i < count; ++i) {
            runs.append(runOf(i, i));
            before.append(i - 1);
        }
        // The distance, then the first and the last bin of the pair, which date the entry.
        using Pair = std::tuple<double, int, int>;
        std::priority_queue<Pair, std::vector<Pair>, std::greater<>> pairs;
        const auto offer = [&](int left) {
            if (left < 0 || runs[left].last + 1 >= count)
                return;
            const Run& right = runs[runs[left].last + 1];
            if (const double apart = distance(runs[left], right); apart <= 1)
                pairs.emplace(apart, left, right.last);
        };
        for (int i = 0; i < count; ++i)
            offer(i);
        while (!pairs.empty()) {
            Progress::checkpoint();
            const auto [apart, left, last] = pairs.top();
            pairs.pop();
            const int right = runs[left].last + 1;
            if (runs[left].first < 0 || right >= count || runs[right].last != last ||
                distance(runs[left], runs[right]) != apart)
                continue;
            runs[left].add(runs[right]);
            runs[right].first = -1;
            if (last + 1 < count)
                before[last + 1] = left;
            offer(before[left]);
            offer(left);
        }
        runs.removeIf([](const Run& run) { return run.first < 0; });
        return runs;
    }

    /// Within a governor's swing of the other in speed and load, and the same in all else.
    [[nodiscard]] bool couldSwingTo(const Run& from, const Run& to) const {
        for (int c = 0; c < controls_.size(); ++c) {
            if (c < 2 ? std::abs(to.level(c) - from.level(c)) >
                            (c == 0 ? 0.03 : 0.06) * std::abs(from.level(c)) + controls_[c].least
                      : distance(from, to, c) > 1)
                return false;
        }
        return sections_[from.first] == sections_[to.first] && lengthOf(to) < 15;
    }

    /// A governor that hunts leaves crests and troughs, which are all one step.
    [[nodiscard]] QList<Run> withoutHunting(const QList<Run>& runs) const {
        QList<Run> joined;
        for (int first = 0; first < runs.size();) {
            int end = first;
            std::array<int, 2> turns{};
            for (; end < runs.size() && couldSwingTo(runs[first], runs[end]); ++end) {
                for (int c = 0; c < 2 && end >= first + 2; ++c) {
                    const double between = runs[end - 1].level(c);
                    turns.at(c) +=
                        (runs[end].level(c) - between) * (between - runs[end - 2].level(c)) < 0 ? 1
                                                                                                : 0;
                }
            }
            const bool hunts = std::ranges::max(turns) >= 4 &&
                               bins_[runs[end - 1].last].high - bins_[runs[first].first].low >= 20;
            joined.append(runs[first]);
            for (++first; hunts && first < end; ++first)
                joined.last().add(runs[first]);
        }
        return joined;
    }

    /// A spike or a dropout does not end a step that goes on after it.
    [[nodiscard]] QList<Run> bridged(const QList<Run>& runs) const {
        QList<Run> joined;
        for (const Run& run : runs) {
            qsizetype at = joined.size() - 1;
            bool hasDied = false;
            const auto isNear = [&] {
                // Exactly zero, and back at the same point so soon: the signal was lost.
                const double longest = hasDied ? 15 : std::max(4.5, 2.5 * interval_);
                return at >= 0 &&
                       bins_[run.first].low - bins_[joined[at].last].high <= longest + interval_;
            };
            for (; isNear() && (lengthOf(joined[at]) < 1.9 || distance(joined[at], run) > 1); --at)
                hasDied = hasDied || (joined[at].level(0) * joined[at].level(1) == 0 &&
                                      run.level(0) * run.level(1) != 0);
            if (isNear() && run.last > run.first) {
                joined.resize(at + 1);
                joined.last().add(run);
            } else {
                joined.append(run);
            }
        }
        return joined;
    }

    /// Medians, so that a fault within the run does not count.
    [[nodiscard]] Run middleOf(int first, int last) const {
        Run run = runOf(first, last);
        for (int c = 0; c < controls_.size(); ++c) {
            const Values levels = controls_[c].levels.mid(first, last - first + 1);
            if (run.counts[c] > 0)
                run.sums[c] = median(levels) * run.counts[c];
        }
        return run;
    }

    /// A slow ramp falls into pieces, each of which still rises from end to end.
    [[nodiscard]] bool isTrending(const Run& run) const {
        const int third = (run.last - run.first + 1) / 3;
        if (third == 0)
            return true;
        const Run early = middleOf(run.first, run.first + third - 1);
        const Run middle = middleOf(run.first + third, run.last - third);
        const Run late = middleOf(run.last - third + 1, run.last);
        // Over a long step, a drift of this size is only the engine warming.
        const double share = lengthOf(run) > 4 * options_.minimumDuration ? 0.8 : 0.3;
        return std::ranges::any_of(std::array{0, 1}, [&](int c) {
            const bool keepsDirection =
                (middle.level(c) - early.level(c)) * (late.level(c) - middle.level(c)) > 0;
            return keepsDirection && distance(early, middle, c, share, 2.5) > 1 &&
                   distance(middle, late, c, share, 2.5) > 1;
        });
    }

    /// A short piece that hardly differs from the long step it touches is that step's settling, or
    /// its noise.
    [[nodiscard]] bool isFringeOf(const Run& run, const Run& step) const {
        const int gap = std::max(run.first - step.last, step.first - run.last);
        return gap <= 3 && lengthOf(run) < 12 && lengthOf(run) < 0.4 * lengthOf(step) &&
               distance(run, step) < 2.5;
    }

    /// An analyser may still show the last step while speed and load are at the next.
    [[nodiscard]] bool isLateAnswer(const Run& previous, const Run& run, const Run& next) const {
        bool hasMoved = false;
        for (int c = 0; c < controls_.size(); ++c) {
            if (!controls_[c].mayLag && distance(run, next, c) > 1)
                return false;
            hasMoved = hasMoved || (!controls_[c].mayLag && distance(previous, run, c) > 1);
        }
        return hasMoved && lengthOf(run) < 12 && lengthOf(run) < 0.7 * lengthOf(next) &&
               sections_[run.first] == sections_[next.first];
    }

    /// Its ends still hold the last of one ramp and the first of the next.
    [[nodiscard]] Stretch trimmed(const Run& run) const {
        const int most = (run.last - run.first) / 3;
        const Run core = middleOf(run.first + most, run.last);
        const auto isOff = [&](int bin) {
            const Run one = runOf(bin, bin);
            return std::ranges::any_of(allRows(static_cast<int>(controls_.size())), [&](int c) {
                return !controls_[c].mayLag && distance(one, core, c, 0.1, 2) > 1;
            });
        };
        int first = run.first;
        int last = run.last;
        while (first < run.first + most && (isOff(first) || isOff(first + 1)))
            ++first;
        while (last > run.last - most && isOff(last))
            --last;
        // A ripple hides the start of the next ramp.
        const bool isRough = 2 * controls_[1].noise[last] > controls_[1].floorAt(core.level(1));
        for (const double end = bins_[last].high; isRough && last > run.last - most &&
                                                  last + 1 < bins_.size() &&
                                                  end - bins_[last].high < 1;)
            --last;
        return {0, bins_[first].low, bins_[last].high};
    }

    SteadyOptions options_;
    double interval_ = 0;
    QList<Range> bins_;       ///< The times of each one's first and last sample of speed.
    Rows sections_;           ///< By bin: no step reaches from one section into another.
    QList<Control> controls_; ///< Speed, load, and then the others.
};

} // namespace

bool isSetDirectly(const QString& key) {
    static const QStringList keys{"speed",      "torque",   "torque_corrected", "bmep",
                                  "brake_load", "power",    "power_corrected",  "load_percent",
                                  "ignition",   "throttle", "throttle_percent", "blend_share"};
    return keys.contains(key);
}

Steps findSteps(const LogTrace& trace, const Values& breaks, const SteadyOptions& options) {
    return StepFinder(trace, breaks, options).run();
}

} // namespace dynomap
