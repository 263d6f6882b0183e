#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/finders.h"
#include "core/layout/header_rows.h"
#include "core/layout/row_kinds.h"
#include "core/layout/row_sorter.h"
#include "core/layout/series.h"
#include "core/layout/side_tables.h"
#include "core/layout/tags.h"
#include "core/names/vocabulary.h"

namespace dynomap {
namespace {

/// Rows of numbers, and the rows of words above them.
struct Block {
    Rows header;
    int firstRow = 0;
    int rowCount = 0;
    int width = 0;
    bool opensWithNames = false;
};

/// Printed tables often number their columns under the names.
bool numbersTheColumns(const QStringList& cells) {
    const QStringList filled = distinctCells(cells);
    for (int i = 0; i < filled.size(); ++i) {
        if (filled[i] != QString::number(i + 1) && filled[i] != QString("(%1)").arg(i + 1))
            return false;
    }
    return filled.size() >= 3 && filled.size() == cells.size() - cells.count(QString());
}

/// Under the names, it is no part of the header: a block's heading, a condition, or a point with
/// a single number.
bool belongsBelowHeader(const QStringList& cells) {
    const QStringList distinct = distinctCells(cells);
    if (distinct.size() != 1)
        return isKeyValueRow(cells) ||
               (countNumbers(cells) == 1 && countRecognised(cells) == 0 &&
                !looksLikeUnit(distinct.value(0)) && !looksLikeUnit(distinct.value(1)));
    const QString& text = distinct[0];
    if (looksNumeric(text) || !passageOf(text, {}).statements.isEmpty())
        return true;
    return !looksLikeUnit(text) && text == cells[0] &&
           (Vocabulary::instance().meaningOf(text).unknownWords > 0 || cells.size() > 1);
}

class DownFinder {
public:
    DownFinder(const Grid& grid, int sheet, const LayoutChoices& choices)
        : grid_(grid), sheet_(sheet), choices_(choices) {}

    Discovery run() {
        int headerLine = choices_.headerLine;
        for (const auto& [range, role] : choices_.roles)
            headerLine = role == Role::Header && headerLine <= 0 ? range.firstLine : headerLine;
        if (isOwnExport(grid_))
            readOwnExport();
        else
            search(0, grid_.rowCount(), headerLine, true);
        return discovery_;
    }

private:
    [[nodiscard]] int lineOf(int row) const { return grid_.rows[row].line; }

    void takeAsText(int from, int to) {
        for (int row = from; row < std::min(to, from + searchedRows); ++row)
            discovery_.textRows.append(row);
    }

    void readOwnExport() {
        int header = 0;
        while (header < grid_.rowCount() && grid_.texts(header).value(0).startsWith("# "))
            ++header;
        takeAsText(0, header);
        if (header == grid_.rowCount())
            return;
        RawTable table = headedTable({{header}, header + 1, 0, 0, true});
        table.rows = allRows(grid_.rowCount()).mid(header + 1);
        claimHeader(table);
        discovery_.layout.account.add({sheet_, {lineOf(header) + 1}, Role::Reading});
        discovery_.layout.tables.append(table);
    }

    [[nodiscard]] RowKind chosenKind(int row, const QStringList& cells) const {
        const std::optional<Role> role = choices_.roleOfLine(lineOf(row));
        const RowKind kind = kindOf(cells);
        if (!role || kind == RowKind::Empty)
            return kind;
        if (role == Role::Header || role == Role::Unit)
            return RowKind::Words;
        return role == Role::Reading ? RowKind::Numbers : RowKind::Comment;
    }

    [[nodiscard]] Block blockUnder(Rows words, int firstRow, bool opensWithNames) const {
        const auto holdsNames = [&](int row) {
            const QStringList cells = grid_.texts(row);
            return distinctCells(cells).size() >= 2 && !belongsBelowHeader(cells);
        };
        while (words.size() > 1 && !choices_.roleOfLine(lineOf(words.last())) &&
               belongsBelowHeader(grid_.texts(words.last())) &&
               std::any_of(words.end() - std::min<qsizetype>(words.size(), 8), words.end() - 1,
                           holdsNames))
            firstRow = words.takeLast();
        // What stands above a gap is no part of a header that is whole without it.
        for (qsizetype i = words.size() - 1; i > 0 && i > words.size() - 5 && !opensWithNames;
             --i) {
            if (lineOf(words[i]) > lineOf(words[i - 1]) + 1 &&
                countRecognised(grid_.texts(words[i])) >= 2 &&
                !std::ranges::all_of(distinctCells(grid_.texts(words[i])), looksLikeUnit)) {
                words = words.mid(i);
                break;
            }
        }
        return {words.mid(opensWithNames ? 0 : words.size() - 5, 5), firstRow, 0, 0,
                opensWithNames};
    }

