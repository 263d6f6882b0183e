#pragma once

#include "core/map/contours.h"
#include "core/map/engine_map.h"

namespace dynomap {

enum class BestIs { Lowest, Highest };

struct BestRegion {
    QPointF place;
    Estimate estimate{};
    /// Around all places that do not differ from the best at 95 %. Empty where that is not known.
    QList<Places> loops{};
};

/// `values` are the map's at the mesh's nodes, and not all blank.
BestRegion bestRegionOf(const EngineMap& map, const Mesh& mesh, const Values& values, BestIs best);

/// By rising power, the speed and torque that give it best. The line bends only where that gains
/// more than is explained by `error`, the map's 95 % half-width as a share.
Places bestEfficiencyLine(const EngineMap& map, BestIs best, double error);

} // namespace dynomap
