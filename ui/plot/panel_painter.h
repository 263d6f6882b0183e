#pragma once

#include "ui/plot/label_placer.h"
#include "ui/plot/theme.h"

#include <QSet>

namespace dynomap {

/// From an axis' values to pixels.
struct Scale {
    double offset = 0;
    double factor = 1;
    bool isLog = false;

    Scale() = default;
    Scale(Range range, double lowPixel, double highPixel, bool logarithmic);
    [[nodiscard]] double operator()(double value) const {
        return offset + factor * (isLog ? std::log(value) : value);
    }
};

struct PanelFrame {
    QRectF rect;
    Scale x, y, right;
    std::function<QPointF(QPointF)> project{}; ///< In place of the scales, for a relief.

    [[nodiscard]] QPointF toPixel(QPointF at, bool onRight = false) const {
        return project ? project(at) : QPointF(x(at.x()), (onRight ? right : y)(at.y()));
    }
    /// A point that is set aside stands at the edge where it lies beyond it.
    [[nodiscard]] QPointF markerPixel(const Series& series, QPointF at) const;
    [[nodiscard]] QPolygonF toPixels(const Places& places, bool onRight = false) const;
    /// Points on the frame's edge count, in spite of rounding.
    [[nodiscard]] bool shows(QPointF pixel) const {
        return pixel.x() >= rect.left() - 1 && pixel.x() <= rect.right() + 1 &&
               pixel.y() >= rect.top() - 1 && pixel.y() <= rect.bottom() + 1;
    }
};

struct PaintedPanel {
    QList<PlacedLabel> labels;  ///< Those that found room.
    QSet<QString> isolineNames; ///< Of the series that kept at least one isoline.
};

/// Draws everything inside a panel's axes, as vectors.
PaintedPanel paintPanel(QPainter& painter, const Panel& panel, const PanelFrame& frame,
                        Theme theme);

} // namespace dynomap
