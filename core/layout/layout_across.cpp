#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/finders.h"
#include "core/names/vocabulary.h"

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
void addBlock(const Grid& grid, int sheet, const QList<LabelledRow>& block, Frame& frame,
              Discovery& discovery) {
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
        const bool isLone = row.width - row.firstValue == 1 || isKeyValueRow(grid.texts(row.row));
        if (span.isEmpty() || (isLone && row.numbers < 2 && span.span() > 1) ||
            (row.width - row.firstValue == 1 && span.span() > 0 && !isSpeedOrLoad(row))) {
            discovery.textRows.append(row.row);
            continue;
        }
        int index = 0;
        while (index < frame.headings.size() &&
               (frame.headings[index].text != row.heading.text ||
                frame.headings[index].unit != row.heading.unit || rowOfHeading.contains(index)))
            ++index;
        if (index == frame.headings.size())
            frame.addColumn(row.heading);
        rowOfHeading.insert(index, row.row);
        const int line = grid.rows[row.row].line;
        discovery.layout.account.add({sheet, {line, line, 0, row.firstValue - 1}, Role::Header});
        discovery.layout.account.add(
            {sheet, {line, line, row.firstValue, static_cast<int>(span.high)}, Role::Reading});
    }
    if (rowOfHeading.isEmpty())
        return;
    QList<QList<QByteArray>> cellsOf(frame.headings.size());
    for (auto entry = rowOfHeading.cbegin(); entry != rowOfHeading.cend(); ++entry)
        cellsOf[entry.key()] = grid.cellsOf(entry.value());
    const int top = *std::ranges::min_element(rowOfHeading);
    const int bottom = *std::ranges::max_element(rowOfHeading);
    const QStringList names = grid.texts(top);
    for (int column = static_cast<int>(span.low); column <= span.high; ++column) {
        QList<PlacedCell> cells;
        for (int i = 0; i < cellsOf.size(); ++i)
            cells.append({cellsOf[i].value(column),
                          {sheet, grid.rows[rowOfHeading.value(i, top)].line, column}});
        const QString name = names.value(column);
        if (!looksNumeric(name) && !name.contains(' ') && Vocabulary::instance().isSummary(name)) {
            discovery.layout.account.add(
                {sheet,
                 {grid.rows[top].line, grid.rows[bottom].line, column, column},
                 Role::Summary});
            discovery.layout.tables[0].notes.append(
                Text::tr("Column %1 (\"%2\") is a summary, not a point.")
                    .arg(columnLetters(column), name));
        } else if (std::ranges::any_of(cells, looksNumeric, &PlacedCell::text)) {
            frame.points.append(cells);
            frame.origins.append({sheet, grid.rows[top].line, column});
        }
    }
}

} // namespace

Discovery findTableAcross(const Grid& grid, int sheet) {
    Discovery discovery;
    Frame frame;
    RawTable& table = discovery.layout.tables.emplace_back();
    table.sheet = sheet;
    table.shape = RawTable::Across;
    QList<LabelledRow> block;
    for (int row = 0; row < std::min(grid.rowCount(), 20 * searchedRows); ++row) {
        const auto labelled = readLabelledRow(grid, row);
        if (!labelled) {
            discovery.textRows.append(row);
            continue;
        }
        // A block ends where its first label returns, or a speed or load does.
        const auto earlier =
            std::ranges::find(block, labelled->heading.text,
                              [](const LabelledRow& each) { return each.heading.text; });
        if (earlier != block.end() &&
            (isSpeedOrLoad(*labelled) || std::none_of(block.begin(), earlier, isSpeedOrLoad))) {
            addBlock(grid, sheet, block, frame, discovery);
            block.clear();
        }
        block.append(*labelled);
        if (block.size() > searchedRows || frame.headings.size() > searchedRows ||
            (row == 200 && frame.points.isEmpty() && std::ranges::none_of(block, isSpeedOrLoad)))
            return {};
    }
    addBlock(grid, sheet, block, frame, discovery);
    frame.putInto(table);
    if (table.rows.size() < 2 || table.promise() < 20)
        return {};
    table.extent = {frame.origins.first().line, frame.points.last().last().place.line};
    return discovery;
}

} // namespace dynomap
