#include "core/figure/figure.h"

#include <algorithm>

namespace dynomap {

Figure Figure::ofMessage(const QString& text) {
    Figure figure;
    figure.stacks = {{Panel{.message = text}}};
    return figure;
}

QString Figure::failure() const {
    QString first;
    for (const QList<Panel>& stack : stacks) {
        for (const Panel& panel : stack) {
            if (panel.message.isEmpty())
                return {};
            first = first.isEmpty() ? panel.message : first;
        }
    }
    return first;
}

int Figure::countPoints(Series::Role role) const {
    qsizetype count = 0;
    for (const QList<Panel>& stack : stacks) {
        for (const Panel& panel : stack) {
            for (const Series& series : panel.series)
                count += series.role == role ? series.points.size() : 0;
        }
    }
    return static_cast<int>(count);
}

Marker markerFor(int style) {
    return static_cast<Marker>(1 + std::max(0, style) % 7);
}

Stroke strokeFor(int style) {
    return static_cast<Stroke>(std::max(0, style) % 4);
}

Range extentOf(const Panel& panel, const Axis& axis) {
    const bool isX = &axis == &panel.x;
    Range range;
    const auto include = [&](QPointF place) {
        const double value = isX ? place.x() : place.y();
        if (std::isfinite(place.x() + place.y()) && (value > 0 || !axis.isLog))
            range.include(value);
    };
    for (const Series& series : panel.series) {
        if (series.isSetAside || (!isX && series.isOnRight == (&axis == &panel.y)))
            continue;
        for (const PlotPoint& point : series.points)
            include(point.at);
        for (const QPointF& place : series.line)
            include(place);
        for (const Places& area : series.areas)
            std::ranges::for_each(area, include);
    }
    for (const ArrowNote& note : panel.arrowNotes) {
        if (isX || note.isOnRight != (&axis == &panel.y))
            include(note.at);
    }
    const LimitLine::Side side = &axis == &panel.y ? LimitLine::Left : LimitLine::Right;
    for (const LimitLine& limit : panel.limits) {
        if (limit.axis == (isX ? LimitLine::Bottom : side))
            include({limit.value, limit.value});
    }
    for (const Places& loop : panel.bands ? panel.bands->outline : QList<Places>()) {
        for (const QPointF& place : loop)
            include(place);
    }
    return range;
}

} // namespace dynomap
