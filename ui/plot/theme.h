#pragma once

#include "core/figure/figure.h"

#include <QColor>
#include <QFont>
#include <QPen>

class QPainter;
class QPalette;

namespace dynomap {

/// The colours and type of a figure. The default is for paper.
struct Theme {
    QColor paper = Qt::white;
    QColor ink{0x1c, 0x1f, 0x24};
    QColor muted{0x58, 0x5e, 0x66};
    QColor grid{0xe2, 0xe5, 0xe9};
    bool isDark = false;
    bool isMonochrome = false;
    int textSize = 12; ///< In pixels at 96 dpi.
    double weight = 1; ///< Of lines and markers, which grow with large type.

    static Theme of(const QPalette& palette);

    /// For what is drawn on a map, whose bands are light in any theme.
    [[nodiscard]] Theme overBands() const {
        return {.isMonochrome = isMonochrome, .textSize = textSize, .weight = weight};
    }
    [[nodiscard]] QFont font(int sizeStep = 0, bool bold = false) const;
    /// With its line and markers at `weight`.
    [[nodiscard]] Series weighted(Series series) const;
    [[nodiscard]] QColor colour(int style) const;
    [[nodiscard]] QPen pen(const Series& series) const;
    [[nodiscard]] QColor areaColour(const Series& series) const;
    [[nodiscard]] QColor barColour(const Series& series) const;
    /// Band 0 lies below the first level.
    [[nodiscard]] QColor bandColour(const Bands& bands, int band) const;
    void drawMarker(QPainter& painter, const Series& series, QPointF at) const;
};

} // namespace dynomap
