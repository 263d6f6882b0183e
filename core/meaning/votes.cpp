#include "core/meaning/votes.h"

#include "core/base/text.h"
#include "core/meaning/fuel_columns.h"
#include "core/names/vocabulary.h"

namespace dynomap {
namespace {

/// Its values are few and round, and the other column's scatter closely about them.
bool isSetPointOf(const Values& set, const Values& actual) {
    const double step = roundStep(rangeOf(set).high / 200);
    int off = 0;
    int count = 0;
    for (int i = 0; i < set.size(); ++i) {
        if (isBlank(set[i] + actual[i]))
            continue;
        if (std::abs(std::remainder(set[i], step)) > 1e-6 * step ||
            std::abs(actual[i] - set[i]) > 0.05 * rangeOf(set).high)
            return false;
        ++count;
        off += std::abs(std::remainder(actual[i], step)) > 1e-6 * step ? 1 : 0;
    }
    return count >= 5 && 2 * off > count;
}

void overrule(const Ballot& ballot, int loser, int winner, const QString& why) {
    ballot.candidates[loser] = {};
    ballot.columns[loser].why = why.arg(ballot.headings[winner].text);
    if (isEssential(ballot.candidates[winner].channel))
        ballot.warnings.append(Text::tr("\"%1\" is used, and \"%2\" keeps its own name.")
                                   .arg(ballot.headings[winner].text, ballot.headings[loser].text));
}

} // namespace

Rows Ballot::rivalsFor(const QString& channel) const {
    Rows rivals = allRows(static_cast<int>(candidates.size()));
    rivals.removeIf([&](int i) { return candidates[i].channel != channel; });
    std::ranges::stable_sort(rivals, std::greater(), [&](int i) { return candidates[i].score; });
    return rivals;
}

Values Ballot::inBase(int i) const {
    return unitNamed(candidates[i].unit).toBase(columns[i].sample);
}

void setAsideUnfilled(const Ballot& ballot) {
    static const QStringList load{"torque", "power", "bmep", "torque_corrected", "power_corrected"};
    static const QStringList fuel{"fuel_flow", "fuel_volume_flow", "bsfc", "bsfc_corrected"};
    for (int i = 0; i < ballot.candidates.size(); ++i) {
        const QString id = ballot.candidates[i].channel;
        if (!ballot.columns[i].isAllZero || ballot.candidates[i].score == userScore)
            continue;
        bool isUnfilled = id == "correction_factor" || id.startsWith("bsfc");
        for (int other = 0; other < ballot.candidates.size(); ++other) {
            const QString& kin = ballot.candidates[other].channel;
            const Range range = rangeOf(ballot.columns[other].sample);
            isUnfilled = isUnfilled || (((load.contains(id) && load.contains(kin)) ||
                                         (fuel.contains(id) && fuel.contains(kin))) &&
                                        !range.isEmpty() && (range.low < 0 || range.high > 0));
        }
        if (!isUnfilled)
            continue;
        ballot.candidates[i] = {};
        ballot.columns[i].why = Text::tr("Zero in every row");
        ballot.warnings.append(Text::tr("\"%1\" is zero in every row, so no result uses it.")
                                   .arg(ballot.headings[i].text) +
                               ' ' + Text::tr("It keeps its own name."));
    }
}

void separateCorrected(const Ballot& ballot) {
    for (const QString id : {"torque", "power"}) {
        const auto isUncorrected = [&](const Candidate& each) {
            return each.channel == id && each.saysUncorrected;
        };
        if (std::ranges::none_of(ballot.candidates, isUncorrected) ||
            !ballot.rivalsFor(id + "_corrected").isEmpty())
            continue;
        for (Candidate& candidate : ballot.candidates) {
            if (candidate.channel == id && !candidate.saysUncorrected &&
                candidate.score < userScore)
                candidate.channel += "_corrected";
        }
    }
}

void tellCountersFromSpeed(const Ballot& ballot) {
    for (int i = 0; i < ballot.candidates.size(); ++i) {
        const Values& values = ballot.columns[i].sample;
        const bool counts = values.size() >= 2 && values[0] <= 1 && values[1] == values[0] + 1;
        if (counts && QStringList{"n", "n.", "n°"}.contains(ballot.headings[i].text.toLower()) &&
            ballot.isOpen(i))
            ballot.candidates[i] = {"point", {}, knownWordsScore - 20};
    }
}

void preferMeasured(const Ballot& ballot) {
    for (int i = 0; i < ballot.candidates.size(); ++i) {
        const Candidate own = ballot.candidates[i];
        if (own.channel.isEmpty() || ballot.columns[i].isText ||
            countFilled(ballot.columns[i].sample) == 0)
            continue;
        for (const int other : ballot.rivalsFor(own.channel)) {
            const Candidate& rival = ballot.candidates[other];
            if (other == i || rival.score == userScore ||
                own.score + 30 < std::min(rival.score, knownWordsScore + 10))
                continue;
            if (own.saysActual && !rival.saysActual)
                overrule(ballot, other, i, Text::tr("\"%1\" is the measured value"));
            else if (own.saysTotal && !rival.saysTotal && own.channel.startsWith("fuel"))
                overrule(ballot, other, i, Text::tr("\"%1\" is the total"));
            else if (isEssential(own.channel) && !rival.saysActual && own.unit == rival.unit &&
                     ballot.isOpen(other) &&
                     isSetPointOf(ballot.columns[other].sample, ballot.columns[i].sample))
                overrule(ballot, other, i, Text::tr("Its round values are set-points for \"%1\""));
        }
    }
}

void tellLambdaFromRatio(const Ballot& ballot) {
    for (int i = 0; i < ballot.candidates.size(); ++i) {
        Candidate& candidate = ballot.candidates[i];
        if ((candidate.channel != "afr" && candidate.channel != "lambda") ||
            candidate.score == userScore)
            continue;
        const Values& values = ballot.columns[i].sample;
        // Methanol, the richest of fuels, runs at 4 or more; a diesel idles at a lambda of 8 or
        // less.
        const bool isLambda = candidate.channel == "afr" &&
                              Range{0.5, 3.5}.contains(quantile(values, 0.25)) &&
                              quantile(values, 0.9) < 10;
        const bool isRatio =
            candidate.channel == "lambda" && quantile(values, 0.1) > 9.5 && median(values) < 150;
        if (!isLambda && !isRatio)
            continue;
        const QString stated = findChannel(candidate.channel)->label;
        candidate = {isLambda ? "lambda" : "afr", {}, knownWordsScore - 30};
        ballot.columns[i].why = Text::tr("Its values fit nothing else");
        ballot.warnings.append(
            Text::tr("\"%1\" is read as %2: values around %3 are impossible for %4.")
                .arg(ballot.headings[i].text, findChannel(candidate.channel)->label,
                     plainNumber(roundToSignificant(median(values), 3)), stated));
    }
}

void adoptOwnClocks(const Ballot& ballot) {
    Rows clocks;
    for (int i = 0; i + 1 < ballot.candidates.size(); ++i) {
        const ColumnChoice& column = ballot.columns[i];
        Values times = column.sample;
        times.removeIf(isBlank);
        // Such as "Time_Speed" or "t (2)".
        const bool isNamed =
            ballot.candidates[i].channel == "time" ||
            Vocabulary::instance().meaningOf(column.name).concepts.contains("time");
        if (isNamed && !column.isChosen &&
            (column.isText || (times.size() > 8 && std::ranges::is_sorted(times))))
            clocks.append(i);
    }
    const auto areNeighbours = [](int a, int b) { return b == a + 1; };
    if (clocks.size() < 2 || clocks[0] > 0 ||
        std::ranges::adjacent_find(clocks, areNeighbours) != clocks.end() ||
        std::ranges::any_of(
            clocks,
            [&](int i) { return ballot.columns[i].statedUnit != ballot.columns[0].statedUnit; }) ||
        (clocks.size() == 2 && clocks[1] > 3 &&
         ballot.columns[0].name != ballot.columns[clocks[1]].name))
        return;
    for (const int i : std::as_const(clocks)) {
        const Unit* unit = findUnit(ballot.headings[i].unit);
        const bool hasUnit = unit != nullptr && unit->quantity == Quantity::Time;
        ballot.candidates[i] =
            i > 0 ? Candidate{} : Candidate{"time", hasUnit ? unit->name : QString(), exactScore};
        ballot.columns[i].isClock = true;
        ballot.columns[i].why = Text::tr("The times of the columns after it");
    }
}

void adoptFuelTime(const Ballot& ballot, bool hasFuelMeasure) {
    hasFuelMeasure = hasFuelMeasure || !ballot.rivalsFor("fuel_volume").isEmpty() ||
                     std::ranges::any_of(ballot.headings, isWeighedFuel);
    if (!hasFuelMeasure || !ballot.rivalsFor("fuel_time").isEmpty())
        return;
    Rows times;
    for (int i = 0; i < ballot.candidates.size(); ++i) {
        const Unit* unit = findUnit(ballot.headings[i].unit);
        const Values& values = ballot.columns[i].sample;
        const bool isClock = values.size() > 8 && std::ranges::is_sorted(values);
        if (QStringList{"", "time", "duration"}.contains(ballot.candidates[i].channel) &&
            ballot.candidates[i].score < userScore && !isClock && median(values) < 3600 &&
            (ballot.columns[i].isStopwatch ||
             (unit != nullptr && unit->quantity == Quantity::Time)))
            times.append(i);
    }
    if (times.size() != 1)
        return;
    const Unit* unit = findUnit(ballot.headings[times[0]].unit);
    const bool isTime = unit != nullptr && unit->quantity == Quantity::Time;
    ballot.candidates[times[0]] = {"fuel_time", isTime ? unit->name : "s", knownWordsScore};
    ballot.columns[times[0]].why = Text::tr("The only time beside a measure of fuel");
    ballot.warnings.append(Text::tr("\"%1\" is taken for the time that the measure of fuel lasts.")
                               .arg(ballot.headings[times[0]].text));
}

} // namespace dynomap
