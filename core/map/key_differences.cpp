#include "core/map/key_differences.h"

#include "core/base/text.h"
#include "core/map/key_figure.h"
#include "core/map/known_digits.h"
#include "core/reduce/subject_names.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr int mostSubjectColumns = 4;
constexpr int firstSubjectColumn = 2;

/// One key figure less that of the baseline.
struct KeyDifference {
    enum Verdict { Unknown, Within, Beyond };

    double amount = blank; ///< In the row's unit.
    int decimals = 0;
    double percent = blank;
    int percentDecimals = 1;
    Verdict verdict = Unknown;
    bool isFlat = false; ///< The speeds of two peaks, one of which lies on the other's plateau.
};

KeyDifference differenceAt(const KeyFigureSheet& sheet, int subject, int baseline, int row) {
    const KeyFigure& own = sheet.figures[subject][row];
    const KeyFigure& base = sheet.figures[baseline][row];
    if (!own.isComparable() || isBlank(own.value + base.value) || !own.canBeSetAgainst(base))
        return {};
    const TableColumn& ownColumn = sheet.table.columns[firstSubjectColumn + subject];
    const TableColumn& baseColumn = sheet.table.columns[firstSubjectColumn + baseline];
    KeyDifference difference{ownColumn.numbers[row] - baseColumn.numbers[row],
                             std::min(ownColumn.decimals[row], baseColumn.decimals[row])};
    // One half-width alone can show that a difference is within the whole, but not beyond it.
    const double halfWidth = std::hypot(std::fmax(0, own.halfWidth), std::fmax(0, base.halfWidth));
    if (halfWidth > 0 && std::abs(own.value - base.value) <= halfWidth)
        difference.verdict = KeyDifference::Within;
    else if (own.halfWidth > 0 && base.halfWidth > 0)
        difference.verdict = KeyDifference::Beyond;
    difference.isFlat = own.value != base.value &&
                        (own.plateau.contains(base.value) || base.plateau.contains(own.value));
    if (difference.isFlat)
        difference.verdict = KeyDifference::Within;
    if (own.differsInPercent() && base.value > 0) {
        difference.percent = 100 * (own.value / base.value - 1);
        if (halfWidth > 0)
            difference.percentDecimals =
                std::clamp(knownDecimals(difference.percent, 100 * halfWidth / base.value), 0, 1);
    }
    return difference;
}

QString withSign(double value, int decimals) {
    const QString size = showFixed(std::abs(value), decimals);
    return size == showFixed(0, decimals) ? size : (value > 0 ? "+" : "−") + size;
}

QString differenceInWords(const KeyDifference& difference, bool isBrief) {
    if (isBlank(difference.amount))
        return {};
    QString text = withSign(difference.amount, difference.decimals);
    if (difference.isFlat)
        return Text::tr("%1, but the curve is flat").arg(text);
    if (!isBlank(difference.percent)) {
        const QString percent = withSign(difference.percent, difference.percentDecimals) + " %";
        text = isBrief ? percent : text + " (" + percent + ')';
    }
    if (difference.verdict == KeyDifference::Within)
        return isBrief ? "≈ " + text : Text::tr("%1, within the uncertainty").arg(text);
    return difference.verdict == KeyDifference::Beyond ? text + " *" : text;
}

QString differenceNote(const KeyFigureSheet& sheet, int baseline, const QString& title,
                       bool isBrief) {
    bool isAnyWithin = false;
    bool isAnyBeyond = false;
    bool missesSpeeds = false;
    for (int subject = 0; subject < sheet.figures.size(); ++subject) {
        for (int row = 0; subject != baseline && row < sheet.table.rowCount(); ++row) {
            const KeyDifference difference = differenceAt(sheet, subject, baseline, row);
            const KeyFigure& own = sheet.figures[subject][row];
            if (isBrief && !own.differsInPercent())
                continue;
            isAnyWithin |= difference.verdict == KeyDifference::Within && !difference.isFlat;
            isAnyBeyond |= difference.verdict == KeyDifference::Beyond;
            missesSpeeds |= own.missesSpeedOf(sheet.figures[baseline][row]);
        }
    }
    QStringList sentences{Text::tr("Differences are from %1.").arg(title)};
    if (isAnyWithin && isBrief)
        sentences.append(Text::tr("≈ is within the uncertainty."));
    if (isAnyBeyond)
        sentences.append(
            Text::tr("* is beyond the 95 % uncertainty that repeats, stated accuracies or the "
                     "map give; for unmarked ones it is not known."));
    else
        sentences.append(Text::tr("Those without a verdict lack the repeats or stated accuracies "
                                  "for an uncertainty."));
    if (missesSpeeds)
        sentences.append(Text::tr("Peaks and best values get no difference where one test did not "
                                  "run the speed of the other's."));
    return sentences.join(' ');
}

