#include "core/map/strays.h"

namespace dynomap {
namespace {

using Repeats = QList<SurfaceReading>;

constexpr int fewestJudgedModes = 12;
constexpr int fewModes = 70;
// Limits in 95 % half-widths of the others' prediction; 2.3 is about five standard deviations.
constexpr double strayLimit = 2.3;
constexpr double doubtedLimit = 1.1;
constexpr double confirmedByRepeat = 1.5; ///< Times the limit.
/// A stray stands clear of the worst mode that stays. Where misses tail off without such a gap,
/// the surface is too simple for the engine, and no reading is to blame.
constexpr double clearance = 1.6;

SurfaceReading meanOf(const Repeats& repeats) {
    SurfaceReading all{.value = 0, .isDoubted = true};
    const auto count = static_cast<double>(repeats.size());
    for (const SurfaceReading& each : repeats) {
        all.place += each.place / count;
        all.value += each.value / count;
        all.leastMiss = std::max(all.leastMiss, each.leastMiss);
        all.isKept |= each.isKept;
        all.isDoubted &= each.isDoubted;
    }
    return all;
}

/// Each repeat less what the other modes predict at its own place.
Values missesOf(const Repeats& repeats, const SmoothSurface& whole, double leftOut) {
    Places places{meanOf(repeats).place};
    for (const SurfaceReading& each : repeats)
        places.append(each.place);
    const Values fitted = whole.at(places);
    Values misses;
    for (int i = 0; i < repeats.size(); ++i)
        misses.append(repeats[i].value - (leftOut + fitted[i + 1] - fitted[0]));
    return misses;
}

/// Removes a repeat that both its fellows and the other modes contradict.
QSet<int> removeStrayRepeats(QList<Repeats>& modes, const SmoothSurface& whole) {
    struct Odd {
        int mode, repeat;
        double gap;
        bool isOutvoted;
    };
    const Values leftOut = whole.leftOut();
    const Values spread = whole.leftOutSpread();
    QList<Odd> odd;
    Values gaps;
    for (int i = 0; i < modes.size(); ++i) {
        if (modes[i].size() < 2 || !(spread[i] > 0))
            continue;
        Values misses = missesOf(modes[i], whole, leftOut[i]);
        const auto worst = static_cast<int>(
            std::ranges::max_element(misses, {}, [](double miss) { return std::abs(miss); }) -
            misses.begin());
        const double miss = misses.takeAt(worst);
        odd.append({i, worst, std::abs(miss - median(misses)),
                    std::abs(median(misses)) < 0.5 * std::abs(miss)});
        gaps.append(odd.last().gap / spread[i]);
    }
    // The median of |x| is 0.67 standard deviations.
    const double usualGap = gaps.size() >= 5 ? median(gaps) / 0.67 : 1;
    QSet<int> strays;
    for (const Odd& each : std::as_const(odd)) {
        const SurfaceReading reading = modes[each.mode][each.repeat];
        const double limit =
            reading.isDoubted ? std::max(3 * usualGap, 1.0) : std::max(6 * usualGap, 3.5);
        if (each.isOutvoted && !reading.isKept &&
            each.gap > std::max(limit * spread[each.mode], reading.leastMiss)) {
            strays.insert(reading.row);
            modes[each.mode].removeAt(each.repeat);
        }
    }
    return strays;
}

/// Takes out the worst modes one by one, so that two strays cannot hide each other, and then puts
/// back those that the rest do not contradict.
class StrayModes {
public:
    StrayModes(const QList<Repeats>& modes, const SurfaceNature& nature)
        : nature_(nature), inFit_(allRows(static_cast<int>(modes.size()))) {
        for (const Repeats& repeats : modes) {
            modes_.append(meanOf(repeats));
            places_.append(modes_.last().place);
            values_.append(modes_.last().value);
            isRepeated_.append(repeats.size() > 1);
        }
    }

    [[nodiscard]] Rows find(const SurfaceTuning& tuning) {
        refit(tuning);
        const qsizetype most = std::clamp<qsizetype>(modes_.size() / 10, 2, 12);
        // A stray spoils the tuning. Among many modes only a gross one does, and tuning is slow.
        const auto tuningAfter = [&](bool isGross) {
            return isGross || modes_.size() <= fewModes ? std::nullopt
                                                        : std::optional(surface_->tuning());
        };
        for (int worst = nextSuspect(); worst >= 0 && out_.size() < most; worst = nextSuspect()) {
            const bool isGross = std::abs(misses()[worst]) > 0.3 * std::sqrt(inFit_.size());
            out_.append(inFit_.takeAt(worst));
            refit(tuningAfter(isGross));
        }
        while (!out_.isEmpty() && readmitOne() && !out_.isEmpty())
            refit(tuningAfter(false));
        return out_;
    }

private:
    void refit(const std::optional<SurfaceTuning>& tuning) {
        const Places places = pick(places_, inFit_);
        const Values values = pick(values_, inFit_);
        surface_ = tuning ? fitSmooth(places, values, nature_, *tuning)
                          : fitSmooth(places, values, nature_);
    }

