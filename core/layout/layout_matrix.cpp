#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/layout.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

struct Matrix {
    int headerRow = 0;
    int endRow = 0;
    int axisColumn = 0; ///< Holds the rows' breakpoints; the values are to its right.
    int endColumn = 0;
    Values across;
    Values down;
    QList<Heading> labels; ///< All text in and around it, the corner's first.
};

/// Only to compare sizes; the cell is read properly later, with the file's decimal mark.
double roughValue(const QString& cell) {
    const auto withPoint = parseNumber(cell, DecimalMark::Point);
    return withPoint ? withPoint->value
                     : parseNumber(cell, DecimalMark::Comma).value_or(PrintedNumber{}).value;
}

bool isMonotonic(const Values& values) {
    return values.size() >= 2 && countFilled(values) == values.size() &&
           (std::ranges::adjacent_find(values, std::greater_equal()) == values.end() ||
            std::ranges::adjacent_find(values, std::less_equal()) == values.end());
}

void addLabels(const QStringList& cells, QList<Heading>& labels) {
    static const QRegularExpression divider(
        R"(\s*(?:\\|\s/\s|(?<=[\])])/|\||\bvs\.?\s|\bover\s|→|↓|:)\s*)");
    for (const QString& cell : cells) {
        if (cell.isEmpty() || looksNumeric(cell))
            continue;
        if (looksLikeUnit(cell) && !labels.isEmpty() && labels.last().unit.isEmpty()) {
            labels.last() = Heading::parse(labels.last().text, cell);
            continue;
        }
        const bool isPair = cell.count('/') == 1 && !recognise(Heading::parse(cell));
        for (const QString& part :
             isPair && !cell.contains(divider) ? cell.split('/') : cell.split(divider))
            labels.append(Heading::parse(QString(part).remove(" map", Qt::CaseInsensitive)));
    }
}

std::optional<Matrix> matrixAt(const Grid& sheet, int row, int firstFreeRow) {
    const QStringList header = sheet.texts(row);
    Matrix matrix{row, row + 1, 0, 0, {}, {}, {}};
    matrix.axisColumn =
        static_cast<int>(std::ranges::find_if(header, looksNumeric) - header.begin()) - 1;
    for (matrix.endColumn = matrix.axisColumn + 1; looksNumeric(header.value(matrix.endColumn));)
        matrix.across.append(roughValue(header[matrix.endColumn++]));
    if (matrix.axisColumn < 0 || !isMonotonic(matrix.across))
        return std::nullopt;
    addLabels(header.first(matrix.axisColumn + 1), matrix.labels);
    for (; matrix.endRow < sheet.rowCount(); ++matrix.endRow) {
        const QStringList cells = sheet.texts(matrix.endRow);
        const bool isRow = looksNumeric(cells.value(matrix.axisColumn));
        if (!isRow && (!matrix.down.isEmpty() || matrix.endRow > row + 1))
            break;
        if (isRow)
            matrix.down.append(roughValue(cells[matrix.axisColumn]));
        addLabels(cells.mid(0, matrix.axisColumn + (isRow ? 0 : 1)), matrix.labels);
    }
    for (int above = row - 1; above >= std::max(firstFreeRow, row - 4); --above)
        addLabels(sheet.texts(above), matrix.labels);
    addLabels({sheet.name}, matrix.labels);
    return isMonotonic(matrix.down) ? std::optional(matrix) : std::nullopt;
}

struct Roles {
    std::optional<Heading> speed, load, value;
    bool speedRunsAcross = true;
    bool isCertain = true;
};

