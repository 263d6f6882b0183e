#pragma once

#include "core/layout/passages.h"
#include "core/meaning/obstacle.h"
#include "core/model/session.h"

namespace dynomap {

/// A reading that holds for every point, such as a fixed speed.
struct Condition {
    QString channel; ///< Or a name of its own.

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

/// Claims the cells that it uses in `account`. With `hasLoad`, a torque or power that stands
/// there is a rating and no condition.
Preamble readPreamble(const QList<Passage>& passages, DecimalMark mark, bool hasLoad,
                      Account& account);

} // namespace dynomap
