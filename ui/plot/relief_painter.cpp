#include "core/base/minus_sign.h"
#include "core/base/numbers.h"
#include "core/map/levels.h"
#include "ui/plot/fitted_text.h"
#include "ui/plot/relief_view.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QtMath>
#include <algorithm>

namespace dynomap {
namespace {

using Facet = QList<BoxPlace>;

/// The part at or above `limit` in one dimension; with a `sign` of -1, at or below.
Facet cutFacet(const Facet& facet, int dimension, double limit, double sign) {
    Facet kept;
    for (int i = 0; i < facet.size(); ++i) {
        const BoxPlace& from = facet[i];
        const BoxPlace& to = facet[(i + 1) % facet.size()];
        const double a = sign * (from.at(dimension) - limit);
        const double b = sign * (to.at(dimension) - limit);
        if (a >= 0)
            kept.append(from);
        if ((a >= 0) == (b >= 0))
            continue;
        const double share = a / (a - b);
        kept.append({std::lerp(from[0], to[0], share), std::lerp(from[1], to[1], share),
                     std::lerp(from[2], to[2], share)});
        kept.last().at(dimension) = limit;
    }
    return kept;
}

struct ReliefCell {
    Facet corners{};
    QList<std::pair<int, int>> rim{}; ///< Its sides on the edge of the map, by their corners.
    int rank = 0;                     ///< In its strip, each cell may hide those of a lower one.
};

/// The cells between two columns of the mesh, from back to front. They are sheared along a steep
/// edge, so their centres do not tell the order: the side from which each border is seen does.
QList<ReliefCell> stripOf(const Relief& relief, int column, const ReliefView& view) {
    QList<ReliefCell> cells;
    const int rows = relief.mesh.rows;
    for (int row = 0, rank = 0; row + 1 < rows; ++row) {
        const int first = column * rows + row;
        ReliefCell cell;
        double sum = 0;
        for (const int node : {first, first + rows, first + rows + 1, first + 1}) {
            cell.corners.append(view.inBox(relief.mesh.nodes[node], relief.heights[node]));
            sum += relief.heights[node] + view.distance(cell.corners.last());
        }
        rank += view.pixel(cell.corners[1]).x() > view.pixel(cell.corners[0]).x() ? -1 : 1;
        cell.rank = rank;
        const std::array onEdge{row == 0, column + 2 == relief.mesh.columns, row + 2 == rows,
                                column == 0};
        for (int side = 0; side < 4; ++side) {
            if (onEdge.at(side))
                cell.rim.append({side, (side + 1) % 4});
        }
        if (std::isfinite(sum))
            cells.append(cell);
    }
    std::ranges::stable_sort(cells, {}, &ReliefCell::rank);
    return cells;
}

class ReliefPainter {
public:
    ReliefPainter(QPainter& painter, const ReliefView& view, const Theme& theme)
        : painter_(painter), view_(view), theme_(theme) {}

    void paintBox();
    void paintAxis(int dimension);
    void paintCell(const ReliefCell& cell, const Bands& bands);
    /// A painted cell lies well in front of it; those just around a point must not hide it.
    [[nodiscard]] bool hides(const BoxPlace& place) const;

    QList<PlacedLabel> labels;

private:
    [[nodiscard]] QPolygonF pixels(const Facet& facet) const;
    /// The ends of the box's edge that carries the numbers.
    [[nodiscard]] Facet edgeOf(int dimension) const;
    [[nodiscard]] Values ticks(int dimension) const;
    static Facet insideBox(Facet facet);
    /// False where it would lie on an earlier one.
    bool write(const PlacedLabel& label, const FittedText& text);
    /// `edge` runs along the far side of the axis' numbers.
    bool writeTitle(const QString& title, const FittedText& text, const QLineF& edge,
                    QPointF outward, bool mustFit);

    struct Cover {
        QRectF bounds;
        QPolygonF outline;
        double distance = 0;
    };

