#include "core/modes/pulls.h"

#include "core/modes/spikes.h"

#include <QMap>
#include <array>

namespace dynomap {
namespace {

/// Near the highest of `values`, however long the engine idles, and whatever a few samples say.
double usualTop(Values values, double share) {
    const auto fifth = values.begin() + std::min<qsizetype>(4, values.size() - 1);
    std::ranges::nth_element(values, fifth, std::greater());
    values.removeIf([least = 0.6 * *fifth](double value) { return value < least; });
    return quantile(values, share);
}

Rows withoutRows(const Rows& rows, const Rows& unwanted) {
    Rows rest;
    std::ranges::set_difference(rows, unwanted, std::back_inserter(rest));
    return rest;
}

class PullFinder {
public:
    PullFinder(const Values& speed, const Values& torque, const Rows& rows)
        : speed_(speed), torque_(torque), rows_(rows), topSpeed_(usualTop(pick(speed, rows), 0.95)),
          peak_(usualTop(pick(torque, rows), 0.9)) {}

    [[nodiscard]] QList<Rows> find(bool mayDiffer) const {
        QList<Rows> pulls = sweeps();
        const Rows swept = FoundPulls{pulls, {}, {}}.allRows();
        // A light sweep against the direction of the pulls is the way back to their start.
        QList<bool> directions;
        for (const Rows& run : std::as_const(pulls)) {
            if (levelOf(run, 0.5) > 0.45 * peak_)
                directions.append(rises(run));
        }
        pulls.removeIf([&](const Rows& run) { return !directions.contains(rises(run)); });
        const bool areAlike = agree(pulls);
        if (pulls.isEmpty() || !(areAlike || mayDiffer))
            return {};
        // A drive cycle has its accelerations too, but spends longer at other loads. A sweep may
        // wait at full load at either end.
        const Rows pulled = FoundPulls{pulls, {}, {}}.allRows();
        const Range speeds = rangeOf(pick(speed_, pulled));
        const auto elsewhere = std::ranges::count_if(withoutRows(rows_, swept), [&](int row) {
            return torque_[row] > 0.25 * peak_ && speed_[row] > speeds.at(0.1) &&
                   speed_[row] < speeds.at(0.95);
        });
        const bool coversSpeeds = speeds.high > 0.85 * topSpeed_;
        return (areAlike ? 3 : 8) * elsewhere < pulled.size() && coversSpeeds ? pulls
                                                                              : QList<Rows>();
    }

private:
    /// The runs through the speeds at one throttle setting.
    [[nodiscard]] QList<Rows> sweeps() const {
        QList<Rows> found;
        for (Rows run : runs()) {
            if (!isLong(run) || !(levelOf(run, 0.5) > 0.15 * peak_))
                continue;
            const double height = levelOf(run, 0.95);
            run = withoutLimiter(run, height);
            for (int end = 0; end < 2; ++end) {
                run = withoutOpening(run, height);
                std::ranges::reverse(run);
            }
            if (!isLong(run) || !keepsMoving(run) || !isSmooth(run))
                continue;
            // Where the speed turns under load, two runs share a sample.
            found.append(run.mid(!found.isEmpty() && found.last().last() == run.first() ? 1 : 0));
        }
        return found;
    }

    [[nodiscard]] bool rises(const Rows& run) const {
        return speed_[run.last()] > speed_[run.first()];
    }

    /// A quantile of the torque, away from the ends of the run, where the engine may wait.
    [[nodiscard]] double levelOf(Rows run, double share) const {
        const Range speeds = rangeOf(pick(speed_, run));
        run.removeIf([&](int row) {
            return !Range{speeds.at(0.1), speeds.at(0.9)}.contains(speed_[row]);
        });
        return quantile(pick(torque_, run), share);
    }

    /// Cut wherever the speed turns by more than its noise could.
    [[nodiscard]] QList<Rows> runs() const {
        QList<Rows> all;
        qsizetype start = 0;
        qsizetype extreme = 0;
        double direction = 0;
        for (qsizetype i = 1; i < rows_.size(); ++i) {
            const double change = speed_[rows_[i]] - speed_[rows_[extreme]];
            const bool turns = change * direction <= 0 && std::abs(change) > 0.05 * topSpeed_;
            if (turns && direction != 0) {
                all.append(rows_.mid(start, extreme - start + 1));
                start = extreme;
            }
            direction = turns ? change : direction;
            extreme = change * direction > 0 ? i : extreme;
        }
        // A sweep that ends at its last speed keeps the samples that it took there.
        return all << rows_.mid(start);
    }

