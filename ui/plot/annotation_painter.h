#pragma once

#include "ui/plot/fitted_text.h"
#include "ui/plot/panel_painter.h"

namespace dynomap {

/// The user's limit lines and notes, in pixels.
struct Annotations {
    struct Caption {
        PlacedLabel label;
        FittedText text;
        bool isOfLimit = false;
    };

    QList<QLineF> limits{};
    QList<QLineF> arrows{}; ///< From the text to the tip.
    QList<Caption> captions{};

    [[nodiscard]] QList<PlacedLabel> labels() const;
};

/// The texts keep clear of `taken` and of the curves where they can, but are never left out.
Annotations layOutAnnotations(const Panel& panel, const PanelFrame& frame, const Theme& theme,
                              const QList<PlacedLabel>& taken = {});
void paintAnnotations(QPainter& painter, const Annotations& annotations, const Theme& theme);

} // namespace dynomap