    /// Of the modes in the fit, in standard deviations; zero where a mode cannot be a stray.
    [[nodiscard]] Values misses() const {
        Values misses = surface_->leftOut();
        const Values spread = surface_->leftOutSpread();
        for (int i = 0; i < misses.size(); ++i) {
            const SurfaceReading& mode = modes_[inFit_[i]];
            const double miss = mode.value - misses[i];
            misses[i] = !mode.isKept && std::abs(miss) > mode.leastMiss && spread[i] > 0
                            ? miss / spread[i]
                            : 0;
        }
        return misses;
    }

    /// A stray inflates the spread that it is measured by, so the bar here is low.
    [[nodiscard]] int nextSuspect() const {
        const Values all = misses();
        const double bar = modes_.size() <= fewModes ? 1.8 : 3.2;
        int worst = -1;
        double highest = 1;
        for (int i = 0; i < all.size() && all.size() >= fewestJudgedModes; ++i) {
            const double score = std::abs(all[i]) / (modes_[inFit_[i]].isDoubted ? bar / 2 : bar);
            if (score > highest) {
                worst = i;
                highest = score;
            }
        }
        return worst;
    }

    /// Two neighbours that leave the surface together are a feature, such as a switch of EGR.
    [[nodiscard]] bool hasCompanion(int k, const Values& misses) const {
        const auto distance = [&](int mode) {
            const QPointF way = places_[mode] - places_[out_[k]];
            return std::hypot(way.x(), way.y());
        };
        for (int j = 0; j < out_.size(); ++j) {
            const auto nearer = std::ranges::count_if(
                inFit_, [&](int mode) { return distance(mode) < 0.99 * distance(out_[j]); });
            const double ratio = misses[j] / misses[k];
            if (j != k && nearer < 3 && ratio > 0.4 && ratio < 2.5)
                return true;
        }
        return false;
    }

    bool readmitOne() {
        const Places places = pick(places_, out_);
        const Values spread = surface_->spreadAt(places);
        const Values noise = surface_->noiseAt(places);
        Values miss = surface_->at(places);
        for (int k = 0; k < out_.size(); ++k)
            miss[k] = values_[out_[k]] - miss[k];
        const Range others = rangeOf(misses());
        const double factor = surface_->coverageFactor();
        const double limit =
            std::max(strayLimit * factor, clearance * std::max(-others.low, others.high));
        int mildest = -1;
        double lowest = 1;
        for (int k = 0; k < out_.size(); ++k) {
            const SurfaceReading& mode = modes_[out_[k]];
            const double score =
                std::abs(miss[k]) / std::hypot(spread[k], noise[k]) /
                (mode.isDoubted ? doubtedLimit * factor
                                : limit * (isRepeated_[out_[k]] ? confirmedByRepeat : 1));
            if (!(score >= lowest)) {
                mildest = k;
                lowest = score;
            }
        }
        for (int k = 0; k < out_.size() && mildest < 0; ++k) {
            if (!nature_.isFlow && hasCompanion(k, miss))
                mildest = k;
        }
        if (mildest >= 0)
            inFit_.append(out_.takeAt(mildest));
        return mildest >= 0;
    }

    const SurfaceNature& nature_;
    QList<SurfaceReading> modes_;
    Places places_;
    Values values_;
    QList<bool> isRepeated_;
    Rows inFit_, out_;
    std::shared_ptr<const SmoothSurface> surface_;
};

} // namespace

QSet<int> findStrays(const QList<QList<SurfaceReading>>& modes, const SmoothSurface& whole,
                     const SurfaceNature& nature) {
    if (modes.size() < fewestJudgedModes)
        return {};
    QList<Repeats> left = modes;
    QSet<int> strays = removeStrayRepeats(left, whole);
    StrayModes search(left, nature);
    for (const int mode : search.find(whole.tuning())) {
        for (const SurfaceReading& reading : std::as_const(left[mode]))
            strays.insert(reading.row);
    }
    return strays;
}

} // namespace dynomap
