#include "core/layout/cut_line.h"

#include "core/base/text.h"
#include "core/formats/cells.h"

#include <QSet>

namespace dynomap {
namespace {

/// Aligned text fills its rows up with empty cells.
QList<QByteArray> writtenCells(const Grid& grid, int row) {
    QList<QByteArray> cells = grid.cellsOf(row);
    while (grid.delimiter == Grid::builtDelimiter && !cells.isEmpty() && cells.last().isEmpty())
        cells.removeLast();
    return cells;
}

/// The characters after the last point or comma; -1 without one.
qsizetype tailLength(const QByteArray& cell) {
    const QString text = QString::fromUtf8(cell);
    const qsizetype mark = std::max({text.lastIndexOf('.'), text.lastIndexOf(','),
                                     text.lastIndexOf(u'．'), text.lastIndexOf(u'，')});
    return mark < 0 ? -1 : text.size() - mark - 1;
}

} // namespace

void checkLastLine(RawTable& table, Account& account) {
    if (table.rows.size() < 3 || table.rows.last() != table.grid.rowCount() - 1 ||
        !table.grid.name.isEmpty())
        return;
    const int last = table.rows.last();
    QList<QByteArray> cells = writtenCells(table.grid, last);
    const int at = static_cast<int>(cells.size()) - 1;
    const Rows above = table.rows.mid(std::max<qsizetype>(0, table.rows.size() - 21));
    bool isShort = true;
    QSet<qsizetype> tails;
    qsizetype shortest = std::numeric_limits<qsizetype>::max();
    Range usual;
    for (const int row : above.first(above.size() - 1)) {
        const QList<QByteArray> full = writtenCells(table.grid, row);
        isShort = isShort && full.size() > cells.size() && cells.size() < table.width;
        tails.insert(tailLength(full.value(at)));
        shortest = std::min(shortest, full.value(at).size());
        usual.include(roughValue(QString::fromUtf8(full.value(at))));
    }
    const qsizetype tail = tails.size() == 1 ? *tails.cbegin() : -1;
    const bool lacksDigits =
        above.size() > 4 && !usual.isEmpty() && !cells[at].isEmpty() &&
        (tail > 0 ? tailLength(cells[at]) < tail
                  : cells[at].size() < shortest &&
                        roughValue(QString::fromUtf8(cells[at])) < usual.low / 4);
    if (table.grid.endsInMidLine ? !isShort && !lacksDigits : !isShort || !lacksDigits)
        return;
    const int line = table.grid.rows[last].line;
    const QString why = Text::tr("The line is cut short");
    if (cells[at].isEmpty()) {
        table.notes.append(Text::tr("Line %1 is cut short; its last cells are missing.").arg(line));
    } else if (isShort) {
        table.notes.append(
            Text::tr("Line %1 is cut short and was not used: %2")
                .arg(QString::number(line), table.grid.texts(last).join(' ').left(60)));
        account.add({table.sheet, CellRange::ofLine(line), Role::LeftOut, why});
        table.rows.removeLast();
    } else {
        table.notes.append(Text::tr("Line %1 seems cut short; its last cell, \"%2\", was not used. "
                                    "If it is whole, end the file with a line break.")
                               .arg(QString::number(line), QString::fromUtf8(cells[at]).left(40)));
        account.add({table.sheet, CellRange::ofCell({table.sheet, line, at}), Role::LeftOut, why});
        cells[at].clear();
        table.grid.replace(last, cells);
    }
}

} // namespace dynomap
