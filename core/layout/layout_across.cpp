#include "core/formats/cells.h"
#include "core/layout/layout.h"

#include <algorithm>

namespace dynomap {
namespace {

struct LabelledRow {
    Heading heading;
    int row = 0;
    int firstValue = 0; ///< The column where its values start.
    int numbers = 0;
    int width = 0;
};

std::optional<LabelledRow> readLabelledRow(const Grid& sheet, int row) {
    const QStringList cells = sheet.texts(row);
    const int labelAt =
        static_cast<int>(std::find_if(cells.begin(), cells.end(),
                                      [](const QString& cell) { return !cell.isEmpty(); }) -
                         cells.begin());
    if (labelAt + 1 >= cells.size() || looksNumeric(cells[labelAt]))
        return std::nullopt;
    const QString& next = cells[labelAt + 1];
    const bool hasUnitCell =
        !next.isEmpty() && !looksNumeric(next) && !isMissingMark(next) && looksLikeUnit(next);
    return LabelledRow{Heading::parse(cells[labelAt], hasUnitCell ? next : QString()), row,
                       labelAt + (hasUnitCell ? 2 : 1),
                       static_cast<int>(std::count_if(cells.begin(), cells.end(), looksNumeric)),
                       static_cast<int>(cells.size())};
}

bool isSpeedOrLoad(const LabelledRow& row) {
    const auto found = recognise(row.heading);
    return found && isEssential(found->channel) && row.numbers > 0;
}

/// Adds a point for each column in which the block has a speed or a load.
void addBlock(const Grid& sheet, const QList<LabelledRow>& block, RawTable& table) {
    Range span;
    for (const LabelledRow& row : block) {
        if (isSpeedOrLoad(row)) {
            span.include(row.firstValue);
            span.include(row.width - 1);
        }
    }
    QMap<int, int> rowOfHeading;
    for (const LabelledRow& row : block) {
        // A lone value among rows of several is a condition of the whole block.
        if (span.isEmpty() ||
            (row.width - row.firstValue == 1 && span.span() > 0 && !isSpeedOrLoad(row))) {
            table.textRows.append(row.row);
            continue;
        }
        int index = 0;
        while (index < table.headings.size() &&
               (table.headings[index].text != row.heading.text ||
                table.headings[index].unit != row.heading.unit || rowOfHeading.contains(index)))
            ++index;
        if (index == table.headings.size())
            table.headings.append(row.heading);
        rowOfHeading.insert(index, row.row);
    }
    QList<CellRow> cellsOf(table.headings.size());
    for (auto entry = rowOfHeading.cbegin(); entry != rowOfHeading.cend(); ++entry)
        sheet.split(entry.value(), cellsOf[entry.key()]);
    for (int column = span.isEmpty() ? 0 : static_cast<int>(span.low); column <= span.high;
         ++column) {
        QList<QByteArray> cells;
        QList<QPoint> places;
        bool hasNumber = false;
        for (int i = 0; i < cellsOf.size(); ++i) {
            const std::string_view cell = cellsOf[i].at(column);
            cells.append(QByteArray(cell.data(), static_cast<qsizetype>(cell.size())));
            places.append(
                {column + 1, sheet.rows[rowOfHeading.value(i, rowOfHeading.first())].line});
            hasNumber = hasNumber || looksNumeric(cellText(cell));
        }
        if (hasNumber) {
            table.grid.append(cells, sheet.rows[*std::ranges::min_element(rowOfHeading)].line);
            table.places.append(places);
        }
    }
}

} // namespace

std::optional<RawTable> findTableAcross(const Grid& sheet) {
    RawTable table;
    table.shape = RawTable::Across;
    QList<LabelledRow> block;
    for (int row = 0; row < std::min(sheet.rowCount(), 20 * searchedRows); ++row) {
        const auto labelled = readLabelledRow(sheet, row);
        if (!labelled) {
            table.textRows.append(row);
            continue;
        }
        // A block ends where its first label returns, or a speed or load does.
        const auto earlier =
            std::ranges::find(block, labelled->heading.text,
                              [](const LabelledRow& each) { return each.heading.text; });
        if (earlier != block.end() &&
            (isSpeedOrLoad(*labelled) || std::none_of(block.begin(), earlier, isSpeedOrLoad))) {
            addBlock(sheet, block, table);
            block.clear();
        }
        block.append(*labelled);
        if (block.size() > searchedRows || table.headings.size() > searchedRows ||
            (row == 200 && table.places.isEmpty() && std::ranges::none_of(block, isSpeedOrLoad)))
            return std::nullopt;
    }
    addBlock(sheet, block, table);
    std::sort(table.textRows.begin(), table.textRows.end());
    table.rows = allRows(table.grid.rowCount());
    table.columns = allRows(static_cast<int>(table.headings.size()));
    if (table.rows.size() < 2 || table.promise() < 20)
        return std::nullopt;
    return table;
}

} // namespace dynomap
