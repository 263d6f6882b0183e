#include "core/meaning/shorthand.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/model/clock.h"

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

Rows statedRows(const Column& column) {
    Rows stated;
    for (int row = 0; row < (column.isText ? column.texts.size() : column.values.size()); ++row) {
        if (column.isText ? !column.texts.at(row).isEmpty() : !isBlank(column.values.at(row)))
            stated.append(row);
    }
    return stated;
}

/// What the operator sets may head a block; what is measured may only have gaps.
bool couldLabelBlocks(const Column& column, bool isLeading) {
    static const QStringList set{"load_percent", "throttle",       "throttle_percent",
                                 "blend_share",  "egr_rate",       "ignition",
                                 "mode",         "sample_location"};
    static const QStringList anywhere{"speed",       "date",     "engine",
                                      "fuel_volume", "fuel_lhv", "fuel_density"};
    return anywhere.contains(column.key) ||
           (isLeading && (set.contains(column.key) || findChannel(column.key) == nullptr));
}

/// Where most values stand one after the other, every point has its own and the gaps are only gaps.
bool opensBlocks(const Rows& stated, int rows, bool mayBeOne) {
    if (stated.isEmpty() || stated[0] != 0 || (stated.size() == 1 && !mayBeOne))
        return false;
    int beforeGap = 0;
    for (int i = 0; i < stated.size(); ++i)
        beforeGap += stated.value(i + 1, rows) > stated[i] + 1 ? 1 : 0;
    return 2 * beforeGap > stated.size() ||
           (beforeGap >= 1 && 2 * stated.size() <= rows && 2 * beforeGap == stated.size());
}

void carryDown(const Session& session, const Rows& stated, Column& column) {
    for (int i = 0; i < stated.size(); ++i) {
        const int from = stated[i];
        for (int row = from + 1; row < stated.value(i + 1, session.rowCount()); ++row) {
            if (column.isText) {
                column.texts[row] = column.texts.at(from);
                continue;
            }
            column.values[row] = column.values.at(from);
            column.decimals[row] = column.decimals.at(from);
            column.corrections.insert(
                session.points.at(row).id,
                {{}, Text::tr("Carried down from line %1").arg(session.points.at(from).line)});
        }
    }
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

void carryLabelsDown(Session& session, QStringList& warnings) {
    // A log's slow channels have gaps of another kind.
    if (session.rowCount() < 3 || session.rowCount() > 100000 || isTimeLog(session))
        return;
    bool isLeading = true;
    for (Column& column : session.columns) {
        const Rows stated = statedRows(column);
        if (couldLabelBlocks(column, isLeading) &&
            opensBlocks(stated, session.rowCount(), column.key == "speed") &&
            column.unreadable.isEmpty()) {
            carryDown(session, stated, column);
            warnings.append(
                Text::tr("\"%1\" is given once for each block of points, and was carried down.")
                    .arg(column.header));
        }
        isLeading = isLeading &&
                    (column.isText || stated.size() < session.rowCount() || column.key == "speed");
    }
}

void mergeSameChannels(Session& session) {
    for (qsizetype i = session.columns.size() - 1; i > 0; --i) {
        const Column more = session.columns.at(i);
        Column& first = session.columnFor(more.key);
        if (&first == &session.columns[i])
            continue;
        for (int row = 0; row < session.rowCount(); ++row) {
            if (isBlank(more.values[row]))
                continue;
            first.values[row] = convert(more.values[row], more.unit, first.unit);
            first.decimals[row] = more.unit == first.unit ? more.decimals[row] : fullPrecision;
        }
        first.unreadable.insert(more.unreadable);
        session.columns.removeAt(i);
    }
}

} // namespace dynomap
