#include "ui/plot/clipping.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace dynomap {
namespace {

/// How far inside each of the four edges a point is.
std::array<double, 4> depthIn(const QRectF& frame, QPointF point) {
    return {point.x() - frame.left(), frame.right() - point.x(), point.y() - frame.top(),
            frame.bottom() - point.y()};
}

} // namespace

QPolygonF clipLoop(const QPolygonF& loop, const QRectF& frame) {
    QPolygonF clipped = loop;
    clipped.removeIf([](QPointF point) { return !std::isfinite(point.x() + point.y()); });
    for (int edge = 0; edge < 4 && !frame.contains(clipped.boundingRect()); ++edge) {
        const QPolygonF input = std::exchange(clipped, {});
        for (int i = 0; i < input.size(); ++i) {
            const QPointF next = input[(i + 1) % input.size()];
            const double from = depthIn(frame, input[i]).at(edge);
            const double to = depthIn(frame, next).at(edge);
            if (from >= 0)
                clipped << input[i];
            if ((from >= 0) != (to >= 0))
                clipped << input[i] + (next - input[i]) * from / (from - to);
        }
    }
    return clipped;
}

QList<QPolygonF> clipLine(const QPolygonF& line, const QRectF& frame) {
    QList<QPolygonF> pieces;
    bool continues = false;
    for (int i = 0; i + 1 < line.size(); ++i) {
        const QPointF step = line[i + 1] - line[i];
        const auto from = depthIn(frame, line[i]);
        const auto to = depthIn(frame, line[i + 1]);
        double enter = 0;
        double leave = std::isfinite(step.x() + step.y()) ? 1 : -1;
        for (int edge = 0; edge < 4; ++edge) {
            if (from.at(edge) < 0 && to.at(edge) < 0)
                leave = -1;
            else if (from.at(edge) < 0)
                enter = std::max(enter, from.at(edge) / (from.at(edge) - to.at(edge)));
            else if (to.at(edge) < 0)
                leave = std::min(leave, from.at(edge) / (from.at(edge) - to.at(edge)));
        }
        if (enter <= leave) {
            if (!continues)
                pieces.append(QPolygonF() << line[i] + step * enter);
            pieces.last() << line[i] + step * leave;
        }
        continues = enter <= leave && leave == 1;
    }
    return pieces;
}

QList<QLineF> hatchLines(const QList<QPolygonF>& loops, const QRectF& frame, double spacing) {
    QList<QLineF> lines;
    const int count =
        loops.isEmpty() ? 0 : static_cast<int>((frame.width() + frame.height()) / spacing);
    for (int k = 0; k < count; ++k) {
        const double sum =
            frame.left() + frame.top() + (k + 0.37) * spacing; // x + y along the line.
        QList<QPointF> crossings;
        for (const QPolygonF& loop : loops) {
            for (int i = 0; i < loop.size(); ++i) {
                const QPointF next = loop[(i + 1) % loop.size()];
                const double from = loop[i].x() + loop[i].y() - sum;
                const double to = next.x() + next.y() - sum;
                if ((from >= 0) != (to >= 0))
                    crossings.append(loop[i] + (next - loop[i]) * from / (from - to));
            }
        }
        std::ranges::sort(crossings, {}, &QPointF::x);
        for (int i = 0; i + 1 < crossings.size(); i += 2)
            lines.append({crossings[i], crossings[i + 1]});
    }
    return lines;
}

} // namespace dynomap
