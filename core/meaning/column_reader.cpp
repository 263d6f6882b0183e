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
#include "core/formats/workbooks.h"
#include "core/meaning/obstacle.h"
#include "core/model/edits.h"
#include <span>

namespace dynomap {
namespace {

constexpr int chunkRows = 16384;
constexpr int mostWarnings = 50;

struct BadCell {
    int point;
    int column; ///< Negative for cells past the last heading.
    QString text;
};

/// Where a column's cells go. Threads write to different rows through these pointers.
struct Sink {
    int cell = 0;
    DecimalMark mark = DecimalMark::Point;
    bool isFlag = false;
    QString unit;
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
        at = scanDecimal(at, end, sink.mark == DecimalMark::Point ? '.' : ',', number);
        const bool isLast = &sink == &sinks.back();
        if (isBlank(number.value) || (isLast ? at != end : at == end || *at != delimiter))
            return false;
        sink.values[point] = number.value;
        sink.decimals[point] = number.decimals;
        at += isLast ? 0 : 1;
    }
    return true;
}

QList<BadCell> readChunk(const RawTable& table, const std::vector<Sink>& sinks, int first,
                         int end) {
    QList<BadCell> bad;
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
        // A number too many may have split another, as "20,5" does, and shifted all after it.
        if (!row.at(width).empty() && looksNumeric(cellText(row.at(width)))) {
            bad.append({point, -1, cellText(table.grid.raw(gridRow))});
            continue;
        }
        for (int i = 0; i < static_cast<int>(sinks.size()); ++i) {
            const Sink& sink = sinks[i];
            const std::string_view cell = row.at(sink.cell);
            if (cell.empty())
                continue;
            if (sink.texts != nullptr) {
                sink.texts[point] = unguardedText(cellText(cell));
                continue;
            }
            const auto number = sink.isFlag ? PrintedNumber{parseFlag(cellText(cell)), 0}
                                            : readNumber(cell, sink.mark, sink.unit);
            if (number && !isBlank(number->value)) {
                sink.values[point] = number->value;
                sink.decimals[point] = number->decimals;
            } else if (const QString text = unguardedText(cellText(cell)); !isMissingMark(text)) {
                bad.append({point, i, text});
            }
        }
    }
    return bad;
}

void reportBadCells(const RawTable& table, const QList<BadCell>& cells, Session& session,
                    QStringList& warnings) {
    QMap<int, int> uncomputed;
    int reported = 0;
    for (const BadCell& cell : cells) {
        if (cell.text == uncomputedFormula && cell.column >= 0) {
            ++uncomputed[cell.column];
            continue;
        }
        if (cell.column >= 0)
            session.columns[cell.column].unreadable.insert(cell.point, cell.text);
        if (++reported > mostWarnings)
            continue;
        const QPoint place = table.placeOf(cell.point, std::max(0, cell.column));
        if (cell.column < 0)
            warnings.append(Text::tr("Line %1 has more numbers than the header has names, so its "
                                     "point is left empty: %2")
                                .arg(QString::number(place.y()), cell.text.left(80)));
        else
            warnings.append(Text::tr("Line %1, column %2 (%3): \"%4\" is not a usable number; the "
                                     "cell is left empty.")
                                .arg(QString::number(place.y()), QString::number(place.x()),
                                     table.headings[cell.column].text, cell.text.left(40)));
    }
    if (reported > mostWarnings)
        warnings.append(Text::tr("Further bad cells: %1.").arg(reported - mostWarnings));
    for (auto entry = uncomputed.cbegin(); entry != uncomputed.cend(); ++entry)
        warnings.append(Text::tr("\"%1\": formulas without a stored value are left empty (%2).")
                            .arg(table.headings[entry.key()].text, QString::number(entry.value())));
}

/// The sample only raises the suspicion, since it may miss the few rows with a reading.
void markAllZero(const RawTable& table, QList<ColumnChoice>& columns) {
    Rows suspects = allRows(static_cast<int>(columns.size()));
    suspects.removeIf([&](int i) {
        const Range range = rangeOf(columns[i].sample);
        if (columns[i].isText || range.isEmpty() || range.low != 0 || range.high != 0)
            return true;
        const QString id = recognise(table.headings[i]).value_or(Candidate{}).channel;
        return !isEssential(id) && id != "bsfc_corrected" && id != "correction_factor";
    });
    CellRow row;
    for (int point = 0; point < table.rows.size() && !suspects.isEmpty(); ++point) {
        table.grid.split(table.rows[point], row);
        suspects.removeIf([&](int i) {
            const auto number =
                readNumber(row.at(table.columns[i]), columns[i].mark, columns[i].statedUnit);
            return number && std::abs(number->value) > 0;
        });
    }
    for (const int i : std::as_const(suspects))
        columns[i].isAllZero = true;
}

} // namespace

