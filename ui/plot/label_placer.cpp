#include "ui/plot/label_placer.h"

#include <QLineF>
#include <QTransform>
#include <algorithm>
#include <cmath>

namespace dynomap {

QPolygonF PlacedLabel::corners() const {
    const QRectF box(QPointF(-size.width() / 2, -size.height() / 2), size);
    return QTransform::fromTranslate(centre.x(), centre.y()).rotate(angle).map(QPolygonF(box));
}

bool LabelPlacer::isFree(const QPolygonF& corners) const {
    const QRectF box = corners.boundingRect();
    return frame_.contains(box) &&
           std::ranges::none_of(taken_, [&](const QRectF& other) { return other.intersects(box); });
}

bool LabelPlacer::isInRegion(const QPolygonF& corners) const {
    const auto isInside = [&](QPointF point) {
        return std::ranges::count_if(region_,
                                     [&](const QPolygonF& loop) {
                                         return loop.containsPoint(point, Qt::OddEvenFill);
                                     }) %
                   2 ==
               1;
    };
    for (int i = 0; i + 1 < corners.size() && !region_.isEmpty(); ++i) {
        if (!isInside(corners[i]) || !isInside((corners[i] + corners[i + 1]) / 2))
            return false;
    }
    return true;
}

qsizetype LabelPlacer::obstaclesUnder(const QPolygonF& corners) const {
    const QRectF box = corners.boundingRect().adjusted(-2, -2, 2, 2);
    return std::ranges::count_if(obstacles_, [&](QPointF point) {
        return point.x() > box.left() && point.x() < box.right() && point.y() > box.top() &&
               point.y() < box.bottom();
    });
}

std::optional<PlacedLabel> LabelPlacer::beside(QPointF point, const QString& text, QSizeF size) {
    std::optional<PlacedLabel> best;
    qsizetype leastCost = 0;
    QList<double> gaps{5, 10, 16};
    // On a map, a label any further off could be read against the wrong line.
    if (region_.isEmpty())
        gaps.append(24);
    for (const double gap : std::as_const(gaps)) {
        for (const QPointF side : {QPointF(0, -1),
                                   {0, 1},
                                   {1, 0},
                                   {-1, 0},
                                   {0.9, -1},
                                   {-0.9, -1},
                                   {0.9, 1},
                                   {-0.9, 1}}) {
            const PlacedLabel label{text,
                                    point + QPointF(side.x() * (size.width() / 2 + gap),
                                                    side.y() * (size.height() / 2 + gap)),
                                    size};
            if ((best && leastCost == 0) || !isFree(label.corners()))
                continue;
            const qsizetype cost =
                obstaclesUnder(label.corners()) + (isInRegion(label.corners()) ? 0 : 1000);
            if (!best || cost < leastCost) {
                best = label;
                leastCost = cost;
            }
        }
    }
    if (best)
        taken_.append(best->corners().boundingRect());
    return best;
}

std::optional<PlacedLabel> LabelPlacer::along(const QPolygonF& line, const QString& text,
                                              QSizeF size, double start) {
    QList<double> reached{0};
    for (int i = 1; i < line.size(); ++i)
        reached.append(reached.last() + QLineF(line[i - 1], line[i]).length());
    const double room = reached.last() - size.width();
    if (room < size.width())
        return std::nullopt;
    const auto pointAt = [&](double distance) {
        const qsizetype i = std::clamp<qsizetype>(
            std::ranges::upper_bound(reached, distance) - reached.begin(), 1, line.size() - 1);
        return line[i - 1] + (line[i] - line[i - 1]) * (distance - reached[i - 1]) /
                                 std::max(1e-9, reached[i] - reached[i - 1]);
    };
    constexpr int tries = 30;
    for (int attempt = 0; attempt < 2 * tries; ++attempt) {
        const double distance = room * std::fmod(start + static_cast<double>(attempt) / tries, 1.0);
        const QLineF chord(pointAt(distance), pointAt(distance + size.width()));
        const PlacedLabel label{text, pointAt(distance + size.width() / 2), size,
                                std::fmod(450 - chord.angle(), 180.0) - 90};
        const QPolygonF corners = label.corners();
        if (chord.length() > 0.9 * size.width() && isFree(corners) &&
            (attempt >= tries || obstaclesUnder(corners) == 0) && isInRegion(corners)) {
            taken_.append(corners.boundingRect());
            return label;
        }
    }
    return std::nullopt;
}

} // namespace dynomap
