#pragma once

#include "core/modes/envelope.h"

namespace dynomap {

/// One value per point; any may be all blank.
struct FullLoadEvidence {
    Values mark; ///< The user's own: 1 is full load, 0 is not.
    Values throttle;
    Values vacuum; ///< In Pa, of either sign.
    Values speed;
    Values torque;
};

/// The full-load modes by rising speed. The top of a speed line is not always one: see
/// docs/methods.md.
QList<Mode> findFullLoad(const SpeedLines& grouped, const FullLoadEvidence& evidence);

Curve torqueCurve(const QList<Mode>& modes);

} // namespace dynomap
