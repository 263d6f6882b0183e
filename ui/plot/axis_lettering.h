#pragma once

#include "ui/plot/fitted_text.h"
#include "ui/plot/theme.h"

#include <QMarginsF>

class QCPAxis;
class QCPAxisRect;

namespace dynomap {

/// A panel's title, and the titles and numbers of its axes. QCustomPlot's own would neither wrap
/// nor keep apart.
class AxisLettering {
public:
    struct Parts {
        bool hasX = true;
        bool hasY = true;
        bool hasTitles = true;
    };

    AxisLettering() = default;
    /// Fits to the size that `rect` has now, and makes its axes ask for the margins needed.
    AxisLettering(QCPAxisRect& rect, const Panel& panel, Parts parts, const Theme& theme);

    [[nodiscard]] double titleHeight() const { return title_.size.height(); }
    /// From the frame outwards. The titles stand beyond.
    [[nodiscard]] QMarginsF reachOfNumbers() const;
    void paint(QPainter& painter, const QCPAxisRect& rect) const;

private:
    struct Side {
        bool isShown = false;
        bool hasNames = false;
        FittedText title{};
        double depth = 0; ///< Of the numbers, from the axis outwards.
    };
    struct Tick {
        double pixel = 0;
        FittedText text{};
    };

    Side fitSide(QCPAxis& axis, const Axis* described, bool hasTitle, const Theme& theme) const;
    /// Those that have room, each within the panel's own part of the page.
    [[nodiscard]] QList<Tick> ticksOf(const QCPAxis& axis, bool hasNames) const;
    void paintSide(QPainter& painter, const QCPAxis& axis, const Side& side) const;

    QFont tickFont_;
    FittedText title_;
    Side bottom_, left_, right_;
};

} // namespace dynomap
