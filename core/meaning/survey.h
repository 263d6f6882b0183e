#pragma once

#include "core/meaning/obstacle.h"
#include "core/meaning/options.h"

namespace dynomap {

struct Survey {
    QList<ColumnChoice> columns; ///< With header, kind, decimal mark and sample.
    DecimalMark mark = DecimalMark::Point;
    QList<Obstacle> questions;
};

/// Gives a heading without a unit the one that stands in its cells.
void adoptCellUnits(RawTable& table);

/// Looks at a sample of the rows. The decimal mark comes from the file, never from the locale.
Survey surveyColumns(const RawTable& table, std::optional<DecimalMark> chosenMark);

} // namespace dynomap
