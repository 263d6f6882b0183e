#include "core/meaning/shorthand.h"

#include "core/base/parallel.h"
#include "core/base/text.h"

namespace dynomap {
namespace {

/// A run of nines is a code only where it lies far outside the column's other values.
bool isMissingCode(double value, const Values& column) {
    static const Values codes{-999,   -999.9,  -999.99, -999.25, -9999,   -9999.9, -9999.99,
                              -99999, -999999, 9999,    9999.9,  9999.99, 99999,   999999};
    if (!codes.contains(value))
        return false;
    Values others = column;
    others.removeAll(value);
    const Range range = rangeOf(others);
    if (range.isEmpty())
        return value < 0;
    return value < 0 ? range.low > value / 4 : range.high < value / 10;
}

} // namespace

void emptyMissingCodes(Session& session, QStringList& warnings) {
    std::vector<Range> ranges(session.columns.size());
    parallelFor(static_cast<int>(ranges.size()),
                [&](int i) { ranges[i] = rangeOf(session.columns.at(i).values); });
    for (int i = 0; i < session.columns.size(); ++i) {
        Column& column = session.columns[i];
        if (findChannel(column.key) == nullptr)
            continue;
        for (const double code : {ranges[i].low, ranges[i].high}) {
            if (!isMissingCode(code, column.values))
                continue;
            const qsizetype first = column.values.indexOf(code);
            const qsizetype count = column.values.count(code);
            for (int row = 0; row < session.rowCount(); ++row) {
                if (column.values[row] != code)
                    continue;
                column.unreadable.insert(row, plainNumber(code));
                column.values[row] = blank;
                column.decimals[row] = fullPrecision;
            }
            warnings.append(
                Text::tr(
                    "\"%1\": %2 is taken to mean no reading. Cells left empty: %3, from line %4.")
                    .arg(column.header, plainNumber(code), QString::number(count),
                         QString::number(session.points.at(first).line)));
        }
    }
}

void carrySpeedDown(Session& session, QStringList& warnings) {
    if (!session.has("speed") || session.has("time") || session.rowCount() == 0)
        return;
    const Column& speed = *session.column("speed");
    if (isBlank(speed.values[0]) || !speed.unreadable.isEmpty())
        return;
    // Two speeds in a row show that every point has its own, and that the gaps are only gaps.
    for (int row = 1; row < session.rowCount(); ++row) {
        if (!isBlank(speed.values[row]) && !isBlank(speed.values[row - 1]))
            return;
    }
    if (countFilled(speed.values) < 2 || countFilled(speed.values) * 2 > session.rowCount())
        return;
    Column& filled = session.columnFor("speed");
    for (int row = 1, stated = 0; row < session.rowCount(); ++row) {
        if (!isBlank(filled.values[row])) {
            stated = row;
            continue;
        }
        filled.values[row] = filled.values[stated];
        filled.decimals[row] = filled.decimals[stated];
        filled.corrections.insert(
            session.points.at(row).id,
            {{}, Text::tr("Carried down from line %1").arg(session.points.at(stated).line)});
    }
    warnings.append(Text::tr("\"%1\" is given once for each block of points, and was carried down.")
                        .arg(filled.header));
}

} // namespace dynomap
