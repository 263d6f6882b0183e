#include "core/formats/aligned_text.h"

#include "core/base/progress.h"
#include "core/formats/cells.h"
#include "core/formats/limits.h"
#include "core/formats/spaced_text.h"

#include <QMap>
#include <QSet>
#include <algorithm>

namespace dynomap {
namespace {

struct Word {
    qsizetype start = 0;
    qsizetype end = 0;
};

QByteArray textOf(const QString& line, Word word) {
    const QString text = line.mid(word.start, word.end - word.start);
    const bool quoted = text.size() > 1 && text.startsWith('"') && text.endsWith('"');
    return (quoted ? text.mid(1, text.size() - 2) : text).toUtf8();
}

/// In a line whose columns are wider apart, a single space may stand inside a cell: "1 000",
/// "60 Nm", "1.8 ± 0.01".
QList<Word> withWholeNumbers(const QString& line, const QList<Word>& words) {
    QList<Word> joined;
    for (qsizetype first = 0, last = 0; first < words.size(); first = ++last) {
        while (last + 1 < words.size() && words[last + 1].start - words[last].end == 1)
            ++last;
        const Word phrase{words[first].start, words[last].end};
        const bool isAlone = first == 0 && last + 1 == words.size();
        const auto number = last > first
                                ? roughNotation(line.mid(phrase.start, phrase.end - phrase.start))
                                : std::nullopt;
        if (number && (!isAlone || number->unit != nullptr))
            joined.append(phrase);
        else
            joined += words.mid(first, last - first + 1);
    }
    return joined;
}

QList<Word> splitAtSpaces(const QString& line) {
    QList<Word> words;
    for (qsizetype at = 0; at < line.size() && words.size() <= limits::columns; ++at) {
        if (line[at].isSpace() && line[at].decompositionTag() != QChar::NoBreak)
            continue;
        const qsizetype start = at;
        // A quote before a space is a ditto mark.
        const bool opens = line[at] == '"' && at + 1 < line.size() && !line[at + 1].isSpace();
        if (const qsizetype close = opens ? line.indexOf('"', at + 1) : -1; close > 0)
            at = close;
        while (at < line.size() &&
               (!line[at].isSpace() || line[at].decompositionTag() == QChar::NoBreak))
            ++at;
        words.append({start, at});
    }
    return words;
}

/// `joins` is false where that would shorten some rows of a table, as with "95 100".
QList<Word> wordsOf(const QString& line, bool joins) {
    return joins ? withWholeNumbers(line, splitAtSpaces(line)) : splitAtSpaces(line);
}

int countNumbers(const QString& line, const QList<Word>& words) {
    return static_cast<int>(std::count_if(words.begin(), words.end(), [&](Word word) {
        return looksNumeric(line.mid(word.start, word.end - word.start)) ||
               isNumber(textOf(line, word).toStdString());
    }));
}

/// Joins words that are one space apart, or, with `unitsOnly`, just a bracketed unit to its name.
QList<Word> phrasesOf(const QString& line, const QList<Word>& words, bool unitsOnly) {
    QList<Word> phrases;
    for (const Word word : words) {
        const bool joins = unitsOnly ? QString("[(").contains(line[word.start])
                                     : !phrases.isEmpty() && word.start - phrases.last().end == 1;
        if (joins && !phrases.isEmpty())
            phrases.last().end = word.end;
        else
            phrases.append(word);
    }
    return phrases;
}

/// Puts each piece under the column that it overlaps most, so that a gap stays a gap.
QList<QByteArray> placeInColumns(const QString& line, const QList<Word>& pieces,
                                 const QList<Word>& columns) {
    QList<QByteArray> cells(columns.size());
    for (const Word piece : pieces) {
        const auto nearest = std::ranges::max_element(columns, {}, [&](Word column) {
            return std::min(piece.end, column.end) - std::max(piece.start, column.start);
        });
        QByteArray& cell = cells[nearest - columns.begin()];
        cell += (cell.isEmpty() ? "" : " ") + textOf(line, piece);
    }
    return cells;
}

/// Each piece overlaps exactly one column, and no two the same.
bool standInColumns(const QList<Word>& pieces, const QList<Word>& columns) {
    const auto overlaps = [](Word word, const QList<Word>& others) {
        return std::ranges::count_if(
            others, [&](Word other) { return word.start < other.end && other.start < word.end; });
    };
    return std::ranges::all_of(pieces, [&](Word piece) { return overlaps(piece, columns) == 1; }) &&
           std::ranges::all_of(columns, [&](Word column) { return overlaps(column, pieces) <= 1; });
}

/// Numbers are joined where the rows then agree better on their width, or fit a header's phrases.
bool holdsSpacedNumbers(const Grid& lines) {
    std::array<QMap<qsizetype, int>, 2> widths;
    QSet<qsizetype> headerWidths;
    for (int i = 0; i < std::min(lines.rowCount(), 400); ++i) {
        const QString line = cellText(lines.raw(i));
        const QList<Word> words = splitAtSpaces(line);
        if (countNumbers(line, words) < 2) {
            headerWidths.insert(phrasesOf(line, words, false).size());
            continue;
        }
        ++widths[0][words.size()];
        ++widths[1][withWholeNumbers(line, words).size()];
    }
    if (widths[0] == widths[1])
        return true;
    const auto apart = std::ranges::max_element(widths[0]);
    const auto joined = std::ranges::max_element(widths[1]);
    if (*apart != *joined)
        return *joined > *apart;
    return headerWidths.contains(joined.key()) || !headerWidths.contains(apart.key());
}

/// The extent of each column, from the rows of numbers that have the most common width; or from
/// fuller rows, where the common ones are those with gaps.
QList<Word> alignedColumns(const Grid& lines, bool joins) {
    struct SameWidth {
        QList<Word> extents;
        QList<QList<Word>> rows;
        qsizetype texts = 0; ///< The most words in a row that are not numbers.
    };
    QMap<qsizetype, SameWidth> byWidth;
    for (int i = 0; i < std::min(lines.rowCount(), 400); ++i) {
        const QString line = QString::fromUtf8(lines.raw(i).data(), lines.rows[i].length);
        const QList<Word> words = wordsOf(line, joins);
        const int numbers = countNumbers(line, words);
        if (numbers < std::max<qsizetype>(2, words.size() / 2))
            continue;
        SameWidth& group = byWidth[words.size()];
        group.rows.append(words);
        group.texts = std::max(group.texts, words.size() - numbers);
        if (group.extents.isEmpty())
            group.extents = words;
        for (int k = 0; k < words.size(); ++k)
            group.extents[k] = {std::min(group.extents[k].start, words[k].start),
                                std::max(group.extents[k].end, words[k].end)};
    }
    if (byWidth.isEmpty())
        return {};
    const SameWidth& common = *std::max_element(
        byWidth.cbegin(), byWidth.cend(), [](const SameWidth& a, const SameWidth& b) {
            return a.rows.size() * a.extents.size() < b.rows.size() * b.extents.size();
        });
    const SameWidth& fullest = std::as_const(byWidth).last();
    const bool hasGaps = &fullest != &common && fullest.texts <= common.texts &&
                         std::ranges::all_of(common.rows, [&](const QList<Word>& row) {
                             return standInColumns(row, fullest.extents);
                         });
    return hasGaps ? fullest.extents : common.extents;
}

} // namespace

Grid readAligned(const Grid& lines) {
    if (auto spaced = readWidelySpaced(lines))
        return *std::move(spaced);
    const bool joins = holdsSpacedNumbers(lines);
    const QList<Word> columns = alignedColumns(lines, joins);
    Grid grid;
    grid.endsInMidLine = lines.endsInMidLine;
    for (int i = 0; i < lines.rowCount(); ++i) {
        Progress::checkpoint();
        QString line = QString::fromUtf8(lines.raw(i).data(), lines.rows[i].length);
        QList<Word> pieces = wordsOf(line, joins);
        const int numbers = countNumbers(line, pieces);
        const bool isSentence = line.startsWith('#') || line.contains('=') || line.contains(": ");
        QList<QByteArray> cells;
        if (isSentence && numbers < std::max<qsizetype>(2, columns.size() - 1)) {
            cells = {line.toUtf8()};
        } else if (numbers >= 2 && !pieces.isEmpty() && line[pieces[0].start].isLetter() &&
                   line.contains("..")) {
            // "Engine speed, rpm.....  1000  2000": a label, then the points across the page.
            const auto first = std::find_if(pieces.begin(), pieces.end(), [&](Word word) {
                return word.start > line.lastIndexOf("..");
            });
            const Word label{0, first == pieces.end() ? line.size() : first->start};
            pieces = pieces.mid(first - pieces.begin());
            pieces.prepend(label);
        } else if (numbers < 2 && pieces.size() != columns.size()) {
            const QList<Word> withUnits = phrasesOf(line, pieces, true);
            const QList<Word> phrases = phrasesOf(line, pieces, false);
            if (phrases.size() == columns.size() || withUnits.size() == columns.size())
                pieces = phrases.size() == columns.size() ? phrases : withUnits;
            else if (!columns.isEmpty() && numbers == 0 && pieces.size() > 1)
                cells = placeInColumns(line, phrases.size() > 1 ? phrases : pieces, columns);
            else
                pieces = phrases;
        } else if (pieces.size() != columns.size() && !columns.isEmpty()) {
            cells = placeInColumns(line, pieces, columns);
        }
        for (int k = 0; cells.size() == k && k < pieces.size(); ++k)
            cells.append(textOf(line, pieces[k]));
        grid.append(cells, lines.rows[i].line);
    }
    return grid;
}

double alignedScore(const Grid& lines) {
    double score = 0;
    for (int i = 0; i < std::min(lines.rowCount(), 400); ++i) {
        const QString line = cellText(lines.raw(i));
        const QList<Word> words = line.contains(' ') ? wordsOf(line, true) : QList<Word>();
        if (words.size() >= 2 && (!line.contains(", ") || line.contains("  ")) &&
            !line.contains(",  ") && !line.contains(';') && !line.contains('|') &&
            !line.contains('\t'))
            score += 2.6 * countNumbers(line, words) / static_cast<double>(words.size());
    }
    return score;
}

} // namespace dynomap
