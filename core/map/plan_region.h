#pragma once

#include "core/map/surface.h"
#include "core/reduce/reduction.h"

namespace dynomap {

/// Without the candidates that are known to lie above full load.
Places reachableAmong(const Reduction& reduction, Places candidates, QStringList& notes);

/// The part of the speed-torque plane that a plan is to map. Throws where nothing says what that
/// is.
Envelope regionToPlan(const Reduction& reduction, const Places& candidates, QStringList& notes);

/// Round speeds and torques all over the region, its edges included.
Places roundPlacesIn(const Envelope& region);

/// Of the convex hull.
double areaSpannedBy(const Places& places);
Places hullCorners(Places places);

} // namespace dynomap