    [[nodiscard]] QList<Block> findBlocks(int from, int to, int headerLine) const {
        QList<Block> blocks;
        Rows words;
        for (int row = std::max(from, grid_.rowAt(headerLine));
             row < std::min(to, from + searchedRows) && blocks.size() < 40; ++row) {
            const QStringList cells = grid_.texts(row);
            const RowKind kind =
                lineOf(row) == headerLine ? RowKind::Words : chosenKind(row, cells);
            if (kind == RowKind::Words)
                words.append(row);
            if (kind != RowKind::Numbers)
                continue;
            if (!words.isEmpty() || blocks.isEmpty())
                blocks.append(blockUnder(words, row, headerLine > 0));
            words.clear();
            ++blocks.last().rowCount;
            blocks.last().width = std::max(blocks.last().width, static_cast<int>(cells.size()));
            if (blocks.last().rowCount > 200 || (headerLine > 0 && blocks.last().rowCount > 20))
                return blocks;
        }
        if (headerLine > 0 && !blocks.isEmpty())
            return blocks.first(1);
        // A header with no numbers under it is still a table, to be filled in.
        const auto names = std::ranges::max_element(words, {}, [&](int row) {
            return headerLine > 0 ? 0 : countRecognised(grid_.texts(row));
        });
        if (names != words.end() &&
            (blocks.isEmpty() || countRecognised(grid_.texts(*names)) >= 2)) {
            const bool hasUnits =
                names + 1 != words.end() &&
                std::ranges::all_of(distinctCells(grid_.texts(names[1])), looksLikeUnit);
            const Rows header(names, names + (hasUnits ? 2 : 1));
            blocks.append({header, header.last() + 1, 0, 0, true});
        }
        return blocks;
    }

    [[nodiscard]] RawTable headedTable(const Block& block) const {
        QList<QStringList> rows;
        int unitRow = -1;
        for (const int row : block.header) {
            unitRow = choices_.roleOfLine(lineOf(row)) == Role::Unit ? static_cast<int>(rows.size())
                                                                     : unitRow;
            rows.append(grid_.texts(row));
            // Only in text files is a name that looks like a formula written behind an apostrophe.
            if (grid_.name.isEmpty())
                std::ranges::transform(rows.last(), rows.last().begin(), unguardedText);
        }
        const HeaderReading reading =
            readHeaderRows(rows, block.width, block.opensWithNames ? 0 : -1, unitRow);
        RawTable table;
        table.sheet = sheet_;
        table.grid = grid_;
        table.headings = reading.headings;
        table.notes = reading.notes;
        const Rows used = block.header.mid(block.header.size() - reading.rowsUsed);
        CellRow cells;
        for (const int row : used) {
            table.headerLines.append(lineOf(row));
            grid_.split(row, cells);
            table.width = std::max(table.width, cells.size());
        }
        if (grid_.delimiter == Grid::builtDelimiter || used.isEmpty())
            table.width = static_cast<int>(table.headings.size());
        if (hasRowNames(table, block)) {
            table.headings.removeLast();
            table.headings.prepend({Text::tr("Row name"), Text::tr("Row name")});
            table.width = static_cast<int>(table.headings.size());
            table.notes.append(Text::tr("The header is one cell short, so the first column is "
                                        "taken for the rows' names."));
        }
        table.columns = allRows(static_cast<int>(table.headings.size()));
        table.extent = {
            table.headerLines.value(0, lineOf(std::min(block.firstRow, grid_.rowCount() - 1))), 0,
            0, static_cast<int>(table.headings.size()) - 1};
        table.extent.lastLine =
            std::max(table.extent.firstLine, table.headerLines.value(used.size() - 1));
        return table;
    }

    /// R writes a name or a number before each row, and none for it in the header.
    [[nodiscard]] bool hasRowNames(const RawTable& table, const Block& block) const {
        if (block.rowCount < 2 || table.headings.size() != block.width || block.width < 3 ||
            !table.headings.last().text.isEmpty() || table.headings.first().text.isEmpty() ||
            (table.width != block.width - 1 && grid_.delimiter != Grid::builtDelimiter))
            return false;
        const QString channel = recognise(table.headings[0]).value_or(Candidate{}).channel;
        const bool wantsNumbers =
            !channel.isEmpty() && channel != "time" && !findChannel(channel)->is(Channel::IsText);
        QStringList names;
        bool counts = true;
        for (int i = 0; i < std::min(block.rowCount, 20); ++i) {
            const QStringList cells = grid_.texts(block.firstRow + i);
            if (cells.size() != block.width)
                return false;
            names.append(cells[0]);
            counts = counts && names[0].toInt() <= 1 &&
                     cells[0] == QString::number(names[0].toInt() + i);
        }
        const bool isQuoted =
            grid_.raw(block.firstRow).starts_with('"') && !grid_.raw(block.firstRow).ends_with('"');
        return names.removeDuplicates() == 0 && (wantsNumbers || isQuoted) &&
               (counts || isQuoted || countNumbers(names) == 0);
    }

    void claimHeader(const RawTable& table) {
        for (const int line : table.headerLines) {
            const QStringList cells = distinctCells(grid_.texts(grid_.rowAt(line)));
            const bool holdsUnits = table.headerLines.size() > 1 &&
                                    2 * std::ranges::count_if(cells, looksLikeUnit) > cells.size();
            discovery_.layout.account.add(
                {sheet_,
                 {line, line, table.extent.firstColumn, table.extent.lastColumn},
                 holdsUnits ? Role::Unit : Role::Header});
        }
    }

