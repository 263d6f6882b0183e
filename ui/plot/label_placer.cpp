#include "ui/plot/label_placer.h"

#include <QLineF>
#include <QTransform>
#include <algorithm>
#include <cmath>
#include <numbers>

namespace dynomap {
namespace {

/// From a marker's edge. A label further off than this gets a leader line.
constexpr double adjacentGap = 5;

/// The label whose nearest point lies `distance` from `point`. Directions go round in sixteenths.
PlacedLabel labelToward(QPointF point, int direction, double distance, QSizeF size) {
    const double angle = direction * std::numbers::pi / 8;
    const QPointF unit(std::sin(angle), -std::cos(angle));
    const auto side = [](double part) { return std::clamp(1.5 * part, -1.0, 1.0) / 2; };
    return {{},
            point + unit * distance +
                QPointF(side(unit.x()) * size.width(), side(unit.y()) * size.height()),
            size};
}

QLineF leaderTo(const PlacedLabel& label, QPointF point, double radius) {
    const QPointF half(label.size.width() / 2, label.size.height() / 2);
    const QPointF low = label.centre - half;
    const QPointF high = label.centre + half;
    const QLineF whole(point, {std::clamp(point.x(), low.x(), high.x()),
                               std::clamp(point.y(), low.y(), high.y())});
    return whole.length() > radius + adjacentGap
               ? QLineF(whole.pointAt(radius / whole.length()), whole.p2())
               : QLineF();
}

} // namespace

QPolygonF PlacedLabel::corners() const {
    const QRectF box(QPointF(-size.width() / 2, -size.height() / 2), size);
    return QTransform::fromTranslate(centre.x(), centre.y()).rotate(angle).map(QPolygonF(box));
}

LabelPlacer::LabelPlacer(const QRectF& frame)
    : frame_(frame.normalized()),
      cell_(std::max(1.0, std::max(frame_.width(), frame_.height()) / 1500)),
      columns_(cellOf(frame_.bottomRight()).x() + 1),
      ink_(static_cast<size_t>(columns_) * (cellOf(frame_.bottomRight()).y() + 1)) {}

QPoint LabelPlacer::cellOf(QPointF pixel) const {
    return {static_cast<int>(std::clamp(pixel.x() - frame_.x(), 0.0, frame_.width()) / cell_),
            static_cast<int>(std::clamp(pixel.y() - frame_.y(), 0.0, frame_.height()) / cell_)};
}

bool LabelPlacer::isInked(QPointF pixel) const {
    const QPoint cell = cellOf(pixel);
    return ink_[cell.y() * columns_ + cell.x()] != 0;
}

void LabelPlacer::avoid(const QRectF& box) {
    const QPoint first = cellOf(box.topLeft());
    const QPoint last = cellOf(box.bottomRight());
    for (int row = first.y(); row <= last.y(); ++row)
        std::fill_n(ink_.data() + row * columns_ + first.x(), last.x() - first.x() + 1, 1);
}

void LabelPlacer::avoid(const QPolygonF& line, double width) {
    const double step = std::max(width, 1.5 * cell_);
    const QPointF half(step / 2, step / 2);
    for (int i = 1; i < line.size(); ++i) {
        const QLineF piece(line[i - 1], line[i]);
        const int steps = 1 + static_cast<int>(piece.length() / step);
        for (int k = i == 1 ? 0 : 1; k <= steps; ++k) {
            const QPointF at = piece.pointAt(static_cast<double>(k) / steps);
            avoid(QRectF(at - half, at + half));
        }
    }
}

bool LabelPlacer::isFree(const PlacedLabel& label) const {
    const QPolygonF corners = label.corners();
    const QRectF box = corners.boundingRect().adjusted(-1, -1, 1, 1);
    if (!frame_.contains(box) ||
        std::ranges::any_of(taken_, [&](const auto& other) { return other.first.intersects(box); }))
        return false;
    // No ink is thinner than these steps.
    const int across = 1 + static_cast<int>(label.size.width() / (1.5 * cell_));
    const int down = 1 + static_cast<int>(label.size.height() / (1.5 * cell_));
    const QPointF right = (corners[1] - corners[0]) / across;
    const QPointF below = (corners[3] - corners[0]) / down;
    for (int i = 0; i <= across; ++i) {
        for (int k = 0; k <= down; ++k) {
            if (isInked(corners[0] + right * i + below * k))
                return false;
        }
    }
    return true;
}

std::optional<double> LabelPlacer::crossings(const QLineF& leader) const {
    double inked = 0;
    for (int step = 0; step < leader.length(); ++step) {
        const QPointF at = leader.pointAt(step / leader.length());
        if (std::ranges::any_of(taken_,
                                [&](const auto& other) { return other.first.contains(at); }))
            return std::nullopt;
        inked += isInked(at) ? 1 : 0;
    }
    return inked;
}

PlacedLabel LabelPlacer::take(const PlacedLabel& label) {
    taken_.append({label.corners().boundingRect(), label.text});
    if (!label.leader.isNull())
        avoid(QPolygonF({label.leader.p1(), label.leader.p2()}), 1);
    return label;
}

std::optional<PlacedLabel> LabelPlacer::beside(QPointF point, double radius, const QString& text,
                                               QSizeF size, double reach) {
    std::optional<PlacedLabel> best;
    double leastCost = reach * 4;
    for (int ring = 0;; ++ring) {
        const double gap = 2 + 2.5 * ring + 0.25 * ring * ring;
        if (gap > std::min(reach, leastCost))
            break;
        for (const int direction : {0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 7, 9, 3, 13, 5, 11}) {
            PlacedLabel label = labelToward(point, direction, radius + gap, size);
            // Sliding along the frame's edge keeps a label near a point in a corner.
            const QRectF room = frame_.adjusted(size.width() / 2 + 2, size.height() / 2 + 2,
                                                -size.width() / 2 - 2, -size.height() / 2 - 2);
            label.centre = {std::max(room.left(), std::min(label.centre.x(), room.right())),
                            std::max(room.top(), std::min(label.centre.y(), room.bottom()))};
            if (gap >= leastCost || !isFree(label))
                continue;
            label.text = text;
            label.leader = leaderTo(label, point, radius);
            const std::optional<double> crossed = crossings(label.leader);
            if (crossed && gap + 2 * *crossed < leastCost) {
                best = label;
                leastCost = gap + 2 * *crossed;
            }
        }
    }
    return best ? std::optional(take(*best)) : std::nullopt;
}

std::optional<PlacedLabel> LabelPlacer::along(const QPolygonF& line, const QString& text,
                                              QSizeF size, double start) {
    QList<double> reached{0};
    for (int i = 1; i < line.size(); ++i)
        reached.append(reached.last() + QLineF(line[i - 1], line[i]).length());
    const double room = reached.last() - size.width();
    if (room < 0.6 * size.width())
        return std::nullopt;
    const auto pointAt = [&](double distance) {
        const qsizetype i = std::clamp<qsizetype>(
            std::ranges::upper_bound(reached, distance) - reached.begin(), 1, line.size() - 1);
        return line[i - 1] + (line[i] - line[i - 1]) * (distance - reached[i - 1]) /
                                 std::max(1e-9, reached[i] - reached[i - 1]);
    };
    const auto isRepeat = [&](QPointF centre) {
        return std::ranges::any_of(taken_, [&](const auto& other) {
            return other.second == text &&
                   QLineF(other.first.center(), centre).length() < 9 * size.height();
        });
    };
    const int tries = std::clamp(static_cast<int>(room / 3), 10, 80);
    for (int attempt = 0; attempt < tries; ++attempt) {
        const double distance = room * std::fmod(start + static_cast<double>(attempt) / tries, 1.0);
        const QLineF chord(pointAt(distance), pointAt(distance + size.width()));
        const PlacedLabel label{text, pointAt(distance + size.width() / 2), size,
                                std::fmod(450 - chord.angle(), 180.0) - 90};
        if (chord.length() > 0.9 * size.width() && !isRepeat(label.centre) && isFree(label))
            return take(label);
    }
    return std::nullopt;
}

} // namespace dynomap
