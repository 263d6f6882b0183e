#include "core/base/text.h"
#include "core/study/statistics.h"
#include "core/study/study.h"

// A study as a table and in words.

namespace dynomap {
namespace {

int percentDecimals(const StudyLevel& level) {
    return std::clamp(decimalsOfChange(100 * level.change, 100 * level.uncertainty), 1, 3);
}

/// "3.1 ± 0.4 %", without its sign.
QString amountText(double value, double uncertainty, int decimals, const QString& unit) {
    const QString reach =
        isBlank(uncertainty) ? QString() : " ± " + showFixed(uncertainty, decimals);
    return (showFixed(std::abs(value), decimals) + reach + ' ' + unit).trimmed();
}

QString changeText(const Study& study, const StudyLevel& level) {
    if (!study.needsDifference)
        return amountText(100 * level.change, 100 * level.uncertainty, percentDecimals(level), "%");
    const Unit& unit = study.shown.unit;
    const double difference = level.difference / unit.scale;
    const double reach = level.differenceUncertainty / unit.scale;
    return amountText(difference, reach, decimalsOfChange(difference, reach), showUnit(unit.name));
}

std::pair<QString, QString> verdictOn(const Study& study, int index) {
    const StudyLevel& level = study.levels[index];
    if (index == study.baseline)
        return {"baseline", Text::tr("baseline")};
    if (level.points == 0)
        return {"not compared", Text::tr("not compared")};
    if (isBlank(level.differenceUncertainty))
        return {"scatter unknown", Text::tr("scatter unknown")};
    if (level.isWithinScatter)
        return {"within the scatter", Text::tr("within the scatter")};
    if (level.difference > 0)
        return {"higher", Text::tr("higher")};
    return {"lower", Text::tr("lower")};
}

QString sentenceOn(const Study& study, const StudyLevel& level) {
    const QString& channel = study.shown.label;
    const QString& baseline = study.levels[study.baseline].label;
    const QString name = study.isNumeric ? study.factorLabel + ' ' + level.label : level.label;
    if (level.points == 0)
        return Text::tr("%1 has no readings of %2 that can be compared with %3.")
            .arg(name, channel, baseline);
    if (level.isWithinScatter)
        return Text::tr("%1: the difference in %2 from %3 is within the scatter (%4).")
            .arg(name, channel, baseline, signedChangeText(study, level));
    const QString found = (level.difference > 0 ? Text::tr("%1: %2 is %3 higher than with %4.")
                                                : Text::tr("%1: %2 is %3 lower than with %4."))
                              .arg(name, channel, changeText(study, level), baseline);
    return isBlank(level.differenceUncertainty)
               ? found + ' ' + Text::tr("The points are too few to tell that from scatter.")
               : found;
}

} // namespace

Table studyTable(const QList<Study>& studies) {
    TableColumn levels = TableColumn::text("level", studies.value(0).factorLabel);
    TableColumn points{"points", Text::tr("Points")};
    TableColumn changes{"change", Text::tr("Change"), "%"};
    TableColumn reaches{"uncertainty", Text::tr("95 % interval, ±"), "%"};
    TableColumn verdicts = TableColumn::text("verdict", Text::tr("Verdict"));
    TableColumn channels = TableColumn::text("channel", Text::tr("Channel"));
    TableColumn differences{"difference", Text::tr("Difference")};
    TableColumn differenceReaches{"difference_uncertainty", Text::tr("95 % interval, ±")};
    TableColumn units = TableColumn::text("unit", Text::tr("Unit"));
    Table table;
    for (const Study& study : studies) {
        const Unit& unit = study.shown.unit;
        for (int i = 0; i < study.levels.size(); ++i) {
            const StudyLevel& level = study.levels[i];
            levels.add(level.name, level.label);
            points.add(level.points, 0);
            changes.add(100 * level.change, percentDecimals(level));
            reaches.add(100 * level.uncertainty, percentDecimals(level));
            const auto [verdict, shownVerdict] = verdictOn(study, i);
            verdicts.add(verdict, shownVerdict);
            channels.add(study.channel, study.shown.label);
            const double difference = level.difference / unit.scale;
            const double reach = level.differenceUncertainty / unit.scale;
            differences.add(difference, decimalsOfChange(difference, reach));
            differenceReaches.add(reach, decimalsOfChange(difference, reach));
            units.add(unit.name, showUnit(unit.name));
        }
        for (const QString& note : study.notes) {
            const bool isOfAll = std::ranges::all_of(
                studies, [&](const Study& each) { return each.notes.contains(note); });
            table.notes.append(isOfAll ? note : study.shown.label + ": " + note);
        }
    }
    table.notes.removeDuplicates();
    table.columns = {levels, points, changes, reaches, verdicts};
    if (studies.size() > 1)
        table.columns.append(channels);
    if (std::ranges::any_of(studies, &Study::needsDifference))
        table.columns << differences << differenceReaches << units;
    if (!studies.isEmpty()) {
        const QString& baseline = studies[0].levels[studies[0].baseline].label;
        table.title =
            studies.size() > 1
                ? Text::tr("Change against %1").arg(baseline)
                : Text::tr("Change in %1 against %2").arg(studies[0].shown.label, baseline);
    }
    return table;
}

Table withChannelFirst(Table table) {
    std::stable_partition(table.columns.begin(), table.columns.end(),
                          [](const TableColumn& column) { return column.id == "channel"; });
    return table;
}

QString signedChangeText(const Study& study, const StudyLevel& level) {
    return (level.difference < 0 ? "−" : "+") + changeText(study, level);
}

QStringList studySentences(const Study& study) {
    QStringList sentences;
    for (int i = 0; i < study.levels.size(); ++i) {
        if (i != study.baseline)
            sentences.append(sentenceOn(study, study.levels[i]));
    }
    return sentences;
}

} // namespace dynomap
