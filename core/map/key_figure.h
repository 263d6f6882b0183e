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
    /// Of a figure that comes from a peak or a best value: where that was measured.
    double speed = blank;
    /// The speeds at which a better value is ruled out. Open where the curve has turned.
    Range searched{};
    bool isPartLoad = false; ///< From a peak, where full load was probably not run.

    /// Either was not run at the speed at which the other has its peak, and might peak there too.
    [[nodiscard]] bool missesSpeedOf(const KeyFigure& other) const;
    [[nodiscard]] bool canBeSetAgainst(const KeyFigure& other) const {
        return !isPartLoad && !other.isPartLoad && !missesSpeedOf(other);
    }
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

/// Sets `speed`, `searched` and `isPartLoad`. Part load is not held against the rating.
void noteReachOfPeaks(QList<KeyFigure>& figures, const Reduction& reduction);

} // namespace dynomap
