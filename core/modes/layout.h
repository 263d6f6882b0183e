#pragma once

#include "core/modes/pull_set.h"
#include "core/modes/shape.h"

namespace dynomap {

/// What kind of test a session is, and where its usable points lie in the speed-torque plane.
struct Layout {
    Shape shape = Shape::Points;
    Shape recognised = Shape::Points; ///< What `shape` would be without the user's choice.
    SpeedLines grouped;               ///< Of the points at which the engine turns.
    Envelope envelope;
    QList<Mode> fullLoad;
    PullSet pulls;               ///< Empty unless the full-load curve comes from a log of pulls.
    bool isOnlyEnvelope = false; ///< Nothing but their height puts those points at full load.
    QString sweptSetting;        ///< The channel that was moved at one operating point, if any.
    /// The highest loads that were run, whether or not the shape makes them full load.
    QList<Mode> tops;

    /// Between full-load points, or along one line, nothing says how the engine runs.
    [[nodiscard]] bool spansMap() const { return shape == Shape::Map || shape == Shape::Log; }
};

/// Such as ignition timing.
struct OperatorSetting {
    QString ref;
    Values values;
    double leastSweep = 0; ///< Less is drift.
};

struct LayoutRequest {
    FullLoadEvidence evidence;
    Rows usable;
    Rows setAside;
    QString statedShape; ///< The setting; empty to recognise it.
    bool isTimed = false;
    double widestOpening = blank; ///< Of the throttle or the load, where recorded as a share.
    QList<OperatorSetting> operatorSettings{};
    PullRequest pulls{};
};

/// The one place that decides a session's shape.
Layout layOut(const LayoutRequest& request);
/// As `groupSpeedLines`, but the drooping speeds of a load sweep are one line.
SpeedLines groupForShape(Shape shape, const Values& speed, const Values& torque, const Rows& rows);

} // namespace dynomap
