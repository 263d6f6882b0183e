#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

/// Appends a row of speed and torque for each place. Where the session cannot give `ref`, it gets
/// an empty column of fuel rate to key into.
void appendAwaitedRows(Session& session, const QList<QPointF>& places, const QString& ref,
                       const DisplayUnits& units);
/// Those of these rows whose other readings are still empty. No analysis takes them for measured.
Rows awaitedRows(const Session& session);

} // namespace dynomap
