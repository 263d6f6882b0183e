#pragma once

#include "core/reduce/factors.h"

namespace dynomap {

/// The same for all spellings of one level, such as "B20" and "b 20".
QString foldedLevel(const QString& text);

/// The channels that only name a point, whatever the file called them.
bool namesPoints(const QString& key);

/// More than a test plan has.
inline constexpr int mostFactorLevels = 60;

/// The levels of a column or channel at `rows`. Readings that jitter about a set value are one
/// level. Blank cells belong to none.
Factor factorAt(const Reduction& reduction, const QString& key, const Rows& rows);

/// The least step between set values of a known channel, in its metric unit. Blank for a channel
/// that nobody sets.
double leastStepOf(const QString& channel);

/// The names in a value of the setting; none for "none".
QStringList namedFactors(const QString& setting);

/// The key of the column that `name` means. Throws, naming what there is.
QString factorKeyNamed(const Reduction& reduction, const QString& name);

/// The key of a column that a user makes a factor. Throws where it has one level, or too many.
QString checkedFactorKey(const Reduction& reduction, const QString& name);

} // namespace dynomap
