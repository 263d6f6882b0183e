#include "core/modes/spikes.h"

#include <array>

namespace dynomap {
namespace {

constexpr int longestBurst = 3;
/// Of readings that stand far above an engine which is under way on both sides of them.
constexpr int longestSurge = 12;

/// A logger that is quicker than its sensor repeats each reading, a bad one too.
struct HeldReading {
    double value;
    int first; ///< In the rows that were given.
    int end;
};

class SpikeFinder {
public:
    SpikeFinder(const Values& values, const Rows& rows, double leastLeap) : rows_(rows) {
        Range steps;
        readings_.reserve(rows.size());
        for (int i = 0; i < rows.size(); ++i) {
            const double value = values[rows[i]];
            if (!readings_.empty() && value == readings_.back().value) {
                readings_.back().end = i + 1;
            } else if (!isBlank(value)) {
                steps.include(readings_.empty() ? blank : std::abs(value - readings_.back().value));
                readings_.push_back({value, i, i + 1});
            }
        }
        // The smallest step is the instrument's last digit, or less.
        leastLeap_ = std::max(leastLeap, 2.5 * steps.low);
        Values holds;
        for (int i = 0; i < count(); i += 1 + count() / 500)
            holds.append(readings_[i].end - readings_[i].first);
        usualHold_ = median(holds);
    }

    Rows find() {
        // The shortest go first, or the sound samples between two spikes could pass for a burst.
        // What is left of a burst whose highest reading went that way is short again.
        for (const int longest : {1, 2, longestBurst, longestSurge}) {
            if (count() < 8)
                break;
            std::vector<HeldReading> sound{readings_.front()};
            sound.reserve(readings_.size());
            for (int at = 1; at < count();) {
                if (const int length = burstAt(sound.back().value, at, longest); length > 0) {
                    take(at, length);
                    at += length;
                } else {
                    sound.push_back(readings_[at++]);
                }
            }
            readings_ = std::move(sound);
        }
        if (count() >= 8) {
            takeIfRaised(0, 1);
            takeIfRaised(count() - 1, count() - 2);
        }
        std::ranges::sort(spikes_);
        return spikes_;
    }

private:
    [[nodiscard]] int count() const { return static_cast<int>(readings_.size()); }

    /// Its length; zero for none.
    [[nodiscard]] int burstAt(double before, int at, int longest) const {
        const double value = readings_[at].value;
        const bool maySurge = value - before > 8 * leastLeap_ && before > 0.4 * value;
        for (int length = 1;
             length <= longest && at + length < count() && std::abs(value - before) > leastLeap_;
             ++length) {
            const bool isAllowed = length <= longestBurst ||
                                   (maySurge && std::abs(readings_[at + length].value - before) <
                                                    0.3 * (value - before));
            if (isAllowed && isBurst(before, at, length))
                return length;
        }
        return 0;
    }

    [[nodiscard]] bool isBrief(int at, int length) const {
        return readings_[at + length - 1].end - readings_[at].first <=
               std::max(longestBurst, length) * usualHold_;
    }

    [[nodiscard]] bool isBurst(double before, int at, int length) const {
        const double after = readings_[at + length].value;
        Range burst;
        for (int i = at; i < at + length; ++i)
            burst.include(readings_[i].value);
        const double leap =
            std::max(burst.low - std::max(before, after), std::min(before, after) - burst.high);
        const bool isDropout = length == 1 && burst.high == 0 &&
                               std::abs(after - before) < 0.15 * before &&
                               readings_[at].end - readings_[at].first <= longestSurge * usualHold_;
        return leap > leastLeap_ && (isDropout || isBrief(at, length)) &&
               leap > explainedLeap(at - 1, -1, length) &&
               leap > explainedLeap(at + length, 1, length);
    }

    /// By the readings on one side: about 6 standard deviations of their noise, or the corner that
    /// their slope makes where it turns.
    [[nodiscard]] double explainedLeap(int from, int direction, int length) const {
        std::array<double, 13> slopes{};
        std::array<double, 13> bends{};
        std::size_t known = 0;
        for (int i = from + direction; known < slopes.size() && i > 0 && i + 1 < count();
             i += direction, ++known) {
            const double step = readings_[i].value - readings_[i - direction].value;
            slopes[known] = std::abs(step);
            bends[known] = std::abs(readings_[i + direction].value - readings_[i].value - step);
        }
        if (known < 5)
            return 0;
        const auto middle = [known](std::array<double, 13>& all) {
            std::nth_element(all.begin(), all.begin() + known / 2, all.begin() + known);
            return all[known / 2];
        };
        return std::max(4 * middle(bends), 1.5 * middle(slopes) * (length > 1 ? 2 : 1));
    }

    /// At an end of the log, a low reading may be the throttle opening or closing.
    void takeIfRaised(int end, int neighbour) {
        const double leap = readings_[end].value - readings_[neighbour].value;
        if (leap > 2 * std::max(leastLeap_, explainedLeap(neighbour, neighbour - end, 1)) &&
            isBrief(end, 1))
            take(end, 1);
    }

    void take(int at, int length) {
        for (int i = at; i < at + length; ++i)
            spikes_ += rows_.mid(readings_[i].first, readings_[i].end - readings_[i].first);
    }

    const Rows& rows_;
    std::vector<HeldReading> readings_;
    double leastLeap_ = 0;
    double usualHold_ = 1;
    Rows spikes_;
};

} // namespace

Rows findSpikes(const Values& values, const Rows& rows, double leastLeap) {
    return SpikeFinder(values, rows, leastLeap).find();
}

} // namespace dynomap
