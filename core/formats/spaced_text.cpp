#include "core/formats/spaced_text.h"

#include "core/base/progress.h"
#include "core/formats/cells.h"
#include "core/formats/limits.h"

#include <unicode/uchar.h>

namespace dynomap {
namespace {

struct Phrase {
    QString text;
    Range extent; ///< In character cells, both ends included.
};
using Phrases = QList<Phrase>;

/// With `countsWide`, East Asian characters take two cells, as they do on a terminal.
Phrases phrasesIn(const QString& line, bool countsWide) {
    Phrases phrases;
    double at = 0;
    int spaces = 2;
    for (const QChar c : line) {
        if (c == ' ') {
            ++spaces;
            ++at;
            continue;
        }
        if (spaces >= 2 && phrases.size() <= limits::columns)
            phrases.append({{}, {at, at}});
        else if (spaces > 0)
            phrases.last().text += ' ';
        const int width = countsWide && c.unicode() >= 0x1100
                              ? u_getIntPropertyValue(c.unicode(), UCHAR_EAST_ASIAN_WIDTH)
                              : U_EA_NARROW;
        at += width == U_EA_WIDE || width == U_EA_FULLWIDTH ? 2 : 1;
        phrases.last().text += c;
        phrases.last().extent.high = at - 1;
        spaces = 0;
    }
    return phrases;
}

/// The column of each phrase; empty unless each overlaps exactly one, and no two the same.
Rows columnsOf(const Phrases& phrases, const QList<Range>& columns) {
    Rows found;
    for (const Phrase& phrase : phrases) {
        const auto overlaps = [&](const Range& column) {
            return column.low <= phrase.extent.high && phrase.extent.low <= column.high;
        };
        const auto column =
            static_cast<int>(std::ranges::find_if(columns, overlaps) - columns.begin());
        if (std::ranges::count_if(columns, overlaps) != 1 || found.contains(column))
            return {};
        found.append(column);
    }
    return found;
}

/// From the lines that have the most phrases.
QList<Range> extentsOf(const QList<Phrases>& lines) {
    QList<Range> columns;
    for (const Phrases& phrases : lines) {
        if (phrases.size() > columns.size())
            columns = QList<Range>(phrases.size());
        for (int i = 0; i < phrases.size() && phrases.size() == columns.size(); ++i)
            columns[i].include(phrases[i].extent);
    }
    return columns;
}

QList<Phrases> sampleOf(const Grid& lines, int first, int end, bool countsWide) {
    QList<Phrases> sample;
    for (int row = first; row < std::min(end, first + 400); ++row) {
        if (!lines.raw(row).starts_with('#') || lines.raw(row).find('=') == std::string_view::npos)
            sample.append(phrasesIn(
                QString::fromUtf8(lines.raw(row).data(), lines.rows[row].length), countsWide));
    }
    return sample;
}

qsizetype countStanding(const QList<Phrases>& lines, const QList<Range>& columns) {
    return std::ranges::count_if(lines, [&](const Phrases& phrases) {
        return phrases.size() < 2 || !columnsOf(phrases, columns).isEmpty();
    });
}

/// No phrase of the widest lines is a run of numbers, and one of those lines has words.
bool isWidelySpaced(const QList<Phrases>& lines) {
    const qsizetype width = extentsOf(lines).size();
    bool hasWords = false;
    int numberRows = 0;
    for (const Phrases& phrases : lines) {
        int numbers = 0;
        for (const Phrase& phrase : phrases) {
            const QStringList words = phrase.text.split(' ');
            const bool isNumber = roughNotation(phrase.text).has_value();
            if ((!isNumber && words.size() > 1 && std::ranges::all_of(words, looksNumeric)) ||
                phrase.text.contains("...") ||
                (phrase.text.size() > 1 && phrase.text.startsWith('"')))
                return false;
            numbers += isNumber ? 1 : 0;
        }
        numberRows += numbers >= 2 ? 1 : 0;
        hasWords = hasWords || (phrases.size() == width && !looksNumeric(phrases.value(0).text) &&
                                (numbers == 0 || numbers + 2 >= width));
    }
    return width >= 2 && hasWords && numberRows > 0;
}

QList<QByteArray> cellsIn(const Phrases& phrases, const QList<Range>& columns) {
    Rows places = phrases.size() < columns.size() ? columnsOf(phrases, columns) : Rows();
    if (places.isEmpty())
        places = allRows(static_cast<int>(phrases.size()));
    QList<QByteArray> cells(places.isEmpty() ? 0 : places.last() + 1);
    for (int i = 0; i < places.size(); ++i)
        cells[places[i]] = phrases[i].text.toUtf8();
    // A label that reaches over several columns still does not stand over the first.
    if (phrases.size() == 1 && places[0] == 0 && !columns.isEmpty() &&
        phrases[0].extent.low > columns[0].high)
        cells.prepend(QByteArray());
    return cells;
}

} // namespace

std::optional<Grid> readWidelySpaced(const Grid& lines) {
    const QList<Phrases> narrow = sampleOf(lines, 0, lines.rowCount(), false);
    if (!isWidelySpaced(narrow))
        return std::nullopt;
    const QList<Phrases> wide = sampleOf(lines, 0, lines.rowCount(), true);
    const bool countsWide =
        countStanding(wide, extentsOf(wide)) > countStanding(narrow, extentsOf(narrow));
    const QList<Range> common = extentsOf(countsWide ? wide : narrow);
    Grid grid;
    grid.endsInMidLine = lines.endsInMidLine;
    for (int first = 0, end = 1; first < lines.rowCount(); first = end++) {
        while (end < lines.rowCount() && lines.rows[end].line == lines.rows[end - 1].line + 1)
            ++end;
        // A paragraph may have columns of its own.
        const QList<Phrases> own = sampleOf(lines, first, end, countsWide);
        const QList<Range> columns =
            countStanding(own, common) == own.size() ? common : extentsOf(own);
        for (int row = first; row < end; ++row) {
            Progress::checkpoint();
            const QString line = QString::fromUtf8(lines.raw(row).data(), lines.rows[row].length);
            grid.append(line.startsWith('#') && line.contains('=')
                            ? QList{line.toUtf8()}
                            : cellsIn(phrasesIn(line, countsWide), columns),
                        lines.rows[row].line);
        }
    }
    return grid;
}

} // namespace dynomap
