#pragma once

#include "core/map/engine_map.h"

namespace dynomap {

struct Accuracy {
    int modes = 0;
    double smooth = blank; ///< RMS error, as EngineMap::errorOf gives it.
    double linear = blank;
};

/// Leaves out each scored mode with its repeats and makes both maps afresh, tuning included. This
/// is stricter and far slower than the error that a map shows.
Accuracy measureAccuracy(const Reduction& reduction, const QString& ref, const QString& location);

} // namespace dynomap
