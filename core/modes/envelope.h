#pragma once

#include "core/modes/speed_lines.h"

#include <QPointF>

namespace dynomap {

/// Straight pieces through points that rise in x.
struct Curve {
    QList<QPointF> points;

    /// Blank outside the curve.
    [[nodiscard]] double at(double x) const;
};

/// The measured region of the speed-torque plane. It may be concave.
struct Envelope {
    Curve top;
    Curve bottom;

    [[nodiscard]] bool isEmpty() const { return top.points.size() < 2; }
    [[nodiscard]] Range speeds() const;
    [[nodiscard]] Range torques() const;
    [[nodiscard]] bool contains(double speed, double torque) const;
};

Envelope envelopeOf(const SpeedLines& grouped);

} // namespace dynomap
