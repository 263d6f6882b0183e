#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

// The top of a map, where the user sets it: see docs/shapes.md.

FullLoadEvidence fullLoadEvidenceOf(const Reduction& reduction);
/// Of `grouped`, which are some or all of the session's points, without the user's boundary.
Envelope measuredEnvelope(const Reduction& reduction, const SpeedLines& grouped);
/// With the setting `map.boundary` as its top, at the speeds that both cover.
Envelope withBoundary(Envelope measured, const Settings& settings);

/// The session's full-load curve as a value of `map.boundary`. Throws where it has none.
QString boundaryFromFullLoad(const Reduction& reduction, const Unit& torqueUnit);
/// Where the boundary makes the map extrapolate, or hides points. Empty without a boundary.
QString boundaryRemark(const Reduction& reduction, const DisplayUnits& units);

} // namespace dynomap
