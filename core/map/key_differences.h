#pragma once

#include "core/map/comparison.h"

namespace dynomap {

/// For programs: `keyFigures`, and after its columns three for each subject but the baseline: the
/// difference in the row's unit, in percent, and whether it is `within` or `beyond` what is known.
Table keyDifferences(const QList<Subject>& subjects, const DisplayUnits& units, int baseline);

/// For people: without empty rows, and with each difference beside its value. Many subjects get a
/// row each, and not a column.
Table readableKeyFigures(const QList<Subject>& subjects, const DisplayUnits& units,
                         int baseline = 0);

} // namespace dynomap
