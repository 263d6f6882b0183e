#pragma once

#include "core/map/surface.h"

#include <functional>

namespace dynomap {

/// The exhaust plane: a disc, or an annulus around a centre body. In m.
struct Plane {
    double radius = 0;
    double centreBody = 0;
    bool operator==(const Plane&) const = default;
};

/// x to the right and y up; angles in degrees, clockwise from the top.
QPointF atPolar(double radius, double angle);

/// A concentration over the exhaust plane, through every traverse point.
class Field {
public:
    /// Throws where the points are too few to span the plane.
    Field(const Plane& plane, const Places& places, const Values& values);

    [[nodiscard]] double at(QPointF place) const;
    /// Weighted by area, however unevenly the points are spaced.
    [[nodiscard]] double average() const { return average_; }
    [[nodiscard]] const Plane& plane() const { return plane_; }

private:
    Plane plane_;
    std::function<double(QPointF)> interpolant_; ///< Over the unit disc.
    double average_ = 0;
};

enum class TipSpacing { EqualArea, EqualInterval };

/// A cruciform rake.
struct Rake {
    int tips = 3; ///< On each of the four arms.
    double angle = 0;
    TipSpacing spacing = TipSpacing::EqualArea;
    bool hasCentrePort = false; ///< Ignored where there is a centre body.

    [[nodiscard]] Places ports(const Plane& plane) const;
    /// The plain mean over its ports, divided by the field's average.
    [[nodiscard]] double factorIn(const Field& field) const;
};

} // namespace dynomap
