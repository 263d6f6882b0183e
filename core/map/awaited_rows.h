#pragma once

#include "core/map/surface.h"
#include "core/reduce/presentation.h"

namespace dynomap {

/// Appends a row of speed and torque for each place. Where the session cannot give `ref`, it gets
/// an empty column of fuel rate to key into.
void appendAwaitedRows(Session& session, const Places& places, const QString& ref,
                       const DisplayUnits& units);
/// The keyed-in rows that hold a speed and a torque, while all their other readings are still
/// empty.
Rows awaitedRows(const Session& session);

} // namespace dynomap
