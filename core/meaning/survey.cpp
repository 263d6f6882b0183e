#include "core/meaning/survey.h"

#include "core/base/text.h"
#include "core/formats/cells.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

std::deque<CellRow> sampleRows(const RawTable& table, const Rows& rows) {
    std::deque<CellRow> cells(rows.size());
    for (int i = 0; i < rows.size(); ++i)
        table.grid.split(rows[i], cells[i]);
    return cells;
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

void sampleColumn(const std::deque<CellRow>& rows, int cellIndex, ColumnChoice& column) {
    const Unit* stated = findUnit(column.statedUnit);
    int numbers = 0;
    int words = 0;
    int withDecimals = 0;
    for (const CellRow& row : rows) {
        const std::string_view cell = row.at(cellIndex);
        const auto plain = readNumber(cell, column.mark, column.statedUnit);
        auto notation = plain ? Notation{*plain} : readNotation(cell, column.mark);
        if (!notation)
            notation = readNotation(cell, otherMark(column.mark));
        column.sample.append(blank);
        if (!notation) {
            const QString text = cellText(cell);
            words += cell.starts_with('#') || isMissingMark(text) || isDitto(text) ? 0 : 1;
            continue;
        }
        ++(notation->kind == Notation::Clock ? words : numbers);
        column.isStopwatch = column.isStopwatch || notation->kind == Notation::Clock;
        column.hasSpread = column.hasSpread || !isBlank(notation->spread.value);
        double value = notation->kind == Notation::Bound ? blank : notation->number.value;
        if (notation->unit != nullptr && stated != nullptr &&
            areConvertible(*notation->unit, *stated))
            value = convert(value, notation->unit->name, stated->name);
        column.sample.last() = value;
        if (notation->number.decimals > 0) {
            ++withDecimals;
            column.usual.include(std::abs(value));
        }
    }
    column.isText = words > numbers;
    if (2 * withDecimals <= numbers)
        column.usual = {};
}

} // namespace

void adoptCellUnits(RawTable& table) {
    static const QRegularExpression clockFormat(R"(\s*[(\[]?\b(?:h+:)?m+(?:in)?:s+[\w.]*[)\]]?$)",
                                                QRegularExpression::CaseInsensitiveOption);
    const std::deque<CellRow> rows = sampleRows(table, thinned(table.rows, 100));
    for (int i = 0; i < table.headings.size(); ++i) {
        Heading& heading = table.headings[i];
        QMap<QString, int> counts;
        int clocks = 0;
        int others = 0;
        for (const CellRow& row : rows) {
            const std::string_view cell = row.at(table.columns[i]);
            const QString text = isNumber(cell) ? QString() : cellText(cell);
            const Notation notation = roughNotation(text).value_or(Notation());
            if (notation.kind == Notation::Clock)
                ++clocks;
            else if (notation.unit != nullptr)
                ++counts[notation.unit->name];
            else if (!looksNumeric(text) && !isMissingMark(text) && !isDitto(text))
                ++others;
        }
        if (clocks > 0) {
            heading.name.remove(clockFormat);
            heading.unit.remove(clockFormat);
        }
        // Often only the first cell has the unit.
        if (const auto most = std::ranges::max_element(counts);
            heading.unit.isEmpty() && most != counts.end() && *most > others)
            heading.unit = most.key();
    }
}

Survey surveyColumns(const RawTable& table, std::optional<DecimalMark> chosenMark) {
    const Rows sampled = thinned(table.rows, 600);
    const std::deque<CellRow> rows = sampleRows(table, sampled);
    QList<MarkVotes> votes(table.headings.size());
    MarkVotes all;
    int ambiguousLine = 0;
    for (int i = 0; i < votes.size(); ++i) {
        for (int r = 0; r < sampled.size(); ++r) {
            votes[i].count(rows[r].at(table.columns[i]));
            if (all.ambiguous.isEmpty() && !votes[i].ambiguous.isEmpty()) {
                all.ambiguous = votes[i].ambiguous;
                ambiguousLine = table.grid.rows[sampled[r]].line;
            }
        }
        all.point += votes[i].point;
        all.comma += votes[i].comma;
    }
    Survey survey;
    survey.mark = chosenMark.value_or(all.winner().value_or(DecimalMark::Point));
    if (!chosenMark && !all.winner() && !all.ambiguous.isEmpty() &&
        (all.ambiguous.contains(',') || table.delimiter == ';'))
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
        column.isAmbiguous =
            !chosenMark && votes[i].point + votes[i].comma == 0 && !votes[i].ambiguous.isEmpty() &&
            (!all.winner() ||
             votes[i].ambiguous.contains(survey.mark == DecimalMark::Point ? ',' : '.'));
        // Files pasted together from two instruments can use both marks, one per column.
        const bool isOwnMark = !chosenMark && std::min(votes[i].point, votes[i].comma) == 0 &&
                               votes[i].point + votes[i].comma >= 2;
        column.mark = isOwnMark ? votes[i].winner().value_or(survey.mark) : survey.mark;
        sampleColumn(rows, table.columns[i], column);
        survey.columns.append(column);
    }
    markAllZero(table, survey.columns);
    return survey;
}

} // namespace dynomap
