#pragma once

#include "core/map/engine_map.h"
#include "core/table/table.h"

namespace dynomap {

inline constexpr int mostPlannedPoints = 500;

struct PlanRequest {
    int count = 10;
    QString channel = "bsfc";
    MapOptions options{};
    Places candidates{}; ///< In rpm and Nm; empty for round values all over the region.
};

/// The points to measure next.
struct TestPlan {
    Places places;     ///< In rpm and Nm, the most useful first.
    Envelope envelope; ///< The region that they are to map.
    /// The map's expected RMS error, as `EngineMap::errorOf` has it; blank where there is no map.
    double errorNow = blank;
    Values errorAfter; ///< The same after one of the points, after two, and so on.
    bool hasRelativeError = true;
    QStringList notes;
};

/// Needs a map, a full-load curve, a rating or candidates. A row with a speed and a torque but no
/// value of the channel counts as planned already.
TestPlan planPoints(const Reduction& reduction, const PlanRequest& request);

/// One sentence; empty where no error can be expected yet.
QString expectedErrorText(const TestPlan& plan, const Reduction& reduction, const QString& channel,
                          const DisplayUnits& units);

/// In bands of speed from the highest down, with the load falling in one band and rising in the
/// next, so that the engine's temperatures move little from point to point.
Places inRunningOrder(const Places& places);

/// Columns speed and torque, the most useful point first.
Table planTable(const TestPlan& plan, const DisplayUnits& units);
/// In running order, with empty columns for the readings.
Table runSheet(const TestPlan& plan, const Reduction& reduction, const DisplayUnits& units);

} // namespace dynomap
