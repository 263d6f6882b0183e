#include "core/meaning/column_reader.h"

#include "core/base/dates.h"
#include "core/base/error.h"
#include "core/base/memory.h"
#include "core/base/parallel.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"
#include "core/meaning/obstacle.h"
#include "core/meaning/odd_cells.h"
#include "core/model/edits.h"
#include <span>

namespace dynomap {
namespace {

constexpr int chunkRows = 16384;

/// Where a column's cells go. Threads write to different rows through these pointers.
struct Sink {
    int cell = 0;
    DecimalMark mark = DecimalMark::Point;
    bool isFlag = false;
    bool keepsText = false; ///< Dynomap wrote it, so it holds no ditto marks.
    const ColumnChoice* choice = nullptr;
    double* values = nullptr;
    qint8* decimals = nullptr;
    QString* texts = nullptr;
};

/// Reads a row of nothing but plain numbers in one pass, without splitting it. False, and the row
/// must be read again, at anything else.
bool readPlainRow(std::string_view line, char delimiter, const std::vector<Sink>& sinks,
                  int point) {
    const char* at = line.data();
    const char* const end = at + line.size();
    for (const Sink& sink : sinks) {
        PrintedNumber number;
        const bool isStored = at != end && *at == Grid::storedNumber;
        at = scanDecimal(at + (isStored ? 1 : 0), end,
                         isStored || sink.mark == DecimalMark::Point ? '.' : ',', number);
        const bool isLast = &sink == &sinks.back();
        if (isBlank(number.value) || (isLast ? at != end : at == end || *at != delimiter))
            return false;
        sink.values[point] = number.value;
        sink.decimals[point] = number.decimals;
        at += isLast ? 0 : 1;
    }
    return true;
}

void readCell(std::string_view cell, const Sink& sink, int point, int column, QList<OddCell>& odd) {
    if (cell.empty())
        return;
    if (sink.texts != nullptr) {
        sink.texts[point] = unguardedText(cellText(cell));
        // A word such as "same" may be meant as it stands.
        if (const QString& text = sink.texts[point];
            point > 0 && isDitto(text) && !sink.keepsText &&
            (sink.choice->channel != "note" || !text[0].isLetter()))
            odd.append({OddCell::Ditto, point, column, text});
        return;
    }
    PrintedNumber number;
    if (sink.isFlag) {
        number = {parseFlag(cellText(cell)), 0};
        if (isBlank(number.value) && !isMissingMark(cellText(cell)))
            odd.append({OddCell::Unreadable, point, column, unguardedText(cellText(cell))});
    } else if (const char* end = cell.data() + cell.size();
               scanDecimal(cell.data(), end, sink.mark == DecimalMark::Point ? '.' : ',', number) !=
                   end ||
               isBlank(number.value)) {
        number = readOddCell(cell, *sink.choice, {OddCell::Unreadable, point, column}, odd);
    }
    if (!isBlank(number.value)) {
        sink.values[point] = number.value;
        sink.decimals[point] = number.decimals;
    }
}

QList<OddCell> readChunk(const RawTable& table, const std::vector<Sink>& sinks, int first,
                         int end) {
    QList<OddCell> bad;
    CellRow row;
    const int width = table.width;
    const bool mayBePlain =
        table.columns == allRows(width) && std::ranges::all_of(sinks, [&](const Sink& sink) {
            return sink.texts == nullptr && !sink.isFlag &&
                   (sink.mark == DecimalMark::Point || table.grid.delimiter != ',');
        });
    for (int point = first; point < end; ++point) {
        const int gridRow = table.rows[point];
        if (mayBePlain && readPlainRow(table.grid.raw(gridRow), table.grid.delimiter, sinks, point))
            continue;
        for (const Sink& sink : mayBePlain ? std::span(sinks) : std::span<const Sink>()) {
            sink.values[point] = blank;
            sink.decimals[point] = fullPrecision;
        }
        table.grid.split(gridRow, row);
        if (row.size() > width || table.grid.rows[gridRow].length > limits::cellBytes)
            checkRowLimits(row, table.grid.rows[gridRow].line);
        if (table.isOverlong(row)) {
            bad.append({OddCell::Overlong, point, 0, cellText(table.grid.raw(gridRow))});
            continue;
        }
        for (int i = 0; i < static_cast<int>(sinks.size()); ++i)
            readCell(row.at(sinks[i].cell), sinks[i], point, i, bad);
    }
    return bad;
}

} // namespace

Session readPoints(const RawTable& table, const QList<ColumnChoice>& columns, QStringList& warnings,
                   Account& account) {
    const int count = static_cast<int>(table.rows.size());
    if (count * columns.size() > limits::cells)
        throw tooLarge(Text::tr("There are more cells than the limit of %1.").arg(limits::cells));
    Session session;
    reserveToFill(session.points, count);
    session.points.resize(count);
    for (int point = 0; point < count; ++point) {
        const Place origin = table.originOf(point);
        session.points[point] = {point, origin.sheet, origin.line, origin.column + 1};
    }
    for (const ColumnChoice& choice : columns)
        session.columns.append(
            {choice.channel.isEmpty() ? session.freeKey(choice.name) : choice.channel, choice.unit,
             choice.isText, choice.header});

    std::vector<Sink> sinks(columns.size());
    const bool isOwn = isOwnExport(table.grid);
    Column* const targets = session.columns.data();
    parallelFor(static_cast<int>(columns.size()), [&](int i) {
        Column& column = targets[i];
        const Channel* channel = findChannel(column.key);

        reserveToFill(column.values, column.isText ? 0 : count);
        column.resize(count);
        sinks[i] = {table.columns[i],
                    columns[i].mark,
                    channel != nullptr && channel->is(Channel::IsFlag),
                    isOwn,
                    &columns[i],
                    column.values.data(),
                    column.decimals.data(),
                    column.isText ? column.texts.data() : nullptr};
    });
    const int chunks = (count + chunkRows - 1) / chunkRows;
    std::vector<QList<OddCell>> bad(chunks);
    parallelFor(chunks, [&](int chunk) {
        Progress::report(static_cast<double>(chunk) / chunks);
        bad[chunk] =
            readChunk(table, sinks, chunk * chunkRows, std::min(count, (chunk + 1) * chunkRows));
    });
    QList<OddCell> allBad;
    for (const QList<OddCell>& some : bad)
        allBad += some;
    if (const auto overlong = std::ranges::count(allBad, OddCell::Overlong, &OddCell::kind);
        overlong * 4 > count)
        throw Obstructed(
            Obstacle::RaggedRows,
            Text::tr("Line %1 and others have more numbers than the header has names.")
                .arg(table
                         .originOf(
                             std::ranges::find(allBad, OddCell::Overlong, &OddCell::kind)->point)
                         .line));
    settleOddCells(table, allBad, session, warnings, account);

    if (session.has("date") && !normaliseDates(session.columnFor("date").texts))
        warnings.append(Text::tr("The dates could have the day or the month first, so they are "
                                 "kept as they are written."));
    return session;
}

} // namespace dynomap
