#include "core/check/suspects.h"

#include <numbers>

namespace dynomap {
namespace {

/// The density left to an equation that does not hold: the point has a second fault.
constexpr double secondFault = 1e-4;
/// Of a given cell being wrong, where the point is only suspicious.
constexpr double rarityOfAnyFault = 3;

Rows rowsBut(int count, const Rows& doubted) {
    const QSet<int> left(doubted.begin(), doubted.end());
    Rows rows = allRows(count);
    rows.removeIf([&](int row) { return left.contains(row); });
    return rows;
}

/// The readings that say something of their own about a point.
QStringList witnessesOf(const Reduction& reduction, const QList<Constraint>& constraints) {
    QStringList spoken = reduction.readingsBehind("speed") + reduction.readingsBehind("torque") +
                         QStringList{"time"};
    QStringList refs;
    if (reduction.has("fuel_flow")) {
        refs.append("fuel_flow");
        spoken += reduction.readingsBehind("fuel_flow");
    }
    for (const Constraint& constraint : constraints) {
        if (constraint.kind == Constraint::Result)
            spoken.append(constraint.channel);
    }
    for (const Column& column : reduction.session().columns) {
        const Channel* channel = findChannel(column.key);
        if (!column.isText && channel != nullptr && !channel->is(Channel::IsFlag) &&
            !spoken.contains(column.key))
            refs.append("recorded." + column.key);
    }
    return refs;
}

/// The decimals that the cells around it have, since a slip may have changed its own.
qint8 usualDecimals(const Column& column, int row) {
    Values near;
    for (int other = std::max(0, row - 3); other <= row + 3 && other < column.values.size();
         ++other)
        near.append(isBlank(column.values[other]) ? blank : column.decimals[other]);
    return static_cast<qint8>(std::ceil(median(near)));
}

/// A fault that is no slip of the hand is mostly a modest factor, but may be any.
double otherFaultDensity(double recorded, double value) {
    constexpr double share = 0.4;
    constexpr double usualFactor = 0.4;
    const double away = recorded * value > 0 ? std::log(recorded / value) / usualFactor : 5;
    return share / (std::numbers::pi * usualFactor * (1 + away * away));
}

} // namespace

Detective::Detective(const Reduction& whole, const QList<Constraint>& constraints,
                     const Rows& doubted, bool isTyped)
    : whole_(whole), constraints_(constraints),
      sound_(thinned(rowsBut(whole.rowCount(), doubted), 400)),
      expectation_(whole, sound_, witnessesOf(whole, constraints)), scatters_(constraints.size()),
      isTyped_(isTyped) {
    if (sound_.size() < 6)
        return;
    const QList<Values> scores = assess(whole.part(sound_), constraints, true);
    for (int c = 0; c < constraints.size(); ++c) {
        const double least = constraints[c].kind == Constraint::Mixture ? 0.04 : 0.2;
        if (countFilled(scores[c]) >= 6)
            scatters_[c] = {median(scores[c]), std::max(least, 1.2 * robustSpread(scores[c]))};
    }
}

Session Detective::variantsOf(const Session& point, const QList<Trial>& trials) {
    Session variants = point.subset(Rows(trials.size(), 0));
    for (int i = 0; i < trials.size(); ++i) {
        Column& column = variants.columnFor(trials[i].key);
        column.values[i] = trials[i].guess.number.value;
        column.decimals[i] = trials[i].guess.number.decimals;
    }
    return variants;
}

Session Detective::mended(const Session& point, const Suspect& suspect) {
    return variantsOf(point, {{suspect.key, suspect.guess}});
}

void Detective::weigh(const Session& point, QList<Trial>& trials, bool withRounding) const {
    const Reduction variants = whole_.withReadings(variantsOf(point, trials));
    QList<Values> widths;
    const QList<Values> scores = assess(variants, constraints_, withRounding, &widths);
    Values surprise = expectation_.surprise(variants);
    for (int c = 0; c < constraints_.size(); ++c) {
        const Constraint::Kind kind = constraints_[c].kind;
        const bool isLimit = kind == Constraint::Range || kind == Constraint::Efficiency;
        const auto [centre, spread] = scatters_[c];
        for (int i = 0; i < trials.size(); ++i) {
            const double score = scores[c][i];
            const double density =
                isLimit ? (std::abs(score) > 1 ? 0 : 1)
                        : longTailedDensity((score - centre) / spread) / (spread * widths[c][i]);
            surprise[i] -= std::log((std::isfinite(density) ? density : 0) + secondFault);
        }
    }
    for (int i = 0; i < trials.size(); ++i)
        trials[i].surprise = surprise[i];
}

/// Every value that each cell may have had, on a grid that is finest where the point fits best.
QList<Detective::Trial> Detective::anyValues(const QStringList& keys, const Session& point) const {
    const auto valueOf = [](const Trial& trial) { return trial.guess.number.value; };
    QMap<QString, QList<Trial>> grids;
    QList<Trial> fresh;
    for (const QString& key : keys) {
        const Column& column = *point.column(key);
        const double usual = median(pick(whole_.session().column(key)->values, sound_));
        const double now = column.values[0];
        const double middle = std::abs(usual) > 0 ? usual : (now == 0 ? 1 : now);
        for (int step = -24; step <= 18; ++step) {
            const double value = middle * std::pow(10, step / 8.0);
            fresh.append({key, {{value, column.decimals[0]}}});
            if (now * middle < 0)
                fresh.append({key, {{-value, column.decimals[0]}}});
        }
    }
    for (int round = 0; !fresh.isEmpty(); ++round) {
        weigh(point, fresh, false);
        for (const Trial& trial : std::as_const(fresh))
            grids[trial.key].append(trial);
        fresh.clear();
        for (QList<Trial>& grid : grids) {
            std::ranges::sort(grid, {}, valueOf);
            Rows gaps = allRows(round < 4 ? static_cast<int>(grid.size()) - 1 : 0);
            std::ranges::sort(gaps, {}, [&](int i) {
                const double low = valueOf(grid[i]);
                const double high = valueOf(grid[i + 1]);
                return std::min(grid[i].surprise, grid[i + 1].surprise) -
                       std::log((high - low) / (std::abs(high) + std::abs(low)));
            });
            for (const int i : gaps.mid(0, 4)) {
                for (const double way : {0.2, 0.4, 0.6, 0.8}) {
                    fresh.append(grid[i]);
                    fresh.last().guess.number.value =
                        std::lerp(valueOf(grid[i]), valueOf(grid[i + 1]), way);
                }
            }
        }
    }
    QList<Trial> all;
    for (const QList<Trial>& grid : std::as_const(grids)) {
        for (int i = 1; i + 1 < grid.size(); ++i) {
            const double value = valueOf(grid[i]);
            const double width = (valueOf(grid[i + 1]) - valueOf(grid[i - 1])) / 2;
            all.append(grid[i]);
            all.last().rarity =
                -std::log(otherFaultDensity(point.column(grid[i].key)->values[0], value) *
                          std::min(0.3, width / std::abs(value)));
        }
    }
    return all;
}

Suspect Detective::summarise(const QList<Trial>& ofKey, const Session& point, int row, double least,
                             double total) const {
    const Column& column = *whole_.session().column(ofKey.first().key);
    const qint8 decimals = usualDecimals(column, row);
    const double digit = decimals == fullPrecision ? 0 : std::pow(10, -decimals);
    const auto chanceOf = [&](const Trial& trial) {
        return std::exp(least - trial.rarity - trial.surprise) / total;
    };
    const auto chanceNear = [&](double value, double share, double digits) {
        double sum = 0;
        for (const Trial& trial : ofKey) {
            if (std::abs(trial.guess.number.value - value) <=
                share * std::abs(value) + digits * digit)
                sum += chanceOf(trial);
        }
        return sum;
    };
    Suspect suspect{column.key};
    for (const Trial& trial : ofKey)
        suspect.chance += chanceOf(trial);
    const Trial& likeliest = *std::ranges::max_element(ofKey, {}, chanceOf);
    suspect.guess = likeliest.guess;
    if (likeliest.guess.kind == Guess::Solved || chanceOf(likeliest) < 0.5 * suspect.chance) {
        QList<Trial> sorted = ofKey;
        std::ranges::sort(sorted, {}, [](const Trial& trial) { return trial.guess.number.value; });
        double below = 0;
        const auto middle = std::ranges::find_if(sorted, [&](const Trial& trial) {
            return (below += chanceOf(trial)) >= suspect.chance / 2;
        });
        double value = (middle != sorted.end() ? *middle : likeliest).guess.number.value;
        if (std::ranges::any_of(constraints_, [&](const Constraint& each) {
                return each.kind == Constraint::Result && each.channel == column.key;
            }))
            value = whole_.withReadings(point).values("computed." + column.key, column.unit)[0];
        value = roundToSignificant(digit > 0 ? std::round(value / digit) * digit : value, 4);
        suspect.guess = {{value, decimals}};
    }
    const double value = suspect.guess.number.value;
    suspect.chanceOfGuess = value == column.values[row] ? 0 : chanceNear(value, 0.02, 0.6);
    suspect.isRoughlyKnown =
        value != column.values[row] && chanceNear(value, 0.2, 1) > 0.7 * suspect.chance;
    return suspect;
}

Suspects Detective::suspectsAmong(const QStringList& keys, int row) const {
    return suspectsAmong(keys, whole_.session().subset({row}), row, true);
}

Suspects Detective::suspectsAmong(const QStringList& keys, const Session& point, int row,
                                  bool mayBeSound) const {
    QStringList filled = keys;
    filled.removeDuplicates();
    filled.removeIf([&](const QString& key) {
        return !point.has(key) || point.column(key)->isText ||
               isBlank(point.column(key)->values[0]);
    });
    if (filled.isEmpty())
        return {};
    QList<Trial> trials;
    for (const QString& key : isTyped_ ? filled : QStringList()) {
        for (const Guess& guess : slipsOf(*whole_.session().column(key), row))
            trials.append({key, guess, guess.rarity()});
    }
    if (!trials.isEmpty())
        weigh(point, trials, false);
    trials += anyValues(filled, point);

    // Allowing for the printed digits is slow, so those that come nowhere near go first.
    const auto cost = [](const Trial& trial) { return trial.rarity + trial.surprise; };
    const double roughly = cost(*std::ranges::min_element(trials, {}, cost));
    trials.removeIf([&](const Trial& trial) {
        return cost(trial) > roughly + 16 && trial.guess.kind != Guess::MovedPoint;
    });
    const Column& any = *point.column(filled.first());
    trials.append({any.key, {{any.values[0], any.decimals[0]}}, -rarityOfAnyFault});
    weigh(point, trials, true);
    const double asRecorded = cost(trials.takeLast());

    QMap<QString, QList<Trial>> byKey;
    double least = mayBeSound ? asRecorded : std::numeric_limits<double>::infinity();
    for (Trial& trial : trials) {
        // Results are calculated and readings are keyed in, so a reading is the likelier slip.
        if (whole_.isResult(trial.key) && trial.guess.kind != Guess::Solved)
            trial.rarity += 0.7;
        byKey[trial.key].append(trial);
        least = std::min(least, cost(trial));
    }
    double total = mayBeSound ? std::exp(least - asRecorded) : 0;
    for (const Trial& trial : std::as_const(trials))
        total += std::exp(least - cost(trial));
    Suspects suspects;
    for (const QList<Trial>& ofKey : std::as_const(byKey))
        suspects.append(summarise(ofKey, point, row, least, total));
    std::ranges::stable_sort(suspects, std::greater(), &Suspect::chance);
    return suspects;
}

} // namespace dynomap
