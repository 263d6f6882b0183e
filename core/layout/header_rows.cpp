#include "core/layout/header_rows.h"

#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/passages.h"
#include "core/layout/tags.h"
#include "core/names/vocabulary.h"

#include <algorithm>

namespace dynomap {
namespace {

int countFilledCells(const QStringList& cells) {
    return static_cast<int>(cells.size() - cells.count(QString()));
}

bool isUnitRow(const QStringList& cells) {
    const auto units = std::count_if(cells.begin(), cells.end(), [](const QString& cell) {
        return !cell.isEmpty() && looksLikeUnit(cell) && !wholeTag(cell);
    });
    return units > 0 && 2 * units >= countFilledCells(cells);
}

int unitsThatFit(const QStringList& names, const QStringList& units) {
    int fit = 0;
    for (int i = 0; i < names.size(); ++i) {
        const auto alone = recognise(Heading::parse(names[i]));
        const auto with = recognise(Heading::parse(names[i], units.value(i)));
        if (alone && with && alone->needsUnit() && !with->unit.isEmpty())
            ++fit;
        else if (alone && !with)
            --fit;
    }
    return fit;
}

/// A row of units slips by a cell where a logger leaves out, or adds, the first.
QStringList alignUnits(const QStringList& names, const QStringList& units, QStringList& notes) {
    const int asWritten = unitsThatFit(names, units);
    for (const QStringList& shifted : {QStringList{QString()} + units, units.mid(1)}) {
        if (const int fit = unitsThatFit(names, shifted); fit >= 2 && fit >= asWritten + 3) {
            notes.append(Text::tr("The row of units is out of line by one cell and was moved to "
                                  "fit the names."));
            return shifted;
        }
    }
    return units;
}

/// The group over a column, which reaches on to the next group or to a gap in the names.
QString groupOver(const QStringList& groups, const QStringList& names, int column) {
    for (int i = column; i >= 0 && (i == column || !names.value(i).isEmpty()); --i) {
        if (groups.value(i).isEmpty())
            continue;
        const bool isMerged = groups.value(i - 1) == groups[i]; // Its extent is then known.
        return isMerged && i < column ? QString() : groups[i];
    }
    return {};
}

bool namesSeries(const QString& lower, const QString& upper) {
    const auto isQuantity = [](const QString& text) {
        return recognise(Heading::parse(text)).has_value();
    };
    return (wholeTag(lower) && isQuantity(upper)) || (wholeTag(upper) && isQuantity(lower));
}

} // namespace

int countRecognised(const QStringList& cells) {
    return static_cast<int>(std::count_if(cells.begin(), cells.end(), [](const QString& cell) {
        return !cell.isEmpty() && !looksNumeric(cell) && recognise(Heading::parse(cell));
    }));
}

HeaderReading readHeaderRows(const QList<QStringList>& rows, int width, int nameRow, int unitRow) {
    HeaderReading reading;
    for (int i = static_cast<int>(rows.size()) - 1; i > std::max(0, nameRow) && unitRow < 0; --i) {
        if (isUnitRow(rows[i]) && (nameRow >= 0 || countFilledCells(rows[i - 1]) >= 2))
            unitRow = i;
    }
    if (unitRow < 0 && nameRow < 0 && rows.size() > 1 && isUnitRow(rows[rows.size() - 2]) &&
        !isUnitRow(rows.last()))
        unitRow = static_cast<int>(rows.size()) - 2;
    int bestScore = -1;
    for (int i = 0; i < rows.size() && (nameRow < 0 || bestScore >= 0); ++i) {
        QStringList distinct = rows[i];
        distinct.removeDuplicates();
        const int score = isKeyValueRow(rows[i]) ? 0
                                                 : 3 * countRecognised(distinct) +
                                                       std::min(countFilledCells(distinct), width);
        if (i != unitRow && score >= bestScore) {
            bestScore = score;
            nameRow = i;
        }
    }
    const QStringList names = rows.value(nameRow);
    const QStringList units = alignUnits(names, rows.value(unitRow), reading.notes);
    QStringList above = nameRow - 1 == unitRow ? QStringList() : rows.value(nameRow - 1);
    QStringList distinctAbove = above;
    distinctAbove.removeDuplicates();
    if (countFilledCells(distinctAbove) < 2 && (above.value(0).size() > 0 || above.isEmpty()))
        above.clear(); // A title.
    const auto isBareNumber = [](const QString& cell) {
        return looksNumeric(cell) && roughNotation(cell).value_or(Notation()).unit == nullptr;
    };
    if (isKeyValueRow(above) || std::ranges::any_of(above, isBareNumber))
        above.clear();
    const QStringList below = nameRow + 1 == unitRow ? QStringList() : rows.value(nameRow + 1);
    const int firstRow = above.isEmpty() ? nameRow : nameRow - 1;
    reading.rowsUsed =
        static_cast<int>(rows.size()) - (unitRow < 0 ? firstRow : std::min(firstRow, unitRow));

    for (int i = 0; i < std::max<qsizetype>(width, names.size()); ++i) {
        const QString own = names.value(i).isEmpty() ? above.value(i) : names.value(i);
        const QString unit = units.value(i) == own ? QString() : units.value(i);
        Heading heading = Heading::parse(own, unit);
        const QString more = below.value(i);
        if (!more.isEmpty() && more != own && namesSeries(more, groupOver(names, below, i))) {
            // One row names the series and the other the quantity, in either order.
            const bool isBelow = wholeTag(more).has_value();
            heading = Heading::parse(isBelow ? groupOver(names, below, i) : more, unit);
            heading.group = isBelow ? more : groupOver(names, below, i);
            reading.headings.append(heading);
            continue;
        }
        // The row below continues the name where that still makes sense, or changes it: "Demand".
        if (!more.isEmpty() && more != own) {
            const Heading joined = Heading::parse(groupOver(names, below, i) + ' ' + more, unit);
            if (recognise(joined) || !recognise(heading) ||
                Vocabulary::instance().meaningOf(more).isSomethingElse)
                heading = joined;
        }
        if (const QString group = groupOver(above, names, i); group != own)
            heading.group = group;
        // "Corrected" over "Torque" is one name.
        if (const auto joined = recognise(Heading::parse(heading.group + ' ' + own, unit));
            joined && !above.value(i).isEmpty() && joined->channel.endsWith("_corrected"))
            heading = Heading::parse(heading.group + ' ' + own, unit);
        reading.headings.append(heading);
    }
    return reading;
}

} // namespace dynomap
