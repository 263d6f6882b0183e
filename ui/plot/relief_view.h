#pragma once

#include "ui/plot/panel_painter.h"

#include <array>

namespace dynomap {

/// A place in the box that holds a surface: x, y and height, each from 0 to 1.
using BoxPlace = std::array<double, 3>;

/// The parallel projection of a panel's relief into a rectangle.
class ReliefView {
public:
    /// `panel` must have a relief, and outlive the view.
    ReliefView(const Panel& panel, Range x, Range y, const QRectF& room, int textSize);

    [[nodiscard]] const Axis& axis(int dimension) const { return axes_.at(dimension); }
    [[nodiscard]] const QRectF& room() const { return room_; }
    [[nodiscard]] double share(int dimension, double value) const;
    [[nodiscard]] BoxPlace inBox(QPointF at, double height) const;
    [[nodiscard]] QPointF pixel(const BoxPlace& place) const;
    /// Of the measured point at this place, or else of the surface there. Blank outside the box.
    [[nodiscard]] QPointF pixelOver(QPointF at) const;
    /// From the viewer, along the floor.
    [[nodiscard]] double distance(const BoxPlace& place) const;
    /// The end of x or y, 0 or 1, that is nearer to the viewer.
    [[nodiscard]] double nearEnd(int dimension) const;
    static bool isInside(const BoxPlace& place);

private:
    const Panel* panel_;
    QRectF room_;
    std::array<Axis, 3> axes_; ///< With both ends set.
    QPointF right_;            ///< The floor's direction that runs to the right on the page.
    QPointF rise_{0, 1};       ///< How far up the page a step away, and a step up, lead.
    QPointF origin_;
    QSizeF scale_{1, 1};
};

/// Draws the box, the surface and its points from back to front, as vectors. Returns the numbers
/// and titles of the axes.
QList<PlacedLabel> paintRelief(QPainter& painter, const Panel& panel, const ReliefView& view,
                               const Theme& theme);

} // namespace dynomap
