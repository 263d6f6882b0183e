#include "core/base/memory.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/header_rows.h"
#include "core/layout/layout.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

enum class RowKind { Empty, Comment, Words, Numbers };

struct Block {
    Rows header;
    int firstRow = 0;
    int rowCount = 0;
    int width = 0;
};

int countNumbers(const QStringList& cells) {
    return static_cast<int>(std::count_if(cells.begin(), cells.end(), looksNumeric));
}

RowKind kindOf(const QStringList& cells) {
    static const QRegularExpression setting(R"(^#\s*[\w. ]+\s=(\s|$))");
    static const QRegularExpression rule("^[-=_+*:| ]*$");
    if (std::all_of(cells.begin(), cells.end(),
                    [](const QString& cell) { return isMissingMark(cell) || cell.contains(rule); }))
        return RowKind::Empty;
    if (cells[0].contains(setting))
        return RowKind::Comment;
    const int numbers = countNumbers(cells);
    const auto words = std::count_if(cells.begin(), cells.end(), [](const QString& cell) {
        return !isMissingMark(cell) && !looksNumeric(cell);
    });
    // A header can hold a few numbers, such as those of a side table, or "1" for a unit.
    if (numbers == 0 || (numbers == 1 && words > 0) ||
        (words > numbers &&
         (countRecognised(cells) >= 2 || std::count_if(cells.begin(), cells.end(), looksLikeUnit) >
                                             cells.count(QString()) + numbers + 1)))
        return RowKind::Words;
    return RowKind::Numbers;
}

QList<Block> findBlocks(const Grid& sheet, int headerLine) {
    QList<Block> blocks;
    Rows words;
    for (int row = 0; row < std::min(sheet.rowCount(), searchedRows); ++row) {
        if (sheet.rows[row].line < headerLine)
            continue;
        const QStringList cells = sheet.texts(row);
        const RowKind kind = sheet.rows[row].line == headerLine ? RowKind::Words : kindOf(cells);
        if (kind == RowKind::Words)
            words.append(row);
        if (kind != RowKind::Numbers)
            continue;
        if (!words.isEmpty() || blocks.isEmpty())
            blocks.append({words.mid(headerLine > 0 ? 0 : words.size() - 5, 5), row});
        words.clear();
        ++blocks.last().rowCount;
        blocks.last().width = std::max(blocks.last().width, static_cast<int>(cells.size()));
        if (blocks.last().rowCount > 200 || headerLine > 0)
            break;
    }
    // A header with no numbers under it is still a table, to be filled in.
    if (blocks.isEmpty() && !words.isEmpty())
        blocks.append({{words.first()}, words.first() + 1});
    return blocks.mid(0, 40);
}

RawTable headedTable(const Grid& sheet, const Block& block, bool firstRowHasNames) {
    QList<QStringList> rows;
    for (const int row : block.header)
        rows.append(sheet.texts(row));
    // Only in text files is a name that looks like a formula written behind an apostrophe.
    for (QStringList& cells : rows) {
        if (sheet.name.isEmpty())
            std::ranges::transform(cells, cells.begin(), unguardedText);
    }
    const HeaderReading reading = readHeaderRows(rows, block.width, firstRowHasNames ? 0 : -1);
    RawTable table;
    table.grid = sheet;
    table.headings = reading.headings;
    table.columns = allRows(static_cast<int>(table.headings.size()));
    table.width = static_cast<int>(table.headings.size());
    if (sheet.delimiter != Grid::builtDelimiter && !block.header.isEmpty()) {
        CellRow cells;
        table.width = 0;
        for (const int row : block.header.mid(block.header.size() - reading.rowsUsed)) {
            sheet.split(row, cells);
            table.width = std::max(table.width, cells.size());
        }
    }
    table.notes = reading.notes;
    for (const int row : block.header.mid(block.header.size() - reading.rowsUsed))
        table.headerLines.append(sheet.rows[row].line);
    return table;
}

/// Drops empty columns without a name, and tables that stand beside the main one: those behind a
/// gap whose rows end elsewhere, or that have a speed of their own.
void keepMainColumns(RawTable& table, int firstRow) {
    const int width = static_cast<int>(table.headings.size());
    QList<int> lastFilled(width, -1);
    for (int row = firstRow; row < std::min(table.grid.rowCount(), firstRow + searchedRows);
         ++row) {
        const QStringList cells = table.grid.texts(row);
        if (!cells.isEmpty() && Vocabulary::instance().isSummary(cells[0]))
            continue;
        for (int i = 0; i < std::min<qsizetype>(width, cells.size()); ++i)
            lastFilled[i] = cells[i].isEmpty() ? lastFilled[i] : row;
    }
    struct Group {
        Rows columns;
        int lastRow = -1;
        QSet<QString> essentials;
    };
    QList<Group> groups(1);
    for (int i = 0; i < width; ++i) {
        if (lastFilled[i] < 0 && table.headings[i].text.isEmpty()) {
            groups.append(Group());
            continue;
        }
        groups.last().columns.append(i);
        groups.last().lastRow = std::max(groups.last().lastRow, lastFilled[i]);
        if (const auto found = recognise(table.headings[i]); found && isEssential(found->channel))
            groups.last().essentials.insert(found->channel);
    }
    const Group main = *std::ranges::max_element(groups, {}, [](const Group& group) {
        return std::pair(std::min<qsizetype>(2, group.essentials.size()), group.lastRow);
    });
    Rows kept;
    for (const Group& group : std::as_const(groups)) {
        const bool isBeside =
            group.columns != main.columns && group.lastRow >= 0 &&
            (group.lastRow - firstRow < 0.8 * (main.lastRow - firstRow) ||
             (group.essentials.contains("speed") && main.essentials.contains("speed")));
        if (isBeside)
            table.notes.append(Text::tr("Columns %1 to %2 are a separate table and were left out.")
                                   .arg(group.columns.first() + 1)
                                   .arg(group.columns.last() + 1));
        else
            kept += group.columns;
    }
    table.headings = pick(table.headings, kept);
    table.columns = kept;
}

