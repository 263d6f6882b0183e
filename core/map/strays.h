#pragma once

#include "core/map/smooth_surface.h"

#include <QSet>

namespace dynomap {

/// One reading, as the surface sees it.
struct SurfaceReading {
    int row = -1;
    QPointF place{};
    double value = blank;
    double leastMiss = 0;   ///< A smaller one does the map no harm.
    bool isKept = false;    ///< By the user.
    bool isDoubted = false; ///< Its point's own results disagree, so less evidence will do.
};

/// The rows that the others contradict. `modes` are the readings behind each place of `whole`.
QSet<int> findStrays(const QList<QList<SurfaceReading>>& modes, const SmoothSurface& whole,
                     const SurfaceNature& nature);

} // namespace dynomap
