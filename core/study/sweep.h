#pragma once

#include "core/study/study.h"

#include <QPointF>

namespace dynomap {

/// The response to a numeric factor at one operating point. x is the factor in its unit, and y is
/// in the units of `Reduction::values`.
struct SweepFit {
    QString where{}; ///< The operating point and the other factors, for people.
    int session = 0;
    Rows rows{};
    QList<QPointF> points{}, curve{};
    QPointF optimum{blank, blank};     ///< Blank unless the curve clearly turns within the sweep.
    double optimumUncertainty = blank; ///< The 95 % half-width of its x.
    bool isMaximum = false;
    double speed = blank, torque = blank; ///< The means, in rpm and Nm.
    QString verdict{};                    ///< What kind of optimum it is, or why there is none.
};

/// Empty unless the factor is numeric, with three levels or more at an operating point.
QList<SweepFit> fitSweeps(const QList<Subject>& sessions, const StudyRequest& request,
                          const DisplayUnits& units);

/// A row for each sweep. Throws where there is none.
Table optimumTable(const QList<Subject>& sessions, const StudyRequest& request);

} // namespace dynomap