    QList<Cover> covers_;
    QPainter& painter_;
    const ReliefView& view_;
    const Theme& theme_;
};

QPolygonF ReliefPainter::pixels(const Facet& facet) const {
    QPolygonF polygon;
    for (const BoxPlace& corner : facet)
        polygon << view_.pixel(corner);
    return polygon;
}

Facet ReliefPainter::edgeOf(int dimension) const {
    BoxPlace from{view_.nearEnd(0), view_.nearEnd(1), 0};
    if (dimension == 2) {
        const BoxPlace one{1 - from[0], from[1], 0};
        const BoxPlace other{from[0], 1 - from[1], 0};
        from = view_.pixel(one).x() < view_.pixel(other).x() ? one : other;
    }
    Facet edge{from, from};
    edge[0].at(dimension) = 0;
    edge[1].at(dimension) = 1;
    return edge;
}

Values ReliefPainter::ticks(int dimension) const {
    const Axis& axis = view_.axis(dimension);
    const QPolygonF edge = pixels(edgeOf(dimension));
    const double room = QLineF(edge[0], edge[1]).length() / theme_.textSize;
    const int most = std::clamp(static_cast<int>(room / (dimension == 2 ? 2.2 : 4)), 3, 8);
    const bool hasDecades = axis.isLog && axis.high > 10 * axis.low;
    Values values = hasDecades ? logarithmicLevels({axis.low, axis.high})
                               : evenLevels({axis.low, axis.high}, most);
    if (hasDecades && values.size() > most + 2)
        values.removeIf(
            [](double value) { return std::abs(std::remainder(std::log10(value), 1)) > 0.01; });
    values.removeIf([&](double value) { return value < axis.low || value > axis.high; });
    return values;
}

void ReliefPainter::paintBox() {
    const BoxPlace back{1 - view_.nearEnd(0), 1 - view_.nearEnd(1), 0};
    // The floor and the two far walls each lie at the back of one dimension.
    for (int wall = 0; wall < 3; ++wall) {
        for (const int along : {(wall + 1) % 3, (wall + 2) % 3}) {
            const auto drawAt = [&](double share) {
                Facet line{back, back};
                line[0].at(along) = line[1].at(along) = share;
                line[0].at(3 - wall - along) = 0;
                line[1].at(3 - wall - along) = 1;
                painter_.drawPolyline(pixels(line));
            };
            painter_.setPen(QPen(theme_.grid, 1));
            for (const double tick : ticks(along))
                drawAt(view_.share(along, tick));
            painter_.setPen(QPen(theme_.muted, 0.5));
            drawAt(0);
            drawAt(1);
        }
    }
}

bool ReliefPainter::write(const PlacedLabel& label, const FittedText& text) {
    const QPolygonF corners = label.corners();
    if (std::ranges::any_of(
            labels, [&](const PlacedLabel& other) { return other.corners().intersects(corners); }))
        return false;
    labels.append(label);
    painter_.setPen(theme_.ink);
    text.paint(painter_, label.centre, label.angle);
    return true;
}

bool ReliefPainter::writeTitle(const QString& title, const FittedText& text, const QLineF& edge,
                               QPointF outward, bool mustFit) {
    const double angle =
        std::abs(edge.dx()) < 1 ? -90 : qRadiansToDegrees(std::atan(edge.dy() / edge.dx()));
    // A title that is longer than its axis slides along it, or else outwards, to clear the next
    // one.
    const QPointF along = (edge.p2() - edge.p1()) / edge.length();
    const QRectF room = view_.room().adjusted(-5, -5, theme_.textSize, 3);
    for (int step = 0; step < 12; ++step) {
        const QPointF centre = edge.center() + (text.size.height() / 2 + 4 * step) * outward;
        for (const double slide : {0, 8, -8, 16, -16, 24, -24, 32, -32}) {
            const PlacedLabel label{title, centre + slide * along, text.size, angle};
            if ((!mustFit || room.contains(label.corners().boundingRect())) && write(label, text))
                return true;
        }
    }
    return false;
}

void ReliefPainter::paintAxis(int dimension) {
    const QPolygonF ends = pixels(edgeOf(dimension));
    const QLineF edge(ends[0], ends[1]);
    if (edge.length() < 2 * theme_.textSize) // Seen end on.
        return;
    QPointF outward = QPointF(edge.dy(), -edge.dx()) / edge.length();
    if (QPointF::dotProduct(outward, edge.center() - view_.pixel({0.5, 0.5, 0.5})) < 0)
        outward = -outward;
    painter_.setPen(QPen(theme_.muted, theme_.weight));
    painter_.drawLine(edge);
    double reach = 0;
    for (const double tick : ticks(dimension)) {
        const QPointF at = edge.pointAt(view_.share(dimension, tick));
        painter_.drawLine(at, at + 4 * outward);
        const QString text = withMinusSign(showNumber(tick, 6));
        const QSizeF size(QFontMetricsF(theme_.font(-1)).horizontalAdvance(text) + 3,
                          theme_.textSize);
        const double depth =
            std::abs(outward.x()) * size.width() + std::abs(outward.y()) * size.height();
        if (write({text, at + (5 + depth / 2) * outward, size},
                  FittedText::wrapped(text, theme_.font(-1), 1e4)))
            reach = std::max(reach, depth);
    }
    const QString& title = view_.axis(dimension).title;
    const QLineF beyond = edge.translated((7 + reach) * outward);
    FittedText text;
    // As large as the panel has room for, on one line or else on two.
    for (int step = 0; step == 0 || theme_.textSize + step >= leastLegibleText; --step) {
        const FittedText whole = FittedText::wrapped(title, theme_.font(step), 1e4);
        text = FittedText::within(title, whole.font, 0.7 * whole.size.width());
        if (writeTitle(title, whole, beyond, outward, true) ||
            (title.contains(' ') && text.font == whole.font &&
             writeTitle(title, text, beyond, outward, true)))
            return;
    }
    writeTitle(title, text, beyond, outward, false);
}

Facet ReliefPainter::insideBox(Facet facet) {
    for (int dimension = 0; dimension < 3 && !std::ranges::all_of(facet, ReliefView::isInside);
         ++dimension)
        facet = cutFacet(cutFacet(facet, dimension, 0, 1), dimension, 1, -1);
    return facet;
}

bool ReliefPainter::hides(const BoxPlace& place) const {
    const QPointF at = view_.pixel(place);
    return std::ranges::any_of(covers_,
                               [&, limit = view_.distance(place) - 0.1](const Cover& cover) {
                                   return cover.distance < limit && cover.bounds.contains(at) &&
                                          cover.outline.containsPoint(at, Qt::OddEvenFill);
                               });
}

void ReliefPainter::paintCell(const ReliefCell& cell, const Bands& bands) {
    const Facet whole = insideBox(cell.corners);
    Range heights;
    for (const BoxPlace& corner : whole)
        heights.include(corner[2]);
    if (const QPolygonF outline = pixels(whole); outline.size() > 2)
        covers_.append({outline.boundingRect(), outline, view_.distance(whole[0])});
    QList<QLineF> isolines;
    for (int band = 0; band <= bands.levels.size() && whole.size() > 2; ++band) {
        const double low = band == 0 ? -1 : view_.share(2, bands.levels[band - 1]);
        if (low > heights.high)
            break;
        if (band < bands.levels.size() && view_.share(2, bands.levels[band]) <= heights.low)
            continue;
        // Each band covers the one below, and its outline the seam to the next cell.
        const Facet part = cutFacet(whole, 2, low, 1);
        const QColor colour = theme_.bandColour(bands, band);
        painter_.setPen(QPen(colour, 0.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter_.setBrush(colour);
        painter_.drawPolygon(pixels(part));
        for (int i = 0; i < part.size(); ++i) {
            if (const BoxPlace& next = part[(i + 1) % part.size()];
                part[i][2] == low && next[2] == low)
                isolines.append({view_.pixel(part[i]), view_.pixel(next)});
        }
    }
    // Square caps mend the neighbours' lines, where this cell's outline has covered their ends.
    QPen pen(theme_.overBands().muted, 0.8 * theme_.weight, Qt::SolidLine, Qt::SquareCap);
    if (!isolines.isEmpty()) {
        painter_.setPen(pen);
        painter_.drawLines(isolines);
    }
    pen.setWidthF(1.2 * theme_.weight);
    pen.setCapStyle(Qt::RoundCap);
    for (const auto& [from, to] : cell.rim) {
        painter_.setPen(pen);
        painter_.drawPolyline(pixels(insideBox({cell.corners[from], cell.corners[to]})));
    }
}

} // namespace

QList<PlacedLabel> paintRelief(QPainter& painter, const Panel& panel, const ReliefView& view,
                               const Theme& theme) {
    if (!panel.relief || !panel.bands)
        return {};
    ReliefPainter relief(painter, view, theme);
    relief.paintBox();
    const int strips = panel.relief->mesh.columns - 1;
    for (int i = 0; i < strips; ++i) {
        for (const ReliefCell& cell :
             stripOf(*panel.relief, view.nearEnd(0) > 0 ? i : strips - 1 - i, view))
            relief.paintCell(cell, *panel.bands);
    }
    for (const Series& series : panel.series) {
        for (int i = 0; i < series.heights.size(); ++i) {
            if (const BoxPlace place = view.inBox(series.points[i].at, series.heights[i]);
                ReliefView::isInside(place) && !relief.hides(place))
                theme.overBands().drawMarker(painter, series, view.pixel(place));
        }
    }
    for (const int dimension : {2, 0, 1})
        relief.paintAxis(dimension);
    return relief.labels;
}

} // namespace dynomap
