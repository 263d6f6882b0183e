#pragma once

#include "core/map/comparison.h"

namespace dynomap {

/// One row of the key figures for one subject, in base units.
struct KeyFigure {
    QString id;
    QString label;
    QString channel; ///< Gives the unit and the digits; empty for a count.
    double value;
    double halfWidth = blank; ///< At 95 %. Where known, it limits the digits.
    Range plateau{}; ///< Of the speed of a peak: where the curve is as good as level with it.

    /// A result, and not a statement on how well results are known.
    [[nodiscard]] bool isComparable() const;
    /// Neither a speed nor itself a share.
    [[nodiscard]] bool differsInPercent() const;
};

/// `keyFigures`, with the figures behind each subject's column.
struct KeyFigureSheet {
    Table table;
    QList<QList<KeyFigure>> figures; ///< By subject, then by row.
    QStringList doubts{};            ///< The notes on figures that rest on a doubtful point.
};

KeyFigureSheet keyFigureSheet(const QList<Subject>& subjects, const DisplayUnits& units);

/// The 95 % half-width of the extremum of `ref`: from the scatter of repeats or pulls, or from the
/// stated accuracies, whichever gives more. Blank where there is neither.
double halfWidthOf(const Reduction& reduction, const QString& ref, const Extremum& extremum);

} // namespace dynomap
