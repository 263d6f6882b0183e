#pragma once

#include "core/study/joint_fit.h"

namespace dynomap {

/// How far the speeds, and the torques, of two runs at one set point may lie apart.
double speedJitterAt(double speed);
double torqueJitterAt(double torque, double peak);

/// The curves that the baseline was measured along: one against load for each speed, or one against
/// speed where load is left free. Scattered points form none.
class BaselineCurves {
public:
    BaselineCurves(const StudyModes& baseline, bool ignoresLoad);

    /// There is a curve at this speed, and it does not reach this load.
    [[nodiscard]] bool endsShortOf(const StudyMode& place) const;
    /// Through the readings on either side; `fit` lends only the bend between them. Blank where
    /// there is no curve.
    [[nodiscard]] double at(const StudyMode& place, const JointFit& fit) const;

private:
    [[nodiscard]] const StudyModes* curveAt(const StudyMode& place) const;
    [[nodiscard]] double along(const StudyMode& mode) const {
        return ignoresLoad_ ? mode.speed : mode.torque;
    }

    bool ignoresLoad_;
    double peak_ = 0;
    QList<StudyModes> curves_;
};

} // namespace dynomap
