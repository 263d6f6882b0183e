#pragma once

#include <QPolygonF>
#include <QRectF>
#include <QString>
#include <optional>

namespace dynomap {

struct PlacedLabel {
    QString text;
    QPointF centre;
    QSizeF size;
    double angle = 0; ///< In degrees.

    [[nodiscard]] QPolygonF corners() const;
};

/// Finds room for labels, in pixels, so that none overlaps another or leaves the frame.
class LabelPlacer {
public:
    /// `region`, by the even-odd rule, is the map; empty where there is none.
    LabelPlacer(const QRectF& frame, QList<QPolygonF> region)
        : frame_(frame), region_(std::move(region)) {}

    /// Labels keep off these where they can.
    void avoid(const QPolygonF& points) { obstacles_ += points; }
    /// No label is placed over this.
    void reserve(const QRectF& box) { taken_.append(box); }

    std::optional<PlacedLabel> beside(QPointF point, const QString& text, QSizeF size);
    /// Along the line and wholly inside the region. `start`, from 0 to 1, staggers neighbours.
    std::optional<PlacedLabel> along(const QPolygonF& line, const QString& text, QSizeF size,
                                     double start);

private:
    [[nodiscard]] bool isFree(const QPolygonF& corners) const;
    [[nodiscard]] bool isInRegion(const QPolygonF& corners) const;
    [[nodiscard]] qsizetype obstaclesUnder(const QPolygonF& corners) const;

    QRectF frame_;
    QList<QPolygonF> region_;
    QPolygonF obstacles_;
    QList<QRectF> taken_;
};

} // namespace dynomap
