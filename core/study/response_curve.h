#pragma once

#include "core/base/values.h"

#include <QPointF>

namespace dynomap {

/// A parabola through a sweep, or a cubic where the points show that the sides differ.
struct ResponseCurve {
    enum Turn {
        Clear,
        AtEdge,        ///< The curve rises or falls up to an end of the sweep.
        WithinScatter, ///< It turns, but not by more than chance would give.
        TooFewPoints,
    };
    Turn turn = TooFewPoints;
    QList<QPointF> curve{};
    QPointF optimum{blank, blank};
    double uncertainty = blank; ///< The 95 % half-width of the optimum's x.
    bool isMaximum = false;
};

/// The points must have three different x at least.
ResponseCurve fitResponse(const QList<QPointF>& points);

} // namespace dynomap
