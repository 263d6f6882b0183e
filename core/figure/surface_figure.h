#pragma once

#include "core/figure/figure.h"

namespace dynomap {

struct MapSheet;

/// Makes a map's panel that of a 3D surface.
/// Returns how many points are too many to draw.
qsizetype addRelief(Panel& panel, const MapSheet& sheet);
/// Surfaces side by side get one scale, and are seen from one place.
void shareReliefAxes(Figure& figure);
/// From the floor to the top of the upright axis.
Range heightRange(const Relief& relief);
/// Says so where the figure's surfaces or their points reach beyond that.
QStringList cutOffNotes(const Figure& figure);

} // namespace dynomap
