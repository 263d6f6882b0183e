#include "ui/plot/relief_view.h"

#include "core/figure/surface_figure.h"

#include <QtMath>
#include <algorithm>

namespace dynomap {

ReliefView::ReliefView(const Panel& panel, Range x, Range y, const QRectF& room, int textSize)
    : panel_(&panel), room_(room) {
    static const Relief none;
    const Relief& relief = panel.relief ? *panel.relief : none;
    const Range z = heightRange(relief);
    axes_ = {Axis{panel.x.title, panel.x.isLog, x.low, x.high},
             Axis{panel.y.title, panel.y.isLog, y.low, y.high},
             Axis{relief.z.title, relief.z.isLog, z.low, z.high}};
    const double turn = qDegreesToRadians(relief.azimuth);
    const double tilt = qDegreesToRadians(relief.elevation);
    constexpr double boxHeight = 0.65;
    right_ = {std::cos(turn), std::sin(turn)};
    rise_ = {std::sin(tilt), boxHeight * std::cos(tilt)};
    QPolygonF corners;
    for (const double u : {0.0, 1.0}) {
        for (const double v : {0.0, 1.0})
            corners << pixel({u, v, 0}) << pixel({u, v, 1});
    }
    const QRectF own = corners.boundingRect();
    // The floor's axes need the more room beside and beneath, the more squarely they face that way.
    const double squareness = std::abs(std::cos(2 * turn));
    const QRectF free =
        room.adjusted(5 * textSize, 0.5 * textSize, -(2 + 3 * squareness) * textSize,
                      -(2.8 + 0.6 * squareness) * textSize);
    const double across = std::max(20.0, free.width()) / own.width();
    const double up = std::max(20.0, free.height()) / own.height();
    // The axes have unlike units, so the box may stretch to use the page.
    scale_ = {std::min(across, 1.8 * up), std::min(up, 1.5 * across)};
    origin_ = free.center() -
              QPointF(own.center().x() * scale_.width(), own.center().y() * scale_.height());
}

double ReliefView::share(int dimension, double value) const {
    const Axis& own = axis(dimension);
    return own.isLog ? std::log(std::max(value / own.low, 1e-9)) / std::log(own.high / own.low)
                     : (value - own.low) / (own.high - own.low);
}

BoxPlace ReliefView::inBox(QPointF at, double height) const {
    return {share(0, at.x()), share(1, at.y()), share(2, height)};
}

double ReliefView::distance(const BoxPlace& place) const {
    return place[1] * right_.x() - place[0] * right_.y();
}

QPointF ReliefView::pixel(const BoxPlace& place) const {
    return origin_ +
           QPointF(scale_.width() * (place[0] * right_.x() + place[1] * right_.y()),
                   -scale_.height() * (distance(place) * rise_.x() + place[2] * rise_.y()));
}

double ReliefView::nearEnd(int dimension) const {
    return (dimension == 0 ? right_.y() > 0 : right_.x() < 0) ? 1 : 0;
}

bool ReliefView::isInside(const BoxPlace& place) {
    return std::ranges::all_of(place, [](double part) { return std::abs(part - 0.5) < 0.5001; });
}

QPointF ReliefView::pixelOver(QPointF at) const {
    const auto over = [&](double height) {
        const BoxPlace place = inBox(at, height);
        return isInside(place) ? pixel(place) : QPointF(blank, blank);
    };
    for (const Series& series : panel_->series) {
        const auto found = std::ranges::find(series.points, at, &PlotPoint::at);
        if (found != series.points.end())
            return over(series.heights.value(found - series.points.begin(), blank));
    }
    return over(panel_->bands ? panel_->bands->valueAt(at) : blank);
}

} // namespace dynomap
