#pragma once

#include "ui/plot/annotation_painter.h"

namespace dynomap {

/// The labels inside a panel, and the isolines that make way for them. Both are thinned to fit.
class PanelLettering {
public:
    /// The arguments must outlive it.
    PanelLettering(const Panel& panel, const PanelFrame& frame, const Theme& theme,
                   const Annotations& annotations);

    /// With those of the annotations.
    [[nodiscard]] QList<PlacedLabel> labels() const;
    [[nodiscard]] const QSet<QString>& isolineNames() const { return isolineNames_; }
    void paintIsolines(QPainter& painter) const;
    void paintLabels(QPainter& painter) const;

private:
    struct Lettering {
        PlacedLabel label;
        FittedText text;
        QColor colour;
        bool hasBacking = false;
    };

    void avoidLine(const QPolygonF& line, double width);
    void avoidAnnotations();
    void avoidSeries(const Series& series);
    [[nodiscard]] QFont labelFont(int sizeStep, bool isBold = false) const;
    /// The series with the largest marker there; null where there is none.
    [[nodiscard]] const Series* ownerOf(const Label& label) const;
    /// From the largest to the narrowest.
    [[nodiscard]] QList<FittedText> formsOf(const Label& label, bool isBrief) const;
    /// Returns false where it found no room. Passes over the first `skipped` of its forms.
    bool placeBeside(const Label& label, double reach, int skipped = 0);
    void placeMajorLabels();
    void addIsoline(const Isoline& isoline, const QPen& pen, const QFont& font,
                    const QColor& colour, double start);
    void addIsolinesOf(const Series& series);
    void addContours(const Bands& bands);

    const Panel& panel_;
    const PanelFrame& frame_;
    const Theme& theme_;
    const Annotations& annotations_;
    LabelPlacer placer_;
    QList<Lettering> letterings_;
    QList<std::pair<QPen, QPolygonF>> isolines_;
    QSet<QString> isolineNames_;
};

} // namespace dynomap
