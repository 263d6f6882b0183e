#pragma once

#include "core/reduce/reduction.h"

namespace dynomap {

/// Why a session's peaks are taken for full load, or why they should not be.
enum class FullLoadBasis {
    None,           ///< It has no full-load point.
    Witnessed,      ///< By marks, throttle or vacuum, or the user says so.
    HighestLoads,   ///< Nothing speaks for it or against it.
    FarUnderRating, ///< Not witnessed, and too low.
    SetLoads        ///< Not witnessed, and the same at every speed, as an operator would set it.
};

FullLoadBasis fullLoadBasisOf(const Reduction& reduction);
bool isProbablyPartLoad(const Reduction& reduction);
/// Says why, to follow a session's name; empty unless `isProbablyPartLoad`.
QString partLoadRemark(const Reduction& reduction);
/// Of the full-load points.
Range fullLoadSpeeds(const Reduction& reduction);

} // namespace dynomap