    /// Full load has one torque at each speed. Runs may part where a turbocharger spools up, but
    /// not over much of the speeds that they share.
    [[nodiscard]] bool agree(const QList<Rows>& pulls) const {
        QMap<int, Values> levels;
        for (const Rows& run : pulls) {
            QMap<int, Values> bands;
            for (const int row : run)
                bands[qRound(20 * std::min(speed_[row] / topSpeed_, 2.0))].append(torque_[row]);
            for (auto band = bands.cbegin(); band != bands.cend(); ++band)
                levels[band.key()].append(median(band.value()));
        }
        const auto shared = std::count_if(levels.cbegin(), levels.cend(),
                                          [](const Values& band) { return band.size() > 1; });
        const auto apart = std::count_if(levels.cbegin(), levels.cend(), [&](const Values& band) {
            return rangeOf(band).span() > 0.12 * peak_;
        });
        return 5 * apart <= 2 * shared;
    }

    [[nodiscard]] bool isLong(const Rows& run) const {
        return run.size() >= 8 && rangeOf(pick(speed_, run)).span() >= 0.3 * topSpeed_;
    }

    /// A run of steady steps rises in speed as well, but stands still for most of the time.
    [[nodiscard]] bool keepsMoving(Rows run) const {
        const Range speeds = rangeOf(pick(speed_, run));
        run.removeIf([&](int row) {
            return !Range{speeds.at(0.1), speeds.at(0.9)}.contains(speed_[row]);
        });
        const qsizetype stride = std::max<qsizetype>(1, run.size() / 40);
        const double usual =
            0.8 * speeds.span() * static_cast<double>(stride) / static_cast<double>(run.size());
        qsizetype standing = 0;
        for (qsizetype i = stride; i < run.size(); ++i)
            standing += std::abs(speed_[run[i]] - speed_[run[i - stride]]) < 0.25 * usual ? 1 : 0;
        return standing * 5 < run.size() * 2;
    }

    /// At one throttle setting the torque rises and falls about once; a driver's foot moves more.
    [[nodiscard]] bool isSmooth(const Rows& run) const {
        const qsizetype piece = std::max<qsizetype>(1, run.size() / 16);
        Values levels;
        for (qsizetype first = 0; first < run.size(); first += piece)
            levels.append(median(pick(torque_, run.mid(first, piece))));
        double travel = 0;
        for (int i = 1; i < levels.size(); ++i)
            travel += std::abs(levels[i] - levels[i - 1]);
        const double highest = rangeOf(levels).high;
        return travel - (2 * highest - levels.first() - levels.last()) < 0.5 * highest;
    }

    /// At the top of a rising run, a speed limiter cuts the torque and lets it return.
    [[nodiscard]] Rows withoutLimiter(const Rows& run, double height) const {
        const double top = rangeOf(pick(speed_, run)).at(0.95);
        const auto entry = std::ranges::find_if(run, [&](int row) { return speed_[row] > top; });
        if (!rises(run) || entry == run.begin() || entry == run.end())
            return run;
        const double level = torque_[*(entry - 1)];
        const auto cut = std::find_if(entry, run.end(),
                                      [&](int row) { return torque_[row] < level - 0.3 * height; });
        const bool returns = std::any_of(
            cut, run.end(), [&](int row) { return torque_[row] > torque_[*cut] + 0.2 * height; });
        return returns ? run.first(cut - run.begin()) : run;
    }

    /// The throttle opening, or with time reversed its closing, moves the torque far more quickly
    /// than the speed does.
    [[nodiscard]] Rows withoutOpening(const Rows& run, double height) const {
        if (run.isEmpty())
            return {};
        const double reach = 0.03 * rangeOf(pick(speed_, run)).span();
        const auto riseAfter = [&](qsizetype at) {
            Values ahead{torque_[run[at]]};
            const qsizetype stride = 1 + run.size() / 2000;
            for (qsizetype i = at + 1; i < run.size() && ahead.size() < 400 &&
                                       std::abs(speed_[run[i]] - speed_[run[at]]) <= reach;
                 i += stride)
                ahead.append(torque_[run[i]]);
            return (quantile(ahead, 0.9) - ahead.first()) / height;
        };
        // In a coarse log, the next sample is already out of reach.
        const auto stepAfter = [&](qsizetype at) {
            return at + 1 < run.size() ? (torque_[run[at + 1]] - torque_[run[at]]) / height : 0;
        };
        qsizetype first =
            std::ranges::find_if(run, [&](int row) { return torque_[row] > 0.45 * height; }) -
            run.begin();
        if (first == run.size())
            return {};
        const auto isOpening = [&](qsizetype at) {
            return riseAfter(at) > 0.3 || stepAfter(at) > 0.3 || !(torque_[run[at]] > 0);
        };
        // However slowly the throttle opened, no engine's full load starts from next to nothing.
        const bool startsUnloaded = quantile(pick(torque_, run.first(first)), 0.1) < 0.12 * peak_;
        while (first > 0 && !startsUnloaded && !isOpening(first - 1))
            --first;
        // Only a run that was seen to open, or that is part of a longer log, is trimmed finely.
        if (first > 0 || isOpening(0) ||
            (run.first() != rows_.first() && run.first() != rows_.last())) {
            while (first + 1 < run.size() &&
                   (riseAfter(first) > 0.06 ||
                    stepAfter(first) > 0.1 + 2 * std::abs(stepAfter(first + 1))))
                ++first;
        }
        return run.mid(first);
    }

