#pragma once

#include "core/figure/figure.h"

#include <QPolygonF>

namespace dynomap::test {

/// What a figure sends to its paint device, as geometry, at 96 dpi.
struct DrawnPage {
    struct Writing {
        QString text;
        QPolygonF box; ///< Around the ink.
        int size = 0;
    };

    QRectF page;
    QList<Writing> writings{};
    QList<QPolygonF> curves{}; ///< Isolines and leaders too, but no grid or hatching.

    static DrawnPage of(const Figure& figure, QSizeF millimetres);
    /// Each text that leaves the page, is elided, or touches another or a curve; and each title,
    /// note or legend entry of `figure` that is not there in full.
    [[nodiscard]] QStringList flaws(const Figure& figure) const;
};

} // namespace dynomap::test
