#pragma once

#include <QByteArray>
#include <QStringList>
#include <deque>
#include <string_view>
#include <vector>

namespace dynomap {

/// The cells of one row, trimmed. They point into the grid or into `unquoted`.
struct CellRow {
    std::vector<std::string_view> cells;
    std::deque<std::string> unquoted;

    [[nodiscard]] int size() const { return static_cast<int>(cells.size()); }
    [[nodiscard]] std::string_view at(int column) const {
        return column >= 0 && column < size() ? cells[column] : std::string_view();
    }
};

/// A sheet of cells in UTF-8. Rows are split only when asked for, so a long file costs little
/// more than its bytes.
struct Grid {
    /// Separates the cells of a grid that was built rather than read.
    static constexpr char builtDelimiter = '\x1f';
    /// Starts a cell that a workbook stores as a number, which has a point whatever the file's
    /// text cells use.
    static constexpr char storedNumber = '\x1e';

    struct Row {
        quint32 offset = 0;
        quint32 length = 0;
        qint32 line = 0;
    };

    QString name; ///< Of a workbook's sheet.
    QByteArray bytes;
    QList<Row> rows;
    char delimiter = builtDelimiter;
    bool isHidden = false;    ///< In its workbook.
    QList<int> hiddenLines{}; ///< Rows that the workbook hides or filters out, in rising order.
    /// Sheets that share this text are readings of the same data, of which only one is right.
    QString rivalry{};
    bool endsInMidLine = false; ///< Text without a last line end, which may have been cut off.
    bool hasDittos = false;     ///< A quote that stands alone is a cell, and opens nothing.

    [[nodiscard]] int rowCount() const { return static_cast<int>(rows.size()); }
    [[nodiscard]] std::string_view raw(int row) const {
        return {bytes.constData() + rows[row].offset, rows[row].length};
    }
    void split(int row, CellRow& out) const;
    /// Without trailing empty cells.
    [[nodiscard]] QStringList texts(int row) const;
    /// With the marks of stored numbers.
    [[nodiscard]] QList<QByteArray> cellsOf(int row) const;
    /// The first row on or after `line`.
    [[nodiscard]] int rowAt(int line) const;
    void replace(int row, const QList<QByteArray>& cells);
    /// Throws past the limits.
    void append(const QList<QByteArray>& cells, int line);
};

/// The quote at `at` is followed by the end of its cell.
bool isLoneQuote(std::string_view text, size_t at, char delimiter);
QString cellText(std::string_view cell);
std::string_view trimmed(std::string_view text);

/// Throws, with the line, where a row has too many cells or too long a cell.
void checkRowLimits(const CellRow& row, int line);
void checkRowCount(qint64 rows);

} // namespace dynomap
