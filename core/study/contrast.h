#pragma once

#include "core/study/joint_fit.h"

namespace dynomap {

/// The readings of the baseline and of a level, one to a mode, with all other factors equal.
struct ContrastBlock {
    StudyModes baseline{}, level{};
};

struct ContrastOptions {
    bool ignoresLoad = false;
    double leastWildMiss = 0.05; ///< A smaller miss is never called wild.
};

struct ContrastPair {
    int block = 0;
    StudyMode mode{};         ///< Of the level.
    double baselineValue = 0; ///< At that place.
    bool isFitted = false;
};

/// The mean offset of a level from the baseline, at equal speed and load.
struct Contrast {
    Offset offset{};
    QList<ContrastPair> pairs{};
    StudyModes wild{}; ///< Left out, as the other modes contradict them.
    int outside = 0;   ///< Readings that lie beyond the baseline's.
};

/// Averages the readings that were taken at the same place, into at most `most` modes.
StudyModes modesOfReadings(const StudyModes& readings, const ContrastOptions& options,
                           int most = 1000);

Contrast contrastOf(const QList<ContrastBlock>& blocks, const ContrastOptions& options);

} // namespace dynomap
