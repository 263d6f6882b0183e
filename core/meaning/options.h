#pragma once

#include "core/layout/layout.h"
#include "core/log/steady.h"
#include "core/model/session.h"

namespace dynomap {

/// Stands in place of a channel id for a column that is to keep its own name.
inline constexpr auto keepColumn = "keep";

/// Which other sheets are read as part of the same test.
enum class Joining {
    None,
    SameFuel, ///< As `Related`, but for sheets that differ in their fuel.
    Related,  ///< Those that continue it, add to its points, or are named for a condition.
    All,
};

struct ImportOptions {
    SettingMap settings; ///< Override the file's own.
    std::optional<UnitSystem> assume;
    SettingMap columns;   ///< "ID" or "ID:UNIT" by header, or by "#3" for the third column.
    SettingMap constants; ///< "VALUE UNIT" by channel: readings that the file leaves out.
    /// "ID" or "ID:UNIT" by the lower-case name of a column, as the user once assigned it.
    SettingMap knownNames;
    QStringList channels; ///< Of a logger's file, the names to load. Empty for the recognised ones.
    QString sheet;
    std::optional<Joining> joining; ///< By default None for a named sheet, and otherwise Related.
    LayoutChoices layout;           ///< For the named sheet, or else the most promising.
    std::optional<DecimalMark> decimalMark;
    std::optional<SteadyOptions> steady;
};

/// What a column of the file was taken for, and why.
struct ColumnChoice {
    QString header;
    QString name;
    QString statedUnit;
    QString channel; ///< Empty where the column keeps its own name.
    QString unit;
    QString why;
    bool isInDoubt = false;
    bool isClock = false;   ///< It holds the times of the columns after it.
    bool isChosen = false;  ///< By the user.
    bool isAssumed = false; ///< Its unit.
    bool isText = false;
    bool isScaled = false;    ///< The name holds a factor, as in "Torque x10".
    bool isAllZero = false;   ///< In every row. Known only for load, fuel and correction columns.
    bool isStopwatch = false; ///< It holds times such as "1:22.5".
    bool hasSpread = false;   ///< It holds cells such as "1.8 ± 0.01".
    bool isFullLoad = false;  ///< Its name says so, as "M max" does.
    /// Its numbers can be read with either decimal mark, and the rest of the file may use another.
    bool isAmbiguous = false;
    DecimalMark mark = DecimalMark::Point;
    Range usual;   ///< Of its numbers that have decimals, where those are most.
    Values sample; ///< Of the same rows in every column.
};

} // namespace dynomap
