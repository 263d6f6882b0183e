#pragma once

#include "core/map/engine_map.h"
#include "core/reduce/subject.h"
#include "core/table/table.h"

namespace dynomap {

/// A value and the mode where it was measured, in base units. Repeats are averaged.
struct Extremum {
    double value = blank;
    double speed = blank;
    double torque = blank;
};

/// The highest value of `ref` at full load; in a log of pulls, that of their smoothed mean.
Extremum peakOf(const Reduction& reduction, const QString& ref);
/// The lowest value of `ref` among the modes that give power.
Extremum lowestOf(const Reduction& reduction, const QString& ref, const Rows& without = {});

/// Columns `quantity`, `unit`, then one for each subject.
Table keyFigures(const QList<Subject>& subjects, const DisplayUnits& units);

/// `comparisonCaveats`, and where peaks come only from an envelope.
QStringList keyFigureCaveats(const QList<Subject>& subjects);
/// What makes the subjects not quite comparable: correction, fuel or sample location.
QStringList comparisonCaveats(const QList<Subject>& subjects, const QString& location = {},
                              bool aboutGases = true);

} // namespace dynomap
