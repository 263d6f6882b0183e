#include "core/loggers/lvm_segment.h"

#include "core/loggers/conversion.h"
#include "core/loggers/lvm_lines.h"

namespace dynomap {
namespace {

double lvmNumberOf(const QString& text, double otherwise = blank) {
    return lvmNumber(text.toLatin1()).value_or(otherwise);
}

/// Of "2013/02/19" and "09:51:40,727".
double lvmClock(const QString& date, const QString& time) {
    const QDate day = QDate::fromString(date, "yyyy/MM/dd");
    const QStringList parts = time.split(':');
    if (!day.isValid() || parts.size() != 3)
        return blank;
    return 86400 * static_cast<double>(QDate(2000, 1, 1).daysTo(day)) +
           3600 * lvmNumberOf(parts[0]) + 60 * lvmNumberOf(parts[1]) + lvmNumberOf(parts[2]);
}

} // namespace

QList<LvmColumnSet> lvmColumnSets(const QHash<QString, QStringList>& header,
                                  const QStringList& headings, const QString& xColumns) {
    // With an X column for each channel, the header's cells stand over their channels, or packed.
    const bool isMulti = xColumns == "Multi";
    const bool isPacked = isMulti && !header.value("Samples").value(2).isEmpty();
    QList<LvmColumnSet> sets;
    QHash<QStringList, qsizetype> setOfTiming;
    int xColumn = 0;
    int channel = 0;
    for (int column = 1; column < headings.size(); ++column) {
        if (headings[column] == "X_Value") {
            xColumn = column;
            continue;
        }
        ++channel;
        const auto stated = [&](const char* key) {
            return header.value(key).value(isPacked ? channel : column);
        };
        const bool isComment = headings[column] == "Comment" && stated("Samples").isEmpty();
        if (isComment || (headings[column].isEmpty() && stated("Samples").isEmpty()))
            continue;
        // Beside an X column, the rate tells which channels it serves; their starts may jitter.
        const bool hasNoX = xColumns == "No";
        const QStringList timing{QString::number(xColumn), stated("Delta_X"), stated("X_Dimension"),
                                 hasNoX ? stated("X0") : QString()};
        const bool isFirstBesideX = sets.isEmpty() || xColumn == column - 1;
        if (!setOfTiming.contains(timing)) {
            setOfTiming.insert(timing, sets.size());
            LvmColumnSet& set = sets.emplaceBack();
            set.x0 = lvmNumberOf(stated("X0"), 0);
            set.deltaX = lvmNumberOf(stated("Delta_X"));
            set.xColumn = !hasNoX && (isFirstBesideX || !(set.deltaX > 0)) ? xColumn : -1;
            set.clock = lvmClock(stated("Date"), stated("Time"));
            set.statedCount = lvmNumberOf(stated("Samples"), 0);
            set.xUnit = stated("X_Unit_Label");
            const QString dimension = stated("X_Dimension");
            if ((!dimension.isEmpty() && dimension != "Time") ||
                (set.xColumn < 0 && !(set.deltaX > 0)))
                set.secondsPerX = blank;
            else if (secondsPerUnit(set.xUnit) > 0)
                set.secondsPerX = secondsPerUnit(set.xUnit);
        }
        LvmColumnSet& set = sets[setOfTiming.value(timing)];
        set.columns.append(column);
        set.names.append(headings[column]);
        set.units.append(stated("Y_Unit_Label"));
    }
    return sets;
}

} // namespace dynomap
