#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/finders.h"
#include "core/layout/tags.h"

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
    QStringList overValues{};    ///< Labels that stand above the breakpoints that run across.
    QList<Heading> labels;       ///< All text in and around it, the corner's first.
    bool hasFullLoadRow = false; ///< At `endRow`.
    bool hasCorner = false;      ///< With a single label.
};

bool isMonotonic(const Values& values) {
    return values.size() >= 2 && countFilled(values) == values.size() &&
           (std::ranges::adjacent_find(values, std::greater_equal()) == values.end() ||
            std::ranges::adjacent_find(values, std::less_equal()) == values.end());
}

void addLabels(const QStringList& cells, QList<Heading>& labels) {
    static const QRegularExpression divider(
        R"(\s*(?:\\|\s/\s|(?<=[\])])/|\||\bvs\.?\s|\bover\s|→|↓|:)\s*)");
    for (const QString& cell : cells) {
        if (cell.isEmpty() || looksNumeric(cell) || wholeTag(cell))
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
    Matrix matrix{row, row + 1, 0, 0, {}, {}, {}, {}};
    matrix.axisColumn =
        static_cast<int>(std::ranges::find_if(header, looksNumeric) - header.begin()) - 1;
    MarkVotes votes;
    for (int near = row; near < std::min(row + 3, sheet.rowCount()) && header.size() > 2; ++near) {
        for (const QByteArray& cell : sheet.cellsOf(near))
            votes.count({cell.constData(), static_cast<size_t>(cell.size())});
    }
    // "1.000" is a thousand beside decimal commas.
    const auto valueOf = [&](const QString& cell) {
        const auto number = votes.winner() == DecimalMark::Comma
                                ? parseNumber(cell, DecimalMark::Comma)
                                : std::nullopt;
        return number ? number->value : roughValue(cell);
    };
    // A file of bare numbers fills the corner with a zero.
    if (row == 0 && matrix.axisColumn < 0 && header.value(0) == "0")
        matrix.axisColumn = 0;
    for (matrix.endColumn = matrix.axisColumn + 1; looksNumeric(header.value(matrix.endColumn));)
        matrix.across.append(valueOf(header[matrix.endColumn++]));
    if (matrix.axisColumn < 0 || !isMonotonic(matrix.across))
        return std::nullopt;
    addLabels(header.first(matrix.axisColumn + 1), matrix.labels);
    matrix.hasCorner = matrix.labels.size() == 1;
    for (; matrix.endRow < sheet.rowCount(); ++matrix.endRow) {
        const QStringList cells = sheet.texts(matrix.endRow);
        const bool isRow = looksNumeric(cells.value(matrix.axisColumn));
        if (!isRow && (!matrix.down.isEmpty() || matrix.endRow > row + 1))
            break;
        if (isRow)
            matrix.down.append(valueOf(cells[matrix.axisColumn]));
        addLabels(cells.mid(0, matrix.axisColumn + (isRow ? 0 : 1)), matrix.labels);
    }
    for (int above = row - 1; above >= std::max(firstFreeRow, row - 4); --above)
        addLabels(sheet.texts(above), matrix.labels);
    if (row > firstFreeRow) {
        QList<Heading> over;
        addLabels(sheet.texts(row - 1).mid(matrix.axisColumn + 1), over);
        for (const Heading& label : std::as_const(over))
            matrix.overValues.append(label.text);
    }
    addLabels({sheet.name}, matrix.labels);
    // Breakpoints may carry their unit in place of a label.
    for (const QString& cell :
         {header[matrix.axisColumn + 1], sheet.texts(matrix.endRow - 1).value(matrix.axisColumn)}) {
        if (const Unit* unit = roughNotation(cell).value_or(Notation()).unit)
            matrix.labels.append(Heading::parse(unit->name));
    }
    return isMonotonic(matrix.down) ? std::optional(matrix) : std::nullopt;
}

struct Roles {
    std::optional<Heading> speed, load, value;
    bool speedRunsAcross = true;
    bool isCertain = true;
};

Roles rolesOf(const Matrix& matrix) {

    Roles roles;
    std::optional<Heading> unknown;
    bool speedNamedFirst = false;
    for (const Heading& label : matrix.labels) {
        const QString channel = recognise(label).value_or(Candidate{}).channel;
        if (channel == "speed" && !roles.speed) {
            speedNamedFirst = !roles.load;
            roles.speed = label;
        } else if (isLoadChannel(channel) && !roles.load) {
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
    // An engine runs at 300 rpm or more, and loads start near zero.
    const Unit* unit =
        roles.speed ? findUnit(recognise(*roles.speed).value_or(Candidate{}).unit) : nullptr;
    const double scale = unit != nullptr && unit->quantity == Quantity::Speed ? unit->scale : 1;
    const auto couldBeSpeeds = [&](const Values& axis) {
        Values turning = axis;
        turning.removeAll(0);
        const Range range = rangeOf(turning);
        return range.low * scale >= 300 && range.high * scale <= 25000 &&
               (roles.speed || range.high >= 1000);
    };
    const bool acrossFits = couldBeSpeeds(matrix.across);
    roles.isCertain = acrossFits != couldBeSpeeds(matrix.down);
    // Where the numbers allow both readings, "A \ B" names the rows first.
    roles.speedRunsAcross = roles.isCertain ? acrossFits : !speedNamedFirst;
    if (!roles.isCertain && roles.speed && roles.load &&
        matrix.overValues.contains(roles.speed->text) !=
            matrix.overValues.contains(roles.load->text)) {
        roles.speedRunsAcross = matrix.overValues.contains(roles.speed->text);
        roles.isCertain = true;
    }
    // Simulation tools leave the axes unnamed.
    if (roles.isCertain && matrix.across.size() >= 4 && matrix.down.size() >= 3) {
        const bool cornerNamesAxis =
            !roles.load && matrix.hasCorner && roles.value->text == matrix.labels[0].text &&
            QStringList{"intake_pressure", "manifold_vacuum", "throttle", "throttle_percent"}
                .contains(recognise(*roles.value).value_or(Candidate{}).channel);
        roles.speed = roles.speed.value_or(Heading{Text::tr("Speed"), "speed"});
        roles.load =
            roles.load.value_or(cornerNamesAxis ? *roles.value : Heading::parse(Text::tr("Axis")));
        if (cornerNamesAxis)
            roles.value = Heading::parse(Text::tr("Value"));
    }
    return roles;
}

/// A line or a column such as "M max" along the speeds gives the points of full load.
void addFullLoad(const Grid& grid, int sheet, Matrix& matrix, const Roles& roles, Frame& frame,
                 Account& account) {
    const bool isBelow = roles.speedRunsAcross;
    const int labelRow = isBelow ? matrix.endRow : matrix.headerRow;
    const QStringList cells = labelRow < grid.rowCount() ? grid.texts(labelRow) : QStringList();
    int labelColumn = isBelow ? matrix.axisColumn : matrix.endColumn;
    labelColumn += !isBelow && cells.value(labelColumn).isEmpty() ? 1 : 0;
    const Candidate found =
        recognise(Heading::parse(cells.value(labelColumn))).value_or(Candidate{});
    if (!found.saysFullLoad ||
        found.channel != recognise(*roles.load).value_or(Candidate{}).channel)
        return;
    const int flag = frame.addColumn({findChannel("full_load")->label, "full_load"});
    const int firstRow = matrix.endRow - static_cast<int>(matrix.down.size());
    const auto cellAt = [&](int row, int column) {
        return PlacedCell{grid.cellsOf(row).value(column), {sheet, grid.rows[row].line, column}};
    };
    for (QList<PlacedCell>& point : frame.points)
        point[flag].bytes = "0";
    for (int i = 0; i < (isBelow ? matrix.across : matrix.down).size(); ++i) {
        const int column = matrix.axisColumn + 1 + i;
        PlacedCell load = isBelow ? cellAt(labelRow, column) : cellAt(firstRow + i, labelColumn);
        if (!looksNumeric(load.text()))
            continue;
        if (!found.unit.isEmpty() &&
            roughNotation(load.text()).value_or(Notation()).unit == nullptr)
            load.bytes += ' ' + found.unit.toUtf8();
        frame.points.append(
            {isBelow ? cellAt(matrix.headerRow, column) : cellAt(firstRow + i, matrix.axisColumn),
             load,
             {{}, load.place},
             {"1", load.place}});
        frame.origins.append(load.place);
        account.add({sheet, CellRange::ofCell(load.place), Role::Reading});
    }
    account.add(
        {sheet, CellRange::ofCell({sheet, grid.rows[labelRow].line, labelColumn}), Role::Header});
    matrix.hasFullLoadRow = isBelow;
}

RawTable tableOf(const Grid& grid, int sheet, Matrix& matrix, const Roles& roles,
                 Account& account) {
    Frame frame{{*roles.speed, *roles.load, *roles.value}, {}, {}};
    const QList<QByteArray> header = grid.cellsOf(matrix.headerRow);
    const int headerLine = grid.rows[matrix.headerRow].line;
    const int firstRow = matrix.endRow - static_cast<int>(matrix.down.size());
    for (int row = firstRow; row < matrix.endRow; ++row) {
        const QList<QByteArray> cells = grid.cellsOf(row);
        const int line = grid.rows[row].line;
        for (int column = matrix.axisColumn + 1; column < matrix.endColumn; ++column) {
            QList<PlacedCell> point{{header[column], {sheet, headerLine, column}},
                                    {cells[matrix.axisColumn], {sheet, line, matrix.axisColumn}},
                                    {cells.value(column), {sheet, line, column}}};
            if (isMissingMark(point[2].text()))
                continue;
            if (!roles.speedRunsAcross)
                point.swapItemsAt(0, 1);
            frame.points.append(point);
            frame.origins.append(point[2].place);
        }
    }
    addFullLoad(grid, sheet, matrix, roles, frame, account);
    RawTable table;
    table.shape = RawTable::Matrix;
    table.sheet = sheet;
    table.headerLines = {headerLine};
    table.extent = {headerLine, grid.rows[matrix.endRow - 1].line, 0, matrix.endColumn - 1};
    for (const Heading& heading : std::as_const(frame.headings)) {
        if (heading.text == Text::tr("Value") || heading.text == Text::tr("Axis"))
            table.unnamed.append(heading.text);
    }
    frame.putInto(table);
    if (!roles.isCertain)
        table.notes.append(
            roles.speedRunsAcross
                ? Text::tr("By the order of the labels, speed runs across the matrix.")
                : Text::tr("By the order of the labels, speed runs down the matrix."));
    account.add({sheet, table.extent, Role::Header});
    account.add({sheet,
                 {grid.rows[firstRow].line, table.extent.lastLine, matrix.axisColumn + 1,
                  matrix.endColumn - 1},
                 Role::Reading});
    return table;
}

} // namespace

Discovery findMatrices(const Grid& grid, int sheet) {
    Discovery discovery;
    int firstFreeRow = 0;
    for (int row = 0; row < std::min(grid.rowCount(), searchedRows); ++row) {
        auto matrix = matrixAt(grid, row, firstFreeRow);
        const Roles roles = matrix ? rolesOf(*matrix) : Roles();
        if (!roles.speed || !roles.load) {
            discovery.textRows.append(row);
            continue;
        }
        const RawTable table = tableOf(grid, sheet, *matrix, roles, discovery.layout.account);
        if (!table.rows.isEmpty())
            discovery.layout.tables.append(table);
        firstFreeRow = matrix->endRow + (matrix->hasFullLoadRow ? 1 : 0);
        row = firstFreeRow - 1;
    }
    return discovery;
}

} // namespace dynomap