/// A count of nothing tells people nothing.
KeyFigureSheet withoutZeroCounts(KeyFigureSheet sheet) {
    for (int row = 0; row < sheet.table.rowCount(); ++row) {
        const bool isZero = std::ranges::all_of(sheet.figures, [&](const QList<KeyFigure>& own) {
            return own[row].channel.isEmpty() && own[row].value == 0;
        });
        for (int subject = 0; isZero && subject < sheet.figures.size(); ++subject)
            sheet.table.columns[firstSubjectColumn + subject].numbers[row] = blank;
    }
    return sheet;
}

Table subjectsInColumns(const KeyFigureSheet& sheet, int baseline) {
    Table table = sheet.table;
    table.columns.resize(firstSubjectColumn);
    table.columns.append(sheet.table.columns[firstSubjectColumn + baseline]);
    for (int subject = 0; subject < sheet.figures.size(); ++subject) {
        if (subject == baseline)
            continue;
        table.columns.append(sheet.table.columns[firstSubjectColumn + subject]);
        TableColumn column =
            TableColumn::text("difference: " + table.columns.last().id, Text::tr("Difference"));
        for (int row = 0; row < table.rowCount(); ++row)
            column.texts.append(
                differenceInWords(differenceAt(sheet, subject, baseline, row), false));
        table.columns.append(column);
    }
    return table.withoutEmptyRows();
}

Table subjectsInRows(const KeyFigureSheet& sheet, int baseline) {
    Table table = sheet.table;
    const QList<TableColumn> subjects = sheet.table.columns.mid(firstSubjectColumn);
    table.columns = {TableColumn::text("session", Text::tr("Session"))};
    for (const TableColumn& subject : subjects)
        table.columns[0].texts.append(subject.label);
    for (int row = 0; row < sheet.table.rowCount(); ++row) {
        const KeyFigure& figure = sheet.figures[baseline][row];
        TableColumn values{figure.id, figure.label, sheet.table.columns[1].texts[row]};
        TableColumn differences =
            TableColumn::text("difference: " + figure.id, Text::tr("Difference"));
        for (int subject = 0; subject < subjects.size(); ++subject) {
            values.add(subjects[subject].numbers[row], subjects[subject].decimals[row]);
            differences.texts.append(
                subject == baseline
                    ? Text::tr("baseline")
                    : differenceInWords(differenceAt(sheet, subject, baseline, row), true));
        }
        if (countFilled(values.numbers) == 0)
            continue;
        table.columns.append(values);
        if (figure.differsInPercent() && !isBlank(figure.value))
            table.columns.append(differences);
    }
    return table;
}

} // namespace

Table keyDifferences(const QList<Subject>& subjects, const DisplayUnits& units, int baseline) {
    const KeyFigureSheet sheet = keyFigureSheet(subjects, units);
    const QStringList verdicts{{}, "within", "beyond"};
    const QStringList shownVerdicts{
        {}, Text::tr("within the uncertainty"), Text::tr("beyond the uncertainty")};
    Table table = sheet.table;
    for (int subject = 0; subject < subjects.size(); ++subject) {
        if (subject == baseline)
            continue;
        const QString& title = subjects[subject].title;
        TableColumn amount{"difference: " + title, Text::tr("Difference") + ": " + title};
        TableColumn percent{"change: " + title, amount.label, "%"};
        TableColumn verdict =
            TableColumn::text("verdict: " + title, Text::tr("Verdict") + ": " + title);
        for (int row = 0; row < table.rowCount(); ++row) {
            const KeyDifference difference = differenceAt(sheet, subject, baseline, row);
            amount.add(difference.amount, difference.decimals);
            percent.add(difference.percent, difference.percentDecimals);
            verdict.add(verdicts[difference.verdict], shownVerdicts[difference.verdict]);
        }
        table.columns << amount << percent << verdict;
    }
    table.notes.prepend(Text::tr("Differences are from %1.").arg(subjects[baseline].title));
    return table;
}

Table readableKeyFigures(const QList<Subject>& subjects, const DisplayUnits& units, int baseline) {
    const KeyFigureSheet sheet = withoutZeroCounts(keyFigureSheet(subjects, units));
    if (subjects.size() < 2)
        return sheet.table.withoutEmptyRows();
    const bool areMany = subjects.size() > mostSubjectColumns;
    Table table = (areMany ? subjectsInRows : subjectsInColumns)(sheet, baseline);
    table.notes.prepend(
        differenceNote(sheet, baseline, titleAmong(subjects, subjects[baseline]), areMany));
    return table;
}

} // namespace dynomap