    const Values& speed_;
    const Values& torque_;
    const Rows& rows_;
    double topSpeed_;
    double peak_;
};

/// Curves that are listed one below the other, cut where the speed jumps back to start again.
QList<Rows> listedCurves(const Values& speed, const Rows& rows) {
    constexpr int witnesses = 4;
    const auto stepTo = [&](qsizetype i) { return speed[rows[i]] - speed[rows[i - 1]]; };
    QList<Rows> curves;
    qsizetype start = 0;
    for (qsizetype i = witnesses + 1; i + witnesses < rows.size(); ++i) {
        bool restarts = stepTo(i) != 0;
        for (int k = 1; k <= witnesses && restarts; ++k)
            restarts =
                std::ranges::all_of(std::array{stepTo(i - k), stepTo(i + k)}, [&](double step) {
                    return step / stepTo(i) < 0 && step / stepTo(i) > -0.3;
                });
        if (restarts) {
            curves.append(rows.mid(start, i - start));
            start = i;
        }
    }
    return curves << rows.mid(start);
}

FoundPulls pullsAmong(const Values& speed, const Values& torque, Rows rows, bool isTimed) {
    rows.removeIf([&](int row) { return isBlank(speed[row] + torque[row]); });
    if (rows.size() < 8)
        return {};
    const double peak = usualTop(pick(torque, rows), 0.9);
    const double topSpeed = usualTop(pick(speed, rows), 0.95);
    FoundPulls found;
    for (const Rows& curve : isTimed ? QList<Rows>{rows} : listedCurves(speed, rows)) {
        // In a short table, the peak itself stands out from the few points on either side.
        if (curve.size() < std::min<qsizetype>(25, rows.size()))
            continue;
        found.speedSpikes += findSpikes(speed, curve, 0.01 * topSpeed);
        found.torqueSpikes += findSpikes(torque, curve, 0.01 * peak);
    }
    const Rows sound = withoutRows(withoutRows(rows, found.speedSpikes), found.torqueSpikes);
    if (sound.size() < 8)
        return {};
    const auto isLoadedSpike = [&](int row) {
        return torque[row] > 0.45 * peak && !std::ranges::binary_search(sound, row);
    };
    auto taken = rows.cbegin();
    for (const Rows& pull : PullFinder(speed, torque, sound).find(isTimed)) {
        auto first = std::lower_bound(taken, rows.cend(), pull.first());
        auto end = std::upper_bound(first, rows.cend(), pull.last());
        while (first != taken && isLoadedSpike(*(first - 1)))
            --first;
        while (end != rows.cend() && isLoadedSpike(*end))
            ++end;
        found.pulls.append(Rows(first, end));
        taken = end;
    }
    const Rows outside = withoutRows(rows, found.allRows());
    return {found.pulls, withoutRows(found.speedSpikes, outside),
            withoutRows(found.torqueSpikes, outside)};
}

} // namespace

Rows FoundPulls::allRows() const {
    Rows rows;
    for (const Rows& pull : pulls)
        rows += pull;
    return rows;
}

FoundPulls findPulls(const Values& speed, const Values& torque, const Rows& rows, bool isTimed) {
    // Most long logs are no pulls, which a part of their samples shows as well.
    constexpr int enough = 30000;
    if (rows.size() > 2 * qsizetype{enough} &&
        pullsAmong(speed, torque, thinned(rows, enough), isTimed).pulls.isEmpty())
        return {};
    return pullsAmong(speed, torque, rows, isTimed);
}

} // namespace dynomap
