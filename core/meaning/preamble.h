#pragma once

#include "core/formats/grid.h"
#include "core/meaning/obstacle.h"
#include "core/model/session.h"

namespace dynomap {

/// A condition that holds for the points below its line, such as a fixed speed.
struct Condition {
    QString channel;
    QString unit;
    QString header;
    PrintedNumber number;
    int line = 0;
};

/// What the text around a table says.
struct Preamble {
    SettingMap settings;
    QList<Formula> formulas;
    QStringList derivedColumns; ///< Of an export: results, which are computed afresh.
    QList<Condition> conditions;
    QStringList otherText;
    QStringList warnings;
    QList<Obstacle> badSettings; ///< "# key = value" lines with a known key and a bad value.
};

Preamble readPreamble(const Grid& sheet, const Rows& rows, DecimalMark mark);

} // namespace dynomap