    /// Takes the best table of these rows, then those above and below it.
    void search(int from, int to, int headerLine, bool isFirst) {
        std::optional<RawTable> table;
        Block main;
        double bestScore = -1;
        for (const Block& block :
             ++searches_ <= 200 ? findBlocks(from, to, headerLine) : QList<Block>()) {
            const RawTable candidate = headedTable(block);
            // One row of numbers under names is more likely a list of conditions than the table.
            const double score =
                (candidate.promise() + 1) * (block.rowCount > 1 ? 1 : 0.3 + 0.1 * block.rowCount);
            const bool isTable = isFirst || block.rowCount > 1 ||
                                 (block.rowCount == 1 && candidate.promise() >= 20 &&
                                  std::ranges::any_of(candidate.channels(), isLoadChannel));
            if (score > bestScore && isTable) {
                bestScore = score;
                table = candidate;
                main = block;
            }
        }
        if (!table) {
            takeAsText(from, to);
            return;
        }
        const int top =
            table->headerLines.isEmpty() ? main.firstRow : grid_.rowAt(table->headerLines[0]);
        const int end = takeTable(*table, main, from, top, to);
        if (headerLine > 0)
            takeAsText(from, top);
        else if (top > from)
            search(from, top, 0, false);
        if (end < to)
            search(std::max(end, top + 1), to, 0, false);
    }

    /// Returns the row after it.
    int takeTable(RawTable& table, Block block, int from, int top, int to) {
        // Between the header and the first number may stand the first block's heading.
        if (!block.header.isEmpty())
            block.firstRow = block.header.last() + 1;
        if (block.rowCount > 1 && !block.header.isEmpty() &&
            numbersTheColumns(grid_.texts(block.firstRow)) &&
            choices_.roleOfLine(lineOf(block.firstRow)) != Role::Reading) {
            table.notes.append(Text::tr("Line %1 only numbers the columns, and is not a point.")
                                   .arg(lineOf(block.firstRow)));
            table.headerLines.append(lineOf(block.firstRow++));
        }
        const QList<RawTable> sides = splitOffSides(table, block.firstRow, to, [&](int column) {
            return choices_.range || std::ranges::any_of(choices_.roles, [&](const auto& choice) {
                       return choice.second == Role::Reading && choice.first.hasColumn(column) &&
                              choice.first.lastColumn != CellRange::open;
                   });
        });
        claimHeader(table);
        const int end = sortRows(table, block.firstRow, to, choices_, discovery_);
        QStringList titles;
        for (int row = top - 1; row >= std::max(from, top - 3); --row)
            titles += distinctCells(grid_.texts(row));
        const bool isStacked =
            stackSeries(table, titles << grid_.name) || stackCurves(table, choices_.eachColumn);
        if (isStacked && table.headerLines.size() > 1 && countRecognised(grid_.texts(top)) < 2)
            discovery_.layout.account.add(
                {sheet_, CellRange::ofLine(lineOf(top)), Role::BlockHeading});
        // What was taken for a row of groups over the names may be a title instead.
        if (!isStacked && table.headerLines.size() > 1 && countRecognised(grid_.texts(top)) < 2)
            discovery_.textRows.append(top);
        discovery_.layout.tables.append(table);
        for (const RawTable& side : sides)
            takeSide(side, top, block.firstRow, end);
        return end;
    }

    void takeSide(RawTable side, int top, int firstRow, int end) {
        const Rows rows = allRows(std::min(end, top + searchedRows)).mid(top);
        side.extent.lastLine = lineOf(end - 1);
        QList<Passage> passages = readPassages(grid_, sheet_, rows, side.extent);
        const bool isList =
            std::ranges::any_of(passages,
                                [](const Passage& passage) {
                                    return std::ranges::any_of(
                                        passage.statements, [](const Statement& statement) {
                                            return statement.isKnown() && !statement.isInferred;
                                        });
                                }) &&
            std::ranges::none_of(passages, [](const Passage& passage) {
                return passage.numberCount >= 2 && passage.statements.isEmpty();
            });
        Discovery own;
        if (!isList)
            sortRows(side, firstRow, end, {}, own);
        if (side.rows.size() >= 2) {
            if (std::ranges::all_of(side.headings, &QString::isEmpty, &Heading::text))
                side.extent.firstLine = lineOf(side.rows.first());
            discovery_.layout.tables.append(side);
            claimHeader(side);
            discovery_.layout.account.add(own.layout.account);
            return;
        }
        discovery_.layout.account.add({sheet_, side.extent, Role::Note});
        for (Passage& passage : passages)
            passage.isBeside = true;
        discovery_.layout.passages += passages;
    }

    const Grid& grid_;
    int sheet_;
    const LayoutChoices& choices_;
    Discovery discovery_;
    int searches_ = 0;
};

} // namespace

Discovery findTablesDown(const Grid& grid, int sheet, const LayoutChoices& choices) {
    return DownFinder(grid, sheet, choices).run();
}

} // namespace dynomap
