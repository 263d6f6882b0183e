#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/export/table_writers.h"

#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <mutex>
#include <numeric>

namespace dynomap {
namespace {

char delimiterOf(CsvStyle style) {
    if (style == CsvStyle::Tabs)
        return '\t';
    return style == CsvStyle::CommaPoint ? ',' : ';';
}

QByteArray inQuotes(const QString& text) {
    return '"' + text.toUtf8().replace('"', "\"\"") + '"';
}

QByteArray textCell(const QString& text) {
    // All delimiters are quoted, since a spreadsheet may split at any of them.
    static const QRegularExpression special("[\",;\t\r\n]|^#");
    const QString guarded = guardedText(text);
    return guarded.contains(special) ? inQuotes(guarded) : guarded.toUtf8();
}

QByteArray headerOf(const Table& table, CsvStyle style) {
    static const QRegularExpression hidesFormula("[,;\t][ \"]*[=+\\-@]");
    QByteArray bytes;
    for (const auto& [key, value] : table.settings) {
        const QString line = settingLine(key, value);
        if (line.contains(hidesFormula) || line.endsWith(delimiterOf(style)))
            bytes += inQuotes(line) + '\n';
        else
            bytes += line.toUtf8() + '\n';
    }
    QList<QByteArray> names;
    for (const TableColumn& column : table.columns)
        names.append(textCell(withUnit(column.id, column.unit)));
    return bytes + names.join(delimiterOf(style)) + '\n';
}

/// A reading keeps its trailing zeros, which say how precisely it was taken.
char* padDecimals(char* start, char* end, int decimals) {
    if (start == end || decimals <= 0 || decimals > 9 || std::find(start, end, 'e') != end)
        return end;
    char* mark = std::find(start, end, '.');
    if (mark == end)
        *end++ = '.';
    while (end - mark <= decimals)
        *end++ = '0';
    return end;
}

QByteArray rowsOf(const Table& table, CsvStyle style) {
    constexpr qsizetype numberRoom = 48;
    const char delimiter = delimiterOf(style);
    QByteArray bytes;
    qsizetype used = 0;
    const auto room = [&](qsizetype more) {
        if (used + more > bytes.size())
            bytes.resize(std::max(2 * (used + more), table.rowCount() * table.columns.size() * 12));
        return bytes.data() + used;
    };
    for (int row = 0; row < table.rowCount(); ++row) {
        for (const TableColumn& column : table.columns) {
            char* start = room(numberRoom);
            char* end = start;
            if (column.isText) {
                const QByteArray text = textCell(column.texts[row]);
                start = room(text.size() + 2);
                end = std::copy(text.begin(), text.end(), start);
            } else {
                end = writeNumber(start, column.numbers[row]);
                if (column.isAsRecorded)
                    end = padDecimals(start, end, column.decimals[row]);
                if (style == CsvStyle::SemicolonComma)
                    std::replace(start, end, '.', ',');
            }
            *end++ = &column == &table.columns.last() ? '\n' : delimiter;
            // An empty line would be no row at all.
            if (table.columns.size() == 1 && end - start == 1)
                end = std::copy_n("\"\"\n", 3, start);
            used += end - start;
        }
    }
    bytes.truncate(used);
    return bytes;
}

} // namespace

void writeCsv(QIODevice& out, const Table& table, CsvStyle style) {
    writeAll(out, headerOf(table, style) + rowsOf(table, style));
}

void writePointsCsv(QIODevice& out, const Reduction& reduction, const DisplayUnits& units,
                    const QList<ColumnRequest>& requests, CsvStyle style) {
    constexpr int pieceRows = 4096;
    // The columns are chosen for the whole session, not for each piece.
    QList<ColumnRequest> columns = requests;
    for (const QString& ref : requests.isEmpty() ? tableRefs(reduction) : QStringList())
        columns.append({ref});
    Table head = pointTable(reduction.part({}), units, columns);
    head.settings = exportedSettings(reduction, requests.isEmpty());
    writeAll(out, headerOf(head, style));

    const int pieces = (reduction.rowCount() + pieceRows - 1) / pieceRows;
    // Whoever finishes the piece that is due writes it, while the others go on computing.
    std::mutex mutex;
    std::map<int, QByteArray> finished;
    int due = 0;
    parallelFor(pieces, [&](int piece) {
        Rows rows(std::min(pieceRows, reduction.rowCount() - piece * pieceRows));
        std::iota(rows.begin(), rows.end(), piece * pieceRows);
        const QByteArray text = rowsOf(pointTable(reduction.part(rows), units, columns), style);
        const std::lock_guard lock(mutex);
        finished[piece] = text;
        while (const auto next = finished.extract(due)) {
            writeAll(out, next.mapped());
            Progress::report(static_cast<double>(++due) / pieces);
        }
    });
}

} // namespace dynomap
