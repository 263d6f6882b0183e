#pragma once

#include "core/layout/layout.h"
#include "core/meaning/obstacle.h"
#include "core/meaning/options.h"

namespace dynomap {

struct Survey {
    QList<ColumnChoice> columns; ///< With header, kind, decimal mark and sample.
    DecimalMark mark = DecimalMark::Point;
    QList<Obstacle> questions;
};

/// Looks at a sample of the rows. The decimal mark comes from the file, never from the locale.
Survey surveyColumns(const RawTable& table, std::optional<DecimalMark> chosenMark);

/// Reads all the points. A bad cell is left blank, keeps its text and adds a warning.
/// Throws Obstructed where many rows are longer than the header.
Session readPoints(const RawTable& table, const QList<ColumnChoice>& columns,
                   QStringList& warnings);

} // namespace dynomap
