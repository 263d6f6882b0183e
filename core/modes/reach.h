#pragma once

#include "core/modes/full_load.h"

namespace dynomap {

/// Whether a speed line was run to the edge of the map.
enum class LineReach { Unknown, Edge, Short };

/// One for each speed line.
struct LineReaches {
    QList<LineReach> tops;
    QList<LineReach> bottoms;
    /// The lines were not run load by load, so where one ends says little about the engine.
    bool isSparse = false;
};

/// What marks, throttle and vacuum say of the top of each line.
QList<LineReach> witnessedTops(const SpeedLines& grouped, const FullLoadEvidence& evidence);
/// Judges by the pattern of the loads wherever `witnessed` does not tell. See docs/shapes.md.
LineReaches reachesOf(const SpeedLines& grouped, const QList<LineReach>& witnessed = {});
/// The hull of the points, drawn in to the lines that reach the edge.
Envelope envelopeOf(const SpeedLines& grouped, const LineReaches& reaches);

} // namespace dynomap
