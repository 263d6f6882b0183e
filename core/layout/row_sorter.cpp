#include "core/layout/row_sorter.h"

#include "core/base/memory.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/cut_line.h"
#include "core/layout/header_rows.h"
#include "core/layout/row_kinds.h"
#include "core/layout/summaries.h"
#include "core/names/vocabulary.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

bool startsLikeNumber(std::string_view text) {
    size_t at = text.starts_with(Grid::storedNumber) || text.starts_with('"') ? 1 : 0;
    at += text.substr(at).starts_with('-') ? 1 : 0;
    return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

class RowSorter {
public:
    RowSorter(RawTable& table, const LayoutChoices& choices, Discovery& discovery)
        : table_(table), choices_(choices), discovery_(discovery) {
        for (const int line : std::as_const(table.headerLines))
            headerRows_.append(pickCells(table.grid.rowAt(line)));
    }

    int run(int firstRow, int endRow) {
        learnColumns(firstRow, endRow);
        reserveToFill(table_.rows, endRow - firstRow);
        const bool mayHurry = choices_.roles.isEmpty();
        int row = firstRow;
        for (; row < endRow; ++row) {
            if (row % 4096 == 0)
                Progress::checkpoint();
            if (mayHurry && row > firstRow + searchedRows && row + 20 < endRow && !isInSummary_ &&
                isPlainlyPoint(row))
                table_.rows.append(row);
            else if (!take(row))
                break;
        }
        // Names that come back with other units belong to the next table.
        const bool hasNewUnits =
            row < endRow && repeatedHeader_ >= 0 && repeatedHeader_ + headerRows_.size() > row;
        const int end = hasNewUnits ? repeatedHeader_ : row;
        if (table_.rows.size() <= searchedRows) {
            takeOutLoneNumbers();
            takeOutSummaries();
        }
        takeOutTrailingRemains();
        checkLastLine(table_, account_);
        if (end <= firstRow)
            return firstRow;
        table_.extent.lastLine = lineOf(end - 1);
        discovery_.layout.account.add(
            {table_.sheet, within(lineOf(firstRow), lineOf(end - 1)), Role::Reading});
        discovery_.layout.account.add(account_);
        return end;
    }

private:
    [[nodiscard]] int lineOf(int row) const { return table_.grid.rows.at(row).line; }
    [[nodiscard]] CellRange within(int firstLine, int lastLine) const {
        return {firstLine, lastLine, table_.extent.firstColumn, table_.extent.lastColumn};
    }
    void claim(int row, Role role, const QString& why = {}) {
        account_.add({table_.sheet, within(lineOf(row), lineOf(row)), role, why});
    }

    [[nodiscard]] QStringList pickCells(int row) const {
        const QStringList all = table_.grid.texts(row);
        QStringList cells;
        for (const int column : std::as_const(table_.columns))
            cells.append(all.value(column));
        return cells;
    }

    void learnColumns(int firstRow, int endRow) {
        QList<int> balance(table_.columns.size());
        for (int row = firstRow, seen = 0; row < endRow && row < firstRow + 30 && seen < 3; ++row) {
            const QStringList cells = pickCells(row);
            if (seen > 0 && kindOf(cells) != RowKind::Numbers)
                continue;
            ++seen;
            for (int i = 0; i < cells.size(); ++i)
                balance[i] += looksNumeric(cells[i])
                                  ? 1
                                  : (isMissingMark(cells[i]) || isDitto(cells[i]) ? 0 : -1);
        }
        for (const int votes : std::as_const(balance))
            holdsNumbers_.append(votes > 0);
    }

    /// Deep in a long file, looking closely at every row costs too much.
    bool isPlainlyPoint(int row) {
        const std::string_view line = table_.grid.raw(row);
        const size_t gap = line.find(table_.grid.delimiter);
        if (table_.extent.firstColumn == 0 && gap != std::string_view::npos &&
            startsLikeNumber(line) && startsLikeNumber(line.substr(gap + 1)))
            return true;
        table_.grid.split(row, cells_);
        int numbers = 0;
        for (int i = 0; i < table_.columns.size() && numbers < 2; ++i) {
            const std::string_view cell = cells_.at(table_.columns[i]);
            if (startsLikeNumber(cell))
                ++numbers;
            else if (!cell.empty() && holdsNumbers_[i])
                return false;
        }
        return numbers == 2;
    }

    /// False at the header of a different table.
    bool take(int row) {
        const QStringList cells = pickCells(row);
        const RowKind kind = kindOf(cells);
        const std::optional<Role> chosen = choices_.roleOfLine(lineOf(row));
        if (kind == RowKind::Empty) {
            lastGap_ = row;
        } else if (chosen == Role::Reading) {
            table_.rows.append(row);
        } else if (chosen == Role::Condition || chosen == Role::BlockHeading) {
            takeAsText(row);
        } else if (headerRows_.contains(cells)) {
            repeatedHeader_ = cells == headerRows_[0] ? row : repeatedHeader_;
            claim(row, Role::Header);
        } else if (chosen || (kind == RowKind::Words && startsAnotherTable(row, cells))) {
            return false;
        } else {
            sortPlainRow(row, cells, kind);
        }
        return true;
    }

    [[nodiscard]] bool startsAnotherTable(int row, const QStringList& cells) const {
        const QStringList distinct = distinctCells(cells);
        if (distinct.size() < 2 || countNumbers(cells) > 0 || isKeyValueRow(cells))
            return false;
        const auto units = std::ranges::count_if(distinct, looksLikeUnit);
        if (countRecognised(cells) >= 2 || units == distinct.size())
            return true;
        // Unknown names could also be remarks in place of readings, unless they are set apart.
        const bool isSetApart =
            lastGap_ >= row - 2 || lineOf(row) - lineOf(std::max(0, row - 2)) > 2;
        return isSetApart && row + 1 < table_.grid.rowCount() &&
               kindOf(pickCells(row + 1)) == RowKind::Numbers &&
               distinct.size() >= countNumbers(pickCells(row + 1)) &&
               passageOf(distinct.join(' '), {}).statements.isEmpty();
    }

    void sortPlainRow(int row, const QStringList& cells, RowKind kind) {
        static const QRegularExpression errorValue(R"(^#([A-Z/0]+[!?]?|#*)$)");
        const qsizetype labelAt =
            std::ranges::find_if(cells, [](const QString& cell) { return !cell.isEmpty(); }) -
            cells.begin();
        const QString& label = cells[labelAt];
        const int numbers = countNumbers(cells);
        const bool isOutOfPlace = !looksNumeric(label) && !isDitto(label) &&
                                  !isMissingMark(label) && holdsNumbers_.value(labelAt);
        const bool isRemark = label.startsWith('#') && labelAt == 0 && !label.contains(errorValue);
        const bool isAlone = distinctCells(cells).size() == 1 && kind == RowKind::Words;
        const bool isText =
            kind == RowKind::Comment || (isRemark && isOutOfPlace) || numbers == 0 || isAlone ||
            (kind == RowKind::Words && isKeyValueRow(cells)) ||
            (kind == RowKind::Words && isOutOfPlace && label.front().isLetter() &&
             (recognise(Heading::parse(label)) || cells.size() - cells.count("") < 3));
        if (const QString summary = numbers > 0 && !isAlone ? summaryLabel(cells) : QString();
            !summary.isEmpty()) {
            table_.notes.append(Text::tr("Line %1 (\"%2\") is a summary, not a point.")
                                    .arg(QString::number(lineOf(row)), summary));
            claim(row, Role::Summary);
        } else if (isText) {
            isInSummary_ = isAlone && !table_.rows.isEmpty() && isSummaryHeading(label);
            if (isInSummary_)
                table_.notes.append(
                    Text::tr("The rows under \"%2\" in line %1 are a summary, not points.")
                        .arg(QString::number(lineOf(row)), label));
            if (isInSummary_)
                claim(row, Role::Summary);
            else
                takeAsText(row);
        } else if (isInSummary_) {
            claim(row, Role::Summary);
        } else {
            table_.rows.append(row);
        }
    }

    static bool isSummaryHeading(const QString& text) {
        const Vocabulary& vocabulary = Vocabulary::instance();
        return vocabulary.isSummary(text) && vocabulary.meaningOf(text).concepts.isEmpty() &&
               std::ranges::none_of(text, [](QChar c) { return c.isDigit(); });
    }

    void takeAsText(int row) {
        discovery_.textRows.append(row);
        claim(row, Role::Note);
    }

    /// Empty where no cell marks the row as a summary.
    QString summaryLabel(const QStringList& cells) {
        for (int i = 0; i < cells.size(); ++i) {
            const QString& cell = cells[i];
            // "min-1" and "2 min" are no minimum.
            if (cell.isEmpty() || cell[0].isDigit() || !Vocabulary::instance().isSummary(cell) ||
                (i > 0 && looksNumeric(cells[i - 1]) && findUnit(cell) != nullptr &&
                 isKeyValueRow(cells)))
                continue;
            const bool isFirst = cells.first(i).count(QString()) == i;
            if (holdsNumbers_[i] && (isFirst || !cell.contains(' ')))
                return cell;
            // In a column of words, "Max torque" may as well name a point.
            const bool couldBeName =
                !isFirst || cell.contains(' ') ||
                QStringList{"max", "min", "pea"}.contains(cell.left(3).toLower());
            if (!couldBeName || agreesWithPoints(cells))
                return cell;
        }
        return {};
    }

    bool agreesWithPoints(const QStringList& cells) {
        if (table_.rows.size() < 2 || table_.rows.size() > searchedRows)
            return false;
        NumberRow row;
        for (const QString& cell : cells)
            row.append(roughNotation(cell).value_or(Notation()).number);
        const QList<NumberRow> points = numberRows();
        for (const int start : {0, runStarts().last()}) {
            const Agreement found = compareWithStatistics(row, points.mid(start), true);
            if (points.size() - start >= 2 && found.agreeing > 3 * found.differing)
                return true;
        }
        return false;
    }

    QList<NumberRow> numberRows() {
        MarkVotes votes;
        for (const int row : thinned(table_.rows, 40)) {
            table_.grid.split(row, cells_);
            for (const int column : std::as_const(table_.columns))
                votes.count(cells_.at(column));
        }
        QList<NumberRow> rows;
        for (const int row : std::as_const(table_.rows)) {
            table_.grid.split(row, cells_);
            rows.emplace_back();
            for (const int column : std::as_const(table_.columns))
                rows.last().append(
                    readNotation(cells_.at(column), votes.winner().value_or(DecimalMark::Point))
                        .value_or(Notation())
                        .number);
        }
        return rows;
    }

    [[nodiscard]] Rows runStarts() const {
        Rows starts;
        for (int i = 0; i < table_.rows.size(); ++i) {
            if (i == 0 || lineOf(table_.rows[i]) > lineOf(table_.rows[i - 1]) + 1)
                starts.append(i);
        }
        return starts;
    }

    void takeOutSummaries() {
        // Unknown columns behind a gap may be a list of their own, which runs on beside the totals.
        const QStringList channels = table_.channels();
        qsizetype width = channels.size();
        for (qsizetype i = width - 1; i > 1 && channels[i].isEmpty(); --i)
            width = table_.columns[i] > table_.columns[i - 1] + 1 ? i : width;
        QList<NumberRow> numbers = numberRows();
        for (NumberRow& row : numbers)
            row.resize(width);
        const Rows found = unlabelledSummaries(numbers, runStarts());
        for (const int row : pick(table_.rows, found)) {
            if (choices_.roleOfLine(lineOf(row)) == Role::Reading)
                continue;
            table_.rows.removeOne(row);
            table_.notes.append(
                Text::tr("Line %1 holds totals or means of the rows above, and is not a point.")
                    .arg(lineOf(row)));
            claim(row, Role::Summary);
        }
    }

    /// Where the table opens with a number by itself, and more come back between full rows, those
    /// head the blocks.
    void takeOutLoneNumbers() {
        const auto isLone = [&](int point) {
            const QStringList cells = pickCells(table_.rows[point]);
            return cells.size() - cells.count(QString()) == 1 && looksNumeric(cells[0]);
        };
        if (table_.rows.size() < 4 || table_.columns.size() < 2 || !isLone(0))
            return;
        Rows lone = allRows(static_cast<int>(table_.rows.size()));
        lone.removeIf([&](int point) { return !isLone(point); });
        const auto headsBlock = [&](int point) {
            return point + 1 < table_.rows.size() && !lone.contains(point + 1) &&
                   choices_.roleOfLine(lineOf(table_.rows[point])) != Role::Reading;
        };
        if (lone.size() < 2 || !std::ranges::all_of(lone, headsBlock))
            return;
        const bool hasOwnColumn = std::ranges::all_of(
            lone, [&](int point) { return pickCells(table_.rows[point + 1])[0].isEmpty(); });
        const Heading name =
            hasOwnColumn ? table_.headings[0] : Heading{Text::tr("Block"), Text::tr("Block")};
        for (const int row : pick(table_.rows, lone)) {
            const Place place{table_.sheet, lineOf(row), table_.columns[0]};
            const QString text = pickCells(row)[0];
            const QString topic = topicOf(name);
            Passage passage{place,
                            text,
                            {{name,
                              text,
                              topic.isEmpty() ? name.name : topic,
                              place,
                              {CellRange::ofCell(place)}}}};
            passage.isHeading = true;
            discovery_.layout.passages.append(passage);
            table_.rows.removeOne(row);
        }
    }

    /// A list that stands right against the table may run on below it.
    void takeOutTrailingRemains() {
        const QStringList channels = table_.channels();
        const auto holdsReading = [&](int row) {
            const QStringList cells = pickCells(row);
            for (int i = 0; i < cells.size(); ++i) {
                if (!cells[i].isEmpty() && !channels[i].isEmpty())
                    return true;
            }
            return choices_.roleOfLine(lineOf(row)) == Role::Reading;
        };
        qsizetype end = table_.rows.size();
        const bool isKnown = table_.promise() >= 20;
        while (end > 0 && isKnown && !holdsReading(table_.rows[end - 1]))
            --end;
        if (end == 0 || end == table_.rows.size())
            return;
        table_.notes.append(Text::tr("From line %1 on, no known column has a reading; those rows "
                                     "were left out.")
                                .arg(lineOf(table_.rows[end])));
        for (const int row : table_.rows.mid(end))
            claim(row, Role::LeftOut, Text::tr("No known column has a reading"));
        table_.rows.resize(end);
    }

    RawTable& table_;
    const LayoutChoices& choices_;
    Discovery& discovery_;
    Account account_;
    QList<QStringList> headerRows_;
    QList<bool> holdsNumbers_;
    CellRow cells_;
    int lastGap_ = -10;
    int repeatedHeader_ = -1;
    bool isInSummary_ = false;
};

} // namespace

int sortRows(RawTable& table, int firstRow, int endRow, const LayoutChoices& choices,
             Discovery& discovery) {
    if (firstRow >= endRow || table.columns.isEmpty())
        return endRow;
    return RowSorter(table, choices, discovery).run(firstRow, endRow);
}

} // namespace dynomap
