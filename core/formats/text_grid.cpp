#include "core/formats/text_grid.h"

#include "core/base/memory.h"
#include "core/formats/aligned_text.h"
#include "core/formats/cells.h"
#include "core/formats/limits.h"

#include <QMap>
#include <algorithm>

namespace dynomap {
namespace {

/// Where the quoted cell that opens at `open` closes; `open` itself for a stray quote, so that
/// one does not swallow the lines after it.
size_t closingQuote(std::string_view text, size_t open, char delimiter) {
    const size_t stop = std::min(text.size(), open + limits::cellBytes);
    for (size_t at = open + 1; at < stop; ++at) {
        if (text[at] != '"')
            continue;
        if (at + 1 < text.size() && text[at + 1] == '"') {
            ++at;
            continue;
        }
        return isLoneQuote(text, at, delimiter) ? at : open;
    }
    return open;
}

/// The end of the row that starts at `start`; counts the line ends inside quotes.
size_t endOfQuotedRow(std::string_view text, size_t start, const Grid& grid, int& line) {
    const char delimiter = grid.delimiter;
    bool atCellStart = true;
    size_t at = start;
    for (; at < text.size() && text[at] != '\n' && text[at] != '\r'; ++at) {
        if (text[at] == '"' && atCellStart &&
            !(grid.hasDittos && isLoneQuote(text, at, delimiter))) {
            const size_t close = closingQuote(text, at, delimiter);
            line += static_cast<int>(std::count(text.begin() + at, text.begin() + close, '\n'));
            at = close;
        }
        atCellStart = text[at] == delimiter || (atCellStart && text[at] == ' ');
    }
    return at;
}

/// A line holds quotes that stand alone, and with each as a cell is as wide as the line above.
bool usesDittoQuotes(const QByteArray& bytes, char delimiter) {
    const QByteArray sample = bytes.first(std::min<qsizetype>(bytes.size(), 1 << 14));
    qsizetype widthAbove = 0;
    for (const QByteArray& line : sample.contains('"') ? sample.split('\n') : QList<QByteArray>()) {
        const QList<QByteArray> cells = line.split(delimiter);
        const auto alone = std::ranges::count_if(
            cells, [](const QByteArray& cell) { return cell.trimmed() == "\""; });
        if (alone > 0 && alone == line.count('"') && cells.size() == widthAbove &&
            std::ranges::any_of(cells, [](const QByteArray& cell) {
                return looksNumeric(QString::fromUtf8(cell).trimmed());
            }))
            return !sample.contains("# derived =");
        widthAbove = line.count('"') % 2 == 0 ? cells.size() : 0;
    }
    return false;
}

Grid indexRows(const QByteArray& bytes, char delimiter) {
    Grid grid{{}, bytes, {}, delimiter};
    grid.hasDittos = usesDittoQuotes(bytes, delimiter);
    grid.endsInMidLine = !bytes.endsWith('\n') && !bytes.endsWith('\r');
    const std::string_view text(bytes.constData(), bytes.size());
    // The file's start tells how many rows to expect.
    const qsizetype sampled = std::min<qsizetype>(bytes.size(), 1 << 16);
    const qsizetype expected =
        QByteArrayView(bytes).first(sampled).count('\n') * bytes.size() / (sampled + 1);
    reserveToFill(grid.rows, std::min<qsizetype>(expected + expected / 4, limits::rows));
    size_t nextQuote = text.find('"');
    size_t nextReturn = text.find('\r');
    size_t nextFeed = text.find('\n');
    int line = 1;
    for (size_t start = 0; start < text.size(); ++line) {
        nextQuote = nextQuote < start ? text.find('"', start) : nextQuote;
        nextReturn = nextReturn < start ? text.find('\r', start) : nextReturn;
        nextFeed = nextFeed < start ? text.find('\n', start) : nextFeed;
        const int firstLine = line;
        size_t end = std::min({nextReturn, nextFeed, text.size()});
        if (nextQuote < end && delimiter != Grid::builtDelimiter)
            end = endOfQuotedRow(text, start, grid, line);
        if (end > start) {
            grid.rows.append(
                {static_cast<quint32>(start), static_cast<quint32>(end - start), firstLine});
            checkRowCount(grid.rows.size());
        }
        start = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    }
    return grid;
}

/// Rows that agree on their number of cells, weighted by how cleanly the cells come out. Commas
/// also stand in numbers and in text, which leaves other delimiters inside the cells.
double delimiterScore(const QByteArray& sample, char delimiter) {
    const Grid grid = indexRows(sample, delimiter);
    QMap<int, double> byWidth;
    CellRow row;
    for (int i = 0; i < std::min(grid.rowCount(), 400); ++i) {
        grid.split(i, row);
        if (row.size() < 2 || grid.raw(i).starts_with('#'))
            continue;
        double clean = 0;
        double numbers = 0;
        for (const std::string_view cell : row.cells) {
            const bool number = isNumber(cell) || readNotation(cell, DecimalMark::Point) ||
                                readNotation(cell, DecimalMark::Comma);
            numbers += number ? 1 : 0;
            clean += number || cell.find_first_of(";\t|") == std::string_view::npos ? 1 : 0;
        }
        byWidth[row.size()] += clean / row.size() * (0.2 + numbers / row.size());
    }
    double best = 0;
    double all = 0;
    for (const double score : std::as_const(byWidth)) {
        best = std::max(best, score);
        all += score;
    }
    return (best + all) * (delimiter == ',' ? 1 : 1.2);
}

} // namespace

Grid readTextGrid(const QByteArray& utf8, char delimiter) {
    if (delimiter != 0)
        return indexRows(utf8, delimiter);
    // Excel's own hint.
    if (utf8.size() > 5 && utf8.startsWith("sep=") && (utf8[5] == '\r' || utf8[5] == '\n')) {
        Grid grid = indexRows(utf8, utf8[4]);
        grid.rows.removeFirst();
        return grid;
    }
    const QByteArray sample = utf8.first(std::min<qsizetype>(utf8.size(), 1 << 18));
    Grid lines = indexRows(sample, Grid::builtDelimiter);
    // Lines of "# key = value" would pass for aligned columns.
    lines.rows.removeIf([&](const Grid::Row& row) { return sample[row.offset] == '#'; });
    double best = alignedScore(lines);
    for (const char candidate : {'\t', ';', '|', ','}) {
        if (const double score = sample.contains(candidate) ? delimiterScore(sample, candidate) : 0;
            score > best) {
            best = score;
            delimiter = candidate;
        }
    }
    return delimiter != 0 ? indexRows(utf8, delimiter)
                          : readAligned(indexRows(utf8, Grid::builtDelimiter));
}

} // namespace dynomap
