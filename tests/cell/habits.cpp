#include "tests/cell/habits.h"

#include <algorithm>
#include <array>

namespace dynomap::cell {
namespace {

/// One of the values after the first, up to `last`, with this chance; else the first.
template <typename Enum>
Enum unusual(Dice& dice, double chance, Enum last) {
    return static_cast<Enum>(dice.chance(chance) ? dice.whole(1, static_cast<int>(last)) : 0);
}

template <typename Enum>
QString nameIn(const QStringList& names, Enum value) {
    return names.at(static_cast<int>(value));
}

void drawNotation(Habits& habits, Dice& dice) {
    const bool isMatrix = habits.arrangement == Arrangement::Matrix;
    habits.unitPlace = unusual(dice, isMatrix ? 0 : 0.5, UnitPlace::Cells);
    habits.headerPattern = dice.oneOf(habits.unitPlace == UnitPlace::Suffix
                                          ? QStringList{"%1 %2", "%1_%2", "%1, %2", "%1 / %2"}
                                          : QStringList{"%1 [%2]", "%1 (%2)", "%1(%2)"});
    if (habits.language->hasDecimalComma && habits.format != Format::Comma && dice.chance(0.8))
        habits.decimalMark = ",";
    if (habits.isText() && dice.chance(0.2)) {
        habits.thousandsMark = dice.oneOf(
            habits.decimalMark == "," ? QStringList{".", " ", "\u00a0"} : QStringList{",", " "});
    }
    habits.hasFullWidthDigits = habits.language->isEastAsian() && dice.chance(0.2);
    habits.hasDetectionLimit = dice.chance(0.3);
    if (habits.unitPlace != UnitPlace::Cells) {
        habits.negatives = unusual(dice, 0.7, Negatives::TrailingMinus);
        habits.hasTolerances = !isMatrix && dice.chance(0.1);
    }
    habits.hasStopwatch = habits.arrangement == Arrangement::TeachingLab && dice.chance(0.4);
}

/// What a table with a point on each row may have besides.
void drawRowHabits(Habits& habits, Dice& dice) {
    using enum Arrangement;
    const bool isOneTable = habits.arranges({Plain, ConditionsAcross, FuelColumn});
    if (habits.arrangement == Plain && habits.isDelimited() && habits.unitPlace != UnitPlace::Row &&
        dice.chance(0.3))
        habits.lead = dice.chance(0.5) ? Lead::RowNames : Lead::RowNamesWithoutHeader;
    else if (habits.arranges({ContinuedSheets, TeachingLab}) || dice.chance(0.3))
        habits.lead = Lead::PointNumbers;
    if (habits.hasRowNames())
        return;

    if (habits.arranges({Plain, FuelBlocks, FuelColumn, DateBlocks, ContinuedSheets}))
        habits.repeats =
            unusual(dice, habits.arrangement == FuelColumn ? 0.8 : 0.3, Repeats::Blank);
    const bool isWrittenOut = habits.repeats == Repeats::Written;
    habits.hasSetPoints = isWrittenOut && habits.arrangement != TeachingLab && dice.chance(0.15);
    // Where a blank means "as above", a row without a label would be a point.
    if (!habits.arranges({FuelColumn, ContinuedSheets}))
        habits.summary =
            unusual(dice, 0.2, isWrittenOut ? Summary::UnlabelledTotal : Summary::Total);
    habits.hasSideList = isOneTable && habits.format != Format::Aligned && dice.chance(0.2);
    if (habits.summary != Summary::None || habits.hasSideList || !isWrittenOut)
        return;
    habits.isCutOff = habits.isDelimited() && dice.chance(0.15);
    habits.hasHiddenRow = habits.isWorkbook() && dice.chance(0.3);
}

} // namespace

Habits Habits::random(Dice& dice) {
    using enum Format;
    using enum Arrangement;
    Habits habits;
    habits.format =
        dice.oneOf(std::array{Comma, Comma, Comma, Semicolon, Semicolon, Semicolon, Tab, Tab,
                              Aligned, Aligned, Xlsx, Xlsx, Xlsx, Xlsx, Ods, Ods, MatVectors});
    const QList<Language>& languages = allLanguages();
    habits.language =
        &languages.at(dice.chance(0.2) ? 0 : dice.whole(0, static_cast<int>(languages.size()) - 1));
    if (habits.isMatlab()) {
        habits.format = dice.chance(0.5) ? MatVectors : MatStruct;
        if (!habits.language->suitsIdentifiers())
            habits.language = &languages.first();
        habits.unitPlace = UnitPlace::Suffix;
        return habits;
    }
    if (habits.isText())
        habits.encoding = dice.chance(0.3) ? Encoding::Legacy : unusual(dice, 0.4, Encoding::Utf16);
    habits.arrangement = unusual(dice, 0.8, habits.isWorkbook() ? SheetPerSpeed : TeachingLab);
    drawNotation(habits, dice);
    if (!habits.arranges({PointsAcross, Matrix, SeriesPerFuel}))
        drawRowHabits(habits, dice);
    habits.hasPreamble = !habits.hasRowNames() &&
                         !habits.arranges({ConditionsAcross, TeachingLab}) && dice.chance(0.35);
    habits.hasDecoySheet = habits.isWorkbook() && dice.chance(0.15);
    return habits;
}

bool Habits::arranges(std::initializer_list<Arrangement> anyOf) const {
    return std::ranges::count(anyOf, arrangement) > 0;
}

bool Habits::comparesFuels() const {
    using enum Arrangement;
    return arranges({FuelBlocks, FuelColumn, SeriesPerFuel});
}

bool Habits::hasSpeedAbove() const {
    using enum Arrangement;
    return arranges(
        {ConditionsAcross, SpeedBlocks, SpeedBlocksWithHeaders, SheetPerSpeed, TeachingLab});
}

QStringList Habits::traits() const {
    QStringList all{
        "format: " + nameIn({"comma", "semicolon", "tab", "aligned", "xlsx", "ods", "mat vectors",
                             "mat struct"},
                            format),
        "language: " + language->name,
        "layout: " +
            nameIn({"plain", "conditions across", "speed blocks", "speed blocks with headers",
                    "fuel blocks", "fuel column", "date blocks", "several tables", "points across",
                    "matrix", "series per fuel", "teaching lab", "continued sheets",
                    "sheet per speed"},
                   arrangement),
        "units: " + nameIn({"in brackets", "in a row", "as a suffix", "in cells"}, unitPlace),
        nameIn({"", "with: point numbers", "with: row names", "with: row names, short header"},
               lead),
        nameIn({"", "with: means", "with: totals", "with: unlabelled means",
                "with: unlabelled totals"},
               summary),
        hasPreamble ? "with: title and key/value lines" : "",
        hasSetPoints ? "with: set-points" : "",
        hasSideList ? "with: side list" : "",
        hasHiddenRow ? "with: hidden row" : "",
        hasDecoySheet ? "with: hidden sheet" : ""};
    all.removeAll(QString());
    return all;
}

} // namespace dynomap::cell
