#pragma once

#include "core/base/numbers.h"

namespace dynomap {

/// A row's numbers, blank where a cell has none.
using NumberRow = QList<PrintedNumber>;

struct Agreement {
    int agreeing = 0;
    int differing = 0;
    int telling = 0; ///< Of those that agree: in columns so spread out that it is no accident.
    int missing = 0; ///< Empty here, though filled in the points.
};

/// How many of the row's numbers are the sum or the mean of their column in `points`; with
/// `anyStatistic`, also its median, extremes, deviation or count.
Agreement compareWithStatistics(const NumberRow& row, const QList<NumberRow>& points,
                                bool anyStatistic);

/// Which rows are totals or means without a label. Such rows end a run, and `runStarts` are the
/// rows that follow a gap or a heading.
Rows unlabelledSummaries(const QList<NumberRow>& rows, const Rows& runStarts);

} // namespace dynomap
