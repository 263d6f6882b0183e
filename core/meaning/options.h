#pragma once

#include "core/log/steady.h"
#include "core/model/session.h"

namespace dynomap {

/// Stands in place of a channel id for a column that is to keep its own name.
inline constexpr auto keepColumn = "keep";

struct ImportOptions {
    SettingMap settings; ///< Override the file's own.
    std::optional<UnitSystem> assume;
    SettingMap columns;   ///< "ID" or "ID:UNIT" by header, or by "#3" for the third column.
    SettingMap constants; ///< "VALUE UNIT" by channel: readings that the file leaves out.
    QString sheet;
    int headerLine = 0;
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
    bool isText = false;
    bool isScaled = false;  ///< The name holds a factor, as in "Torque x10".
    bool isAllZero = false; ///< In every row. Known only for load, fuel and correction columns.
    DecimalMark mark = DecimalMark::Point;
    Values sample; ///< Of the same rows in every column.
};

} // namespace dynomap
