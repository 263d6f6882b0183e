#pragma once

#include "core/export/table_writers.h"
#include "core/map/breakpoints.h"
#include "core/map/engine_map.h"

namespace dynomap {

struct MapRequest {
    ColumnRequest channel;
    MapOptions options;
    DisplayUnits units;
    Values speeds;  ///< Breakpoints in rpm; empty for round ones over the envelope.
    Values torques; ///< In Nm.
    Places places;  ///< In place of the breakpoints.
    bool asMatrix = false;
    bool withUncertainty = false; ///< Of a list, and of a MATLAB file.
};

/// Columns speed, torque and value; or a matrix with a column for each speed. Its notes name
/// what the fit set aside.
Table mapTable(const Reduction& reduction, const MapRequest& request);

/// By extension: any table format, `.mat`, or VECTO's `.vmap` and `.vfld`. Returns remarks on
/// what was written.
QStringList exportMap(const QString& path, const Reduction& reduction, const MapRequest& request,
                      CsvStyle style = CsvStyle::CommaPoint);

} // namespace dynomap
