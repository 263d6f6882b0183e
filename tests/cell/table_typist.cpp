#include "tests/cell/table_typist.h"

#include <algorithm>
#include <cmath>

namespace dynomap::cell {

TableTypist::TableTypist(Draft& draft, Dice& dice)
    : columns(draft.fields), draft_(draft), habits_(draft.habits), notation_(draft) {
    if (habits_.hasSpeedAbove())
        columns.removeFirst();
    dittoMark_ =
        habits_.language->isEastAsian() ? "〃" : dice.oneOf(QStringList{"\"", "\"", "-\"-"});
    unitRowPattern_ = dice.oneOf(QStringList{"%1", "[%1]", "(%1)"});
}

void TableTypist::header(Sheet& sheet) {
    Line names =
        leadOf({habits_.hasRowNames() ? "" : draft_.words["point"]}, {draft_.words["fuel"]});
    if (habits_.lead == Lead::RowNamesWithoutHeader)
        names.removeFirst();
    Line units = leadOf({}, {});
    for (const Field& field : std::as_const(columns)) {
        names.append({notation_.headerOf(field)});
        units.append({unitRowPattern_.arg(notation_.unitOf(field))});
    }
    sheet.lines.append(names);
    if (habits_.unitPlace == UnitPlace::Row)
        sheet.lines.append(units);
}

void TableTypist::rows(Sheet& sheet, const Block& block) {
    for (qsizetype row = 0; row < block.size(); ++row) {
        const DraftPoint& point = block[row];
        const bool mayRepeat = row > 0 && habits_.repeats != Repeats::Written;
        const bool repeatsFuel = mayRepeat && habits_.arrangement == Arrangement::FuelColumn;
        const bool repeatsSpeed =
            mayRepeat && point.printed["speed"] == block[row - 1].printed["speed"];
        ++pointsTyped_;
        Line line = leadOf(habits_.hasRowNames() ? Entry{QString::number(pointsTyped_)}
                                                 : notation_.number(pointsTyped_, 0),
                           repeatsFuel ? repeated() : Entry{point.fuel});
        for (const Field& field : std::as_const(columns)) {
            line.append(repeatsSpeed && field.channel == "speed" ? repeated()
                                                                 : notation_.reading(field, point));
        }
        if (point.isHidden)
            sheet.hiddenLines.insert(sheet.lines.size());
        sheet.lines.append(line);
    }
    if (habits_.summary != Summary::None)
        sheet.lines.append(summaryOf(block));
}

void TableTypist::cutOff(Sheet& sheet, DraftPoint& point, Dice& dice) {
    // A cut in the last column would leave a line that looks whole.
    const int last = static_cast<int>(columns.size()) - 2;
    const int column = dice.whole(std::min(1, last), last);
    Line& line = sheet.lines.last();
    line.resize(line.size() - columns.size() + column + 1);
    QString& text = line.last().text;
    text.truncate(dice.whole(1, std::clamp(static_cast<int>(text.size()) - 1, 1, 3)));
    for (const Field& field : columns.mid(column)) {
        if (!field.isSetPoint)
            point.printed[field.channel] = std::nan("");
    }
    point.isCutOff = true;
    draft_.note("with: cut-off last line");
}

Line TableTypist::leadOf(const Entry& number, const Entry& fuel) const {
    Line line;
    if (habits_.lead != Lead::None)
        line.append(number);
    if (habits_.arrangement == Arrangement::FuelColumn)
        line.append(fuel);
    return line;
}

Entry TableTypist::repeated() {
    const bool isDitto = habits_.repeats == Repeats::Ditto;
    draft_.note(isDitto ? "with: ditto marks" : "with: labels once per block");
    return {isDitto ? dittoMark_ : QString()};
}

Line TableTypist::summaryOf(const Block& block) {
    const Summary kind = habits_.summary;
    const bool isMean = kind == Summary::Mean || kind == Summary::UnlabelledMean;
    Line line = leadOf({}, {});
    for (const Field& field : std::as_const(columns)) {
        double sum = 0;
        for (const DraftPoint& point : block)
            sum += point.printed[field.channel];
        const double result = isMean ? sum / static_cast<double>(block.size()) : sum;
        const bool isLeftBlank = std::isnan(sum) || field.isSetPoint || field.channel == "speed";
        line.append(isLeftBlank ? Entry{}
                                : notation_.value(field, roundedTo(result, field.decimals)));
    }
    const bool isLabelled = kind == Summary::Mean || kind == Summary::Total;
    line.first() = {isLabelled ? draft_.words[isMean ? "mean" : "total"] : QString()};
    return line;
}

} // namespace dynomap::cell