Roles rolesOf(const Matrix& matrix) {
    static const QStringList loads{"torque", "torque_corrected", "bmep", "power", "load_percent"};
    Roles roles;
    std::optional<Heading> unknown;
    bool speedNamedFirst = false;
    for (const Heading& label : matrix.labels) {
        const QString channel = recognise(label).value_or(Candidate{}).channel;
        if (channel == "speed" && !roles.speed) {
            speedNamedFirst = !roles.load;
            roles.speed = label;
        } else if (loads.contains(channel) && !roles.load) {
            roles.load = label;
        } else if (!channel.isEmpty() && channel != "speed" && !roles.value &&
                   !findChannel(channel)->is(Channel::IsText)) {
            roles.value = label;
        } else if (channel.isEmpty() && !label.text.isEmpty() &&
                   (!unknown || (unknown->unit.isEmpty() && !label.unit.isEmpty()))) {
            unknown = label;
        }
    }
    if (!roles.value)
        roles.value = unknown.value_or(Heading::parse(Text::tr("Value")));
    // An engine does not run below about 300 rpm, and loads start near zero. Where the numbers
    // allow both readings, "A \ B" names the rows first.
    const bool acrossFits = rangeOf(matrix.across).low >= 300;
    const bool downFits = rangeOf(matrix.down).low >= 300;
    roles.isCertain = acrossFits != downFits;
    roles.speedRunsAcross = roles.isCertain ? acrossFits : !speedNamedFirst;
    return roles;
}

void addPoints(const Grid& sheet, const Matrix& matrix, const Roles& roles, RawTable& table,
               QList<QList<QByteArray>>& points) {
    const auto bytes = [](std::string_view cell) {
        return QByteArray(cell.data(), static_cast<qsizetype>(cell.size()));
    };
    QHash<QList<QByteArray>, qsizetype> indexOf;
    for (qsizetype i = 0; i < points.size(); ++i)
        indexOf.insert(points[i].first(2), i);
    table.headings.append(*roles.value);
    CellRow header;
    CellRow cells;
    sheet.split(matrix.headerRow, header);
    for (int row = matrix.endRow - static_cast<int>(matrix.down.size()); row < matrix.endRow;
         ++row) {
        sheet.split(row, cells);
        for (int column = matrix.axisColumn + 1; column < matrix.endColumn; ++column) {
            if (isMissingMark(cellText(cells.at(column))))
                continue;
            QList<QByteArray> place{bytes(header.at(column)), bytes(cells.at(matrix.axisColumn))};
            if (!roles.speedRunsAcross)
                place.swapItemsAt(0, 1);
            const qsizetype index = indexOf.value(place, points.size());
            if (index == points.size()) {
                points.append(place);
                table.places.append(QList<QPoint>());
            }
            points[index].resize(table.headings.size());
            points[index].last() = bytes(cells.at(column));
            table.places[index].resize(table.headings.size(), {column + 1, sheet.rows[row].line});
        }
    }
}

} // namespace

std::optional<RawTable> findMatrix(const Grid& sheet) {
    RawTable table;
    table.shape = RawTable::Matrix;
    QList<QList<QByteArray>> points;
    int firstFreeRow = 0;
    for (int row = 0; row < std::min(sheet.rowCount(), searchedRows); ++row) {
        const auto matrix = matrixAt(sheet, row, firstFreeRow);
        const Roles roles = matrix ? rolesOf(*matrix) : Roles();
        if (!roles.speed || !roles.load) {
            table.textRows.append(row);
            continue;
        }
        if (table.headings.isEmpty())
            table.headings = {*roles.speed, *roles.load};
        if (roles.load->text == table.headings[1].text) {
            addPoints(sheet, *matrix, roles, table, points);
            table.headerLines.append(sheet.rows[row].line);
        } else {
            table.notes.append(Text::tr("Line %1 starts another table, which was not read.")
                                   .arg(sheet.rows[row].line));
        }
        if (!roles.isCertain)
            table.notes.append(
                roles.speedRunsAcross
                    ? Text::tr("By the order of the labels, speed runs across the matrix.")
                    : Text::tr("By the order of the labels, speed runs down the matrix."));
        firstFreeRow = matrix->endRow;
        row = firstFreeRow - 1;
    }
    if (points.isEmpty())
        return std::nullopt;
    for (int i = 0; i < points.size(); ++i)
        table.grid.append(points[i], table.places[i][0].y());
    table.rows = allRows(table.grid.rowCount());
    table.columns = allRows(static_cast<int>(table.headings.size()));
    return table;
}

} // namespace dynomap
