#pragma once

#include "tests/cell/words.h"

#include <QStringList>

namespace dynomap::cell {

enum class Format { Comma, Semicolon, Tab, Aligned, Xlsx, Ods, MatVectors, MatStruct };
enum class Encoding { Utf8, Utf8WithBom, Utf16, Legacy };

enum class Arrangement {
    Plain,
    ConditionsAcross,
    SpeedBlocks,
    SpeedBlocksWithHeaders,
    FuelBlocks,
    FuelColumn,
    DateBlocks,
    SeveralTables,
    PointsAcross,
    Matrix,
    SeriesPerFuel,
    TeachingLab,
    // These need a workbook.
    ContinuedSheets,
    SheetPerSpeed,
};

enum class UnitPlace { Brackets, Row, Suffix, Cells };
enum class Negatives { Minus, Parentheses, TrailingMinus };
/// What stands for a speed or fuel that is the same as in the row above.
enum class Repeats { Written, Ditto, Blank };
/// The column before the readings.
enum class Lead { None, PointNumbers, RowNames, RowNamesWithoutHeader };
enum class Summary { None, Mean, Total, UnlabelledMean, UnlabelledTotal };

/// How a lab writes its files. Only what combines into a file with one reading is drawn together.
struct Habits {
    Format format = Format::Comma;
    Encoding encoding = Encoding::Utf8;
    Arrangement arrangement = Arrangement::Plain;
    const Language* language = nullptr;

    UnitPlace unitPlace = UnitPlace::Brackets;
    QString headerPattern = "%1 [%2]"; ///< Of a name and its unit.
    QString decimalMark = ".";
    QString thousandsMark{};
    Negatives negatives = Negatives::Minus;
    bool hasFullWidthDigits = false;
    bool hasTolerances = false;
    bool hasDetectionLimit = false;
    bool hasStopwatch = false;

    Repeats repeats = Repeats::Written;
    Lead lead = Lead::None;
    Summary summary = Summary::None;
    bool hasPreamble = false;
    bool hasSetPoints = false;
    bool hasSideList = false;
    bool isCutOff = false;
    bool hasHiddenRow = false;
    bool hasDecoySheet = false;

    static Habits random(Dice& dice);

    [[nodiscard]] bool isText() const { return format <= Format::Aligned; }
    [[nodiscard]] bool isDelimited() const { return format < Format::Aligned; }
    [[nodiscard]] bool isWorkbook() const {
        return format == Format::Xlsx || format == Format::Ods;
    }
    [[nodiscard]] bool isMatlab() const { return format >= Format::MatVectors; }
    [[nodiscard]] bool hasRowNames() const { return lead >= Lead::RowNames; }
    [[nodiscard]] bool arranges(std::initializer_list<Arrangement> anyOf) const;
    [[nodiscard]] bool comparesFuels() const;
    /// The speed stands once, over its points, and has no column.
    [[nodiscard]] bool hasSpeedAbove() const;
    /// Those that show in any file. Others depend on the readings, and are noted as they are used.
    [[nodiscard]] QStringList traits() const;
};

} // namespace dynomap::cell