Survey surveyColumns(const RawTable& table, std::optional<DecimalMark> chosenMark) {
    const Rows sampled = thinned(table.rows, 600);
    std::deque<CellRow> rows(sampled.size());
    QList<MarkVotes> votes(table.headings.size());
    MarkVotes all;
    int ambiguousLine = 0;
    for (int r = 0; r < sampled.size(); ++r) {
        table.grid.split(sampled[r], rows[r]);
        for (int i = 0; i < votes.size(); ++i) {
            votes[i].count(rows[r].at(table.columns[i]));
            all.count(rows[r].at(table.columns[i]));
        }
        if (ambiguousLine == 0 && !all.ambiguous.isEmpty())
            ambiguousLine = table.grid.rows[sampled[r]].line;
    }
    Survey survey;
    survey.mark = chosenMark.value_or(all.winner().value_or(DecimalMark::Point));
    if (!chosenMark && !all.winner() && !all.ambiguous.isEmpty() &&
        (all.ambiguous.contains(',') || table.grid.delimiter == ';'))
        survey.questions.append(
            {Obstacle::OpenDecimalMark,
             Text::tr("Line %1: \"%2\" could have a decimal mark or a thousands separator.")
                 .arg(QString::number(ambiguousLine), all.ambiguous)});

    for (int i = 0; i < votes.size(); ++i) {
        ColumnChoice column;
        column.header = table.headings[i].text;
        column.name = table.headings[i].name;
        column.statedUnit = table.headings[i].unit;
        column.isScaled = !table.headings[i].factor().isEmpty();
        // Files pasted together from two instruments can use both marks, one per column.
        const bool isOwnMark = !chosenMark && std::min(votes[i].point, votes[i].comma) == 0 &&
                               votes[i].point + votes[i].comma >= 2;
        column.mark = isOwnMark ? votes[i].winner().value_or(survey.mark) : survey.mark;
        int words = 0;
        for (const CellRow& row : rows) {
            const std::string_view cell = row.at(table.columns[i]);
            const QString unit = table.headings[i].unit.isEmpty() ? "%" : table.headings[i].unit;
            column.sample.append(
                readNumber(cell, column.mark, unit).value_or(PrintedNumber{}).value);
            if (isBlank(column.sample.last()) && !cell.starts_with('#') &&
                !isMissingMark(cellText(cell)))
                ++words;
        }
        column.isText = words > countFilled(column.sample);
        survey.columns.append(column);
    }
    markAllZero(table, survey.columns);
    return survey;
}

Session readPoints(const RawTable& table, const QList<ColumnChoice>& columns,
                   QStringList& warnings) {
    const int count = static_cast<int>(table.rows.size());
    if (count * columns.size() > limits::cells)
        throw tooLarge(Text::tr("There are more cells than the limit of %1.").arg(limits::cells));
    Session session;
    reserveToFill(session.points, count);
    session.points.resize(count);
    for (int point = 0; point < count; ++point)
        session.points[point] = {point, 0, table.grid.rows[table.rows[point]].line,
                                 table.places.isEmpty() ? 0 : table.placeOf(point, 0).x()};
    for (const ColumnChoice& choice : columns)
        session.columns.append(
            {choice.channel.isEmpty() ? session.freeKey(choice.name) : choice.channel, choice.unit,
             choice.isText, choice.header});

    std::vector<Sink> sinks(columns.size());
    Column* const targets = session.columns.data();
    parallelFor(static_cast<int>(columns.size()), [&](int i) {
        Column& column = targets[i];
        const Channel* channel = findChannel(column.key);
        const QString& stated = table.headings[i].unit;
        reserveToFill(column.values, column.isText ? 0 : count);
        column.resize(count);
        sinks[i] = {table.columns[i],
                    columns[i].mark,
                    channel != nullptr && channel->is(Channel::IsFlag),
                    stated.isEmpty() && (channel == nullptr || column.unit == "%") ? "%" : stated,
                    column.values.data(),
                    column.decimals.data(),
                    column.isText ? column.texts.data() : nullptr};
    });
    const int chunks = (count + chunkRows - 1) / chunkRows;
    std::vector<QList<BadCell>> bad(chunks);
    parallelFor(chunks, [&](int chunk) {
        Progress::report(static_cast<double>(chunk) / chunks);
        bad[chunk] =
            readChunk(table, sinks, chunk * chunkRows, std::min(count, (chunk + 1) * chunkRows));
    });
    QList<BadCell> allBad;
    for (const QList<BadCell>& some : bad)
        allBad += some;
    if (const auto overlong = std::ranges::count(allBad, -1, &BadCell::column);
        overlong * 4 > count)
        throw Obstructed(
            Obstacle::RaggedRows,
            Text::tr("Line %1 and others have more numbers than the header has names.")
                .arg(table.placeOf(std::ranges::find(allBad, -1, &BadCell::column)->point, 0).y()));
    reportBadCells(table, allBad, session, warnings);

    if (session.has("date") && !normaliseDates(session.columnFor("date").texts))
        warnings.append(Text::tr("The dates could have the day or the month first, so they are "
                                 "kept as they are written."));
    return session;
}

} // namespace dynomap
