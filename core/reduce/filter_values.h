#pragma once

#include "core/reduce/reduction.h"

#include <QBitArray>

namespace dynomap {

enum class FilterSign { Equal, Less, AtMost, More, AtLeast };

/// A bit per row, set where `ref` in `unit` compares so with `number`; never where it is blank.
/// Equal means equal to the typed digits, and a speed line counts as one speed.
QBitArray rowsComparing(const Reduction& reduction, const QString& ref, const QString& unit,
                        FilterSign sign, const PrintedNumber& number);

/// A bit per text, set where it is of the same level as `wanted`.
QBitArray rowsWithText(const QStringList& texts, const QString& wanted);

/// The session's speed lines, or none where it is a log or its speeds form no groups.
QList<SpeedLine> selectableSpeedLines(const Reduction& reduction);

} // namespace dynomap
