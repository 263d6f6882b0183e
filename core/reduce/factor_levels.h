#pragma once

#include "core/reduce/factors.h"

namespace dynomap {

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

} // namespace dynomap
