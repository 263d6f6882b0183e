#include "core/layout/side_tables.h"

#include "core/formats/cells.h"
#include "core/layout/header_rows.h"
#include "core/layout/layout.h"
#include "core/layout/row_kinds.h"
#include "core/names/vocabulary.h"

#include <QSet>

namespace dynomap {
namespace {

/// Columns with no gap between them.
struct ColumnGroup {
    Rows columns;
    Range rows; ///< In which it has numbers.
    QStringList names;
    QSet<QString> essentials;
    int keyValueRows = 0;
    bool hasChannel = false;
    bool isBare = true; ///< Nothing stands under its names.
};

struct Filling {
    QList<bool> isFilled;
    QList<Range> numberRows;
    QList<QStringList> rows;
};

Filling fillingOf(const RawTable& table, int firstRow, int endRow) {
    const qsizetype width = table.headings.size();
    Filling filling{QList<bool>(width), QList<Range>(width), {}};
    QList<QStringList> headerRows;
    for (const int line : table.headerLines)
        headerRows.append(table.grid.texts(table.grid.rowAt(line)));
    filling.rows = headerRows;
    for (int row = firstRow; row < std::min(endRow, firstRow + searchedRows); ++row) {
        const QStringList cells = table.grid.texts(row);
        if (headerRows.contains(cells) || cells.isEmpty() ||
            (!looksNumeric(cells[0]) && Vocabulary::instance().isSummary(cells[0])))
            continue;
        if (countNumbers(cells) == 0 && countRecognised(cells) >= 2 && !isKeyValueRow(cells))
            break;
        for (int i = 0; i < std::min(width, cells.size()); ++i) {
            filling.isFilled[i] = filling.isFilled[i] || !cells[i].isEmpty();
            if (looksNumeric(cells[i]))
                filling.numberRows[i].include(row);
        }
        if (filling.rows.size() < 12)
            filling.rows.append(cells);
    }
    return filling;
}

QList<ColumnGroup> groupsOf(const RawTable& table, const Filling& filling) {
    const QStringList channels = table.channels();
    QList<ColumnGroup> groups(1);
    for (int i = 0; i < table.headings.size(); ++i) {
        const bool isGap = !filling.isFilled[i] && table.headings[i].text.isEmpty();
        const bool opensList = i >= 2 && channels[i].isEmpty() && filling.numberRows[i].isEmpty() &&
                               std::ranges::count_if(filling.rows,
                                                     [&](const QStringList& cells) {
                                                         return isKeyValueRow(cells.mid(i, 3));
                                                     }) >= 2 &&
                               channels.mid(i).count(QString()) == channels.size() - i;
        if (isGap || opensList)
            groups.append(ColumnGroup());
        if (isGap)
            continue;
        ColumnGroup& group = groups.last();
        group.columns.append(i);
        group.hasChannel = group.hasChannel || !channels[i].isEmpty();
        group.isBare = group.isBare && !filling.isFilled[i];
        group.rows.include(filling.numberRows[i]);
        group.names.append(channels[i].isEmpty() ? table.headings[i].name : channels[i]);
        if (isEssential(channels[i]))
            group.essentials.insert(channels[i]);
    }
    groups.removeIf([](const ColumnGroup& group) { return group.columns.isEmpty(); });
    for (ColumnGroup& group : groups) {
        for (const QStringList& cells : filling.rows)
            group.keyValueRows += isKeyValueRow(cells.mid(group.columns[0], group.columns.size()));
    }
    return groups;
}

bool standsBeside(const ColumnGroup& group, const ColumnGroup& main) {
    // The same names again are another series of the same table.
    if (group.columns == main.columns || (group.names == main.names && main.essentials.size() >= 2))
        return false;
    // In a log, each channel may come with its own times, and so with its own length.
    if (group.names[0] == "time" && main.names[0] == "time" &&
        !group.essentials.intersects(main.essentials))
        return false;
    if (group.keyValueRows > 0 || std::ranges::any_of(group.names, looksNumeric) ||
        (group.isBare && group.essentials.isEmpty() && !main.isBare))
        return true;
    if (group.rows.isEmpty() || main.rows.isEmpty())
        return false;
    const bool isNamed = !group.names.contains(QString()) || group.hasChannel;
    const double slack = isNamed ? 0.2 * main.rows.span() : 0;
    return group.rows.high < main.rows.high - slack || group.rows.high > main.rows.high + slack ||
           (!isNamed && group.rows.low != main.rows.low) ||
           (group.essentials.contains("speed") && main.essentials.contains("speed"));
}

void narrowTo(RawTable& table, const Rows& columns) {
    table.headings = pick(table.headings, columns);
    table.columns = columns;
    if (columns.isEmpty())
        return;
    table.extent.firstColumn = columns.first();
    table.extent.lastColumn = columns.last();
}

} // namespace

QList<RawTable> splitOffSides(RawTable& table, int firstRow, int endRow,
                              const std::function<bool(int column)>& mustStay) {
    const QList<ColumnGroup> groups = groupsOf(table, fillingOf(table, firstRow, endRow));
    if (groups.isEmpty())
        return {};
    // Cells past the header's end that stand behind a gap have shifted nothing.
    if (groups.size() > 1 && groups.last().columns.last() >= table.width)
        table.width = static_cast<int>(table.headings.size());
    const ColumnGroup& main = *std::ranges::max_element(groups, {}, [](const ColumnGroup& group) {
        return std::tuple(group.keyValueRows < 2, std::min<qsizetype>(2, group.essentials.size()),
                          group.essentials.size() >= 2 ? group.essentials.size() : 0,
                          group.essentials.size() >= 2 ? 0 : group.rows.high);
    });
    QList<RawTable> sides;
    Rows kept;
    for (const ColumnGroup& group : groups) {
        if (standsBeside(group, main) && std::ranges::none_of(group.columns, mustStay)) {
            sides.append(table);
            sides.last().notes.clear();
            narrowTo(sides.last(), group.columns);
        } else {
            kept += group.columns;
        }
    }
    narrowTo(table, kept);
    return sides;
}

} // namespace dynomap