/// Tells the points under a header from everything else that stands there.
class RowSorter {
public:
    RowSorter(RawTable& table, const Block& block) : table_(table) {
        for (const int row : block.header)
            headerRows_.append(pickCells(row));
        const QStringList first = block.rowCount > 0 ? pickCells(block.firstRow) : QStringList();
        for (const QString& cell : first)
            holdsNumbers_.append(looksNumeric(cell));
    }

    /// False at the header of a different table.
    bool take(int row) {
        const QStringList cells = pickCells(row);
        const int line = table_.grid.rows.at(row).line;
        const RowKind kind = kindOf(cells);
        if (kind == RowKind::Empty || headerRows_.contains(cells))
            return true;
        const qsizetype labelAt =
            std::find_if(cells.begin(), cells.end(),
                         [](const QString& cell) { return !cell.isEmpty(); }) -
            cells.begin();
        const QString& label = cells[labelAt];
        const bool isOutOfPlace = !looksNumeric(label) && holdsNumbers_.value(labelAt);
        const bool isRemark = label.startsWith('#') && labelAt == 0 && !label.contains(errorValue_);
        if (kind == RowKind::Words && countRecognised(cells) >= 2 && countNumbers(cells) == 0) {
            table_.notes.append(
                Text::tr("Line %1 starts another table, which was not read.").arg(line));
            return false;
        }
        if (Vocabulary::instance().isSummary(label) && (isOutOfPlace || !label.contains(' '))) {
            table_.notes.append(Text::tr("Line %1 (\"%2\") is a summary, not a point.")
                                    .arg(QString::number(line), label));
        } else if (kind == RowKind::Comment || (isRemark && isOutOfPlace) ||
                   countNumbers(cells) == 0 ||
                   (kind == RowKind::Words && isOutOfPlace && label.front().isLetter() &&
                    (recognise(Heading::parse(label)) || cells.size() - cells.count("") < 3))) {
            table_.textRows.append(row);
        } else {
            table_.rows.append(row);
        }
        return true;
    }

private:
    [[nodiscard]] QStringList pickCells(int row) const {
        const QStringList all = table_.grid.texts(row);
        QStringList cells;
        for (const int column : std::as_const(table_.columns))
            cells.append(all.value(column));
        return cells;
    }

    RawTable& table_;
    QList<QStringList> headerRows_;
    QList<bool> holdsNumbers_;
    QRegularExpression errorValue_{R"(^#([A-Z/0]+[!?]?|#*)$)"};
};

/// Deep in a long file, a row that starts like a number is a point; looking closer costs too much.
bool startsWithNumber(std::string_view row) {
    const size_t at = row.starts_with(Grid::storedNumber) || row.starts_with('-') ? 1 : 0;
    return at < row.size() && row[at] >= '0' && row[at] <= '9';
}

} // namespace

std::optional<RawTable> findTableDown(const Grid& sheet, int headerLine) {
    const bool isOwn = isOwnExport(sheet);
    for (int row = 0; isOwn && headerLine <= 0 && row < sheet.rowCount(); ++row) {
        if (!sheet.texts(row).value(0).startsWith("# "))
            headerLine = sheet.rows[row].line;
    }
    QList<Block> blocks = findBlocks(sheet, headerLine);
    if (isOwn && !blocks.isEmpty())
        blocks = {{blocks[0].header.first(1), blocks[0].header[0] + 1}};
    std::optional<RawTable> table;
    Block main;
    double bestScore = -1;
    for (const Block& block : std::as_const(blocks)) {
        const RawTable candidate = headedTable(sheet, block, headerLine > 0);
        // One row of numbers under names is more likely a list of conditions than the table.
        const double score = (candidate.promise() + 1) * (block.rowCount > 1 ? 1 : 0.4);
        if (score > bestScore) {
            bestScore = score;
            table = candidate;
            main = block;
        }
    }
    if (!table)
        return std::nullopt;
    // Rows with a single number, right under the header, are points too.
    while (!isOwn && main.header.size() > 1 && countNumbers(sheet.texts(main.header.last())) == 1 &&
           countRecognised(sheet.texts(main.header.last())) == 0 && table->headerLines.size() > 1 &&
           !looksLikeUnit(sheet.texts(main.header.last()).value(0))) {
        const int row = main.header.takeLast();
        table = headedTable(sheet, main, headerLine > 0);
        main.firstRow = row;
    }
    for (int row = 0; row < main.firstRow; ++row) {
        // What was taken for a row of groups over the names may be a title instead.
        const int line = sheet.rows[row].line;
        if (!table->headerLines.contains(line) ||
            (table->headerLines.size() > 1 && line == table->headerLines.first() &&
             countRecognised(sheet.texts(row)) < 2))
            table->textRows.append(row);
    }
    if (!isOwn)
        keepMainColumns(*table, main.firstRow);
    RowSorter sorter(*table, main);
    reserveToFill(table->rows, sheet.rowCount());
    for (int row = main.firstRow; row < sheet.rowCount(); ++row) {
        if (row % 4096 == 0)
            Progress::checkpoint();
        if (isOwn || (row > main.firstRow + searchedRows && startsWithNumber(sheet.raw(row))))
            table->rows.append(row);
        else if (!sorter.take(row))
            break;
    }
    return table;
}

} // namespace dynomap
