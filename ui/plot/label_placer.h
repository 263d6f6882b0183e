#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>
#include <QString>
#include <optional>
#include <vector>

namespace dynomap {

struct PlacedLabel {
    QString text;
    QPointF centre;
    QSizeF size;
    double angle = 0; ///< In degrees.
    QLineF leader{};  ///< From its point, where it stands off.

    [[nodiscard]] QPolygonF corners() const;
};

/// Finds room for labels, in pixels, so that none covers another, a curve or a marker, or leaves
/// the frame.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& frame);

    /// `line` must have been clipped to the frame.
    void avoid(const QPolygonF& line, double width);
    void avoid(const QRectF& box);
    /// Keeps later labels and their leaders off it.
    PlacedLabel take(const PlacedLabel& label);

    /// Next to a marker of that radius, or up to `reach` away with a leader line.
    std::optional<PlacedLabel> beside(QPointF point, double radius, const QString& text,
                                      QSizeF size, double reach);
    /// On the line, and not near the same text. `start`, from 0 to 1, staggers neighbours.
    std::optional<PlacedLabel> along(const QPolygonF& line, const QString& text, QSizeF size,
                                     double start);

private:
    [[nodiscard]] QPoint cellOf(QPointF pixel) const;
    [[nodiscard]] bool isInked(QPointF pixel) const;
    [[nodiscard]] bool isFree(const PlacedLabel& label) const;
    /// How much of it runs over curves, in pixels; nothing where it would cross a label.
    [[nodiscard]] std::optional<double> crossings(const QLineF& leader) const;

    QRectF frame_;
    double cell_;
    int columns_;
    /// A raster, so that a label costs the same over ten points as over a million.
    std::vector<char> ink_;
    QList<std::pair<QRectF, QString>> taken_;
};

} // namespace dynomap
