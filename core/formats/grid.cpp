#include "core/formats/grid.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"

namespace dynomap {
namespace {

/// Reads the quoted cell that opens at `at`, and moves `at` to the delimiter after it.
std::string_view readQuoted(std::string_view line, size_t& at, char delimiter, CellRow& out) {
    std::string text;
    for (++at; at < line.size(); ++at) {
        if (line[at] == '"' && (at + 1 == line.size() || line[at + 1] != '"'))
            break;
        at += line[at] == '"' ? 1 : 0;
        if (line[at] != '\r' || at + 1 == line.size() || line[at + 1] != '\n')
            text += line[at];
    }
    const size_t end = std::min(line.find(delimiter, at), line.size());
    if (at + 1 < end)
        text += line.substr(at + 1, end - at - 1);
    at = end;
    return trimmed(out.unquoted.emplace_back(std::move(text)));
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && (text.front() == ' ' || text.front() == '\t'))
        text.remove_prefix(1);
    while (!text.empty() && (text.back() == ' ' || text.back() == '\t'))
        text.remove_suffix(1);
    return text;
}

bool isLoneQuote(std::string_view text, size_t at, char delimiter) {
    const size_t next = text.find_first_not_of(' ', at + 1);
    return next == std::string_view::npos || text[next] == delimiter || text[next] == '\n' ||
           text[next] == '\r';
}

QString cellText(std::string_view cell) {
    if (cell.starts_with(Grid::storedNumber))
        cell.remove_prefix(1);
    return QString::fromUtf8(cell.data(), static_cast<qsizetype>(cell.size())).trimmed();
}

void Grid::split(int row, CellRow& out) const {
    out.cells.clear();
    if (!out.unquoted.empty())
        out.unquoted.clear();
    const std::string_view line = raw(row);
    for (size_t at = 0; at <= line.size() && out.size() <= limits::columns; ++at) {
        while (at < line.size() && line[at] == ' ')
            ++at;
        if (at < line.size() && line[at] == '"' && delimiter != builtDelimiter &&
            !(hasDittos && isLoneQuote(line, at, delimiter))) {
            out.cells.push_back(readQuoted(line, at, delimiter, out));
            continue;
        }
        const size_t start = at;
        while (at < line.size() && line[at] != delimiter)
            ++at;
        out.cells.push_back(trimmed({line.data() + start, at - start}));
    }
}

QStringList Grid::texts(int row) const {
    CellRow cells;
    split(row, cells);
    checkRowLimits(cells, rows[row].line);
    QStringList list;
    for (const std::string_view cell : cells.cells)
        list.append(cellText(cell));
    while (!list.isEmpty() && list.last().isEmpty())
        list.removeLast();
    return list;
}

QList<QByteArray> Grid::cellsOf(int row) const {
    CellRow cells;
    split(row, cells);
    checkRowLimits(cells, rows[row].line);
    QList<QByteArray> list;
    for (const std::string_view cell : cells.cells)
        list.append(QByteArray(cell.data(), static_cast<qsizetype>(cell.size())));
    return list;
}

int Grid::rowAt(int line) const {
    return static_cast<int>(std::ranges::lower_bound(rows, line, {}, &Row::line) - rows.begin());
}

void Grid::replace(int row, const QList<QByteArray>& cells) {
    QList<QByteArray> written = cells;
    for (QByteArray& cell : written) {
        if (delimiter != builtDelimiter && !(hasDittos && cell == "\"") &&
            (cell.contains(delimiter) || cell.contains('"')))
            cell = '"' + cell.replace('"', "\"\"") + '"';
    }
    const QByteArray line = written.join(delimiter);
    rows[row] = {static_cast<quint32>(bytes.size()), static_cast<quint32>(line.size()),
                 rows[row].line};
    bytes += line;
}

void Grid::append(const QList<QByteArray>& cells, int line) {
    checkRowCount(rows.size() + 1);
    const qsizetype start = bytes.size();
    for (const QByteArray& cell : cells) {
        if (bytes.size() + cell.size() > limits::unpackedBytes)
            throw tooLarge(Text::tr("The cells take more than the limit of %1 MB.")
                               .arg(limits::unpackedBytes >> 20));
        bytes += QByteArray(cell).replace(builtDelimiter, ' ');
        bytes += builtDelimiter;
    }
    rows.append({static_cast<quint32>(start),
                 static_cast<quint32>(std::max<qsizetype>(0, bytes.size() - start - 1)), line});
}

void checkRowLimits(const CellRow& row, int line) {
    if (row.size() > limits::columns)
        throw tooLarge(Text::tr("Line %1 has more than the limit of %2 columns.")
                           .arg(line)
                           .arg(limits::columns));
    for (const std::string_view cell : row.cells) {
        if (cell.size() > limits::cellBytes)
            throw tooLarge(Text::tr("Line %1 has a cell longer than the limit of %2 kB.")
                               .arg(line)
                               .arg(limits::cellBytes >> 10));
    }
}

void checkRowCount(qint64 rows) {
    if (rows > limits::rows)
        throw tooLarge(Text::tr("There are more rows than the limit of %1.").arg(limits::rows));
}

} // namespace dynomap
