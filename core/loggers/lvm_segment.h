#pragma once

#include "core/base/values.h"

#include <QHash>
#include <QStringList>

namespace dynomap {

/// The columns of a segment that have the same times.
struct LvmColumnSet {
    Rows columns;
    QStringList names;
    QStringList units;
    int xColumn = -1; ///< Negative where the times follow from `x0` and `deltaX`.
    QString xUnit;
    double secondsPerX = 1; ///< Blank where X is no time.
    double x0 = 0;
    double deltaX = blank;
    double clock = blank; ///< The segment's date and time, in seconds.
    double statedCount = 0;
};

/// `header` has the cells of each line of a segment's header by its first, and `headings` are
/// those of the line "X_Value". See NI's "Specification for the LabVIEW Measurement File".
QList<LvmColumnSet> lvmColumnSets(const QHash<QString, QStringList>& header,
                                  const QStringList& headings, const QString& xColumns);

} // namespace dynomap
