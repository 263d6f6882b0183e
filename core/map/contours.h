#pragma once

#include "core/map/surface.h"
#include "core/modes/envelope.h"

namespace dynomap {

/// A curved grid whose outer nodes lie on the edge of the region, so no contour can leave it.
struct Mesh {
    int columns = 0;
    int rows = 0;
    Places nodes; ///< Column by column.

    /// The part that all the envelopes share, above `lowestTorque`. Empty where there is none.
    static Mesh over(const QList<Envelope>& envelopes, double lowestTorque);
    [[nodiscard]] Places outline() const;
};

struct Contour {
    QList<Places> loops;    ///< Filled by the even-odd rule, the region at or above the level.
    QList<Places> isolines; ///< The same, less what runs along the mesh's edge.
};

/// Blank values count as below every level.
Contour traceContour(const Mesh& mesh, const Values& values, double level);

} // namespace dynomap
