#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

namespace dynomap {

// Qt's SVG generator ignores the painter's clip, so the geometry itself is cut.

QPolygonF clipLoop(const QPolygonF& loop, const QRectF& frame);

/// The pieces inside the frame. A point that is not finite breaks the line.
QList<QPolygonF> clipLine(const QPolygonF& line, const QRectF& frame);

/// Diagonal lines that fill loops by the even-odd rule.
QList<QLineF> hatchLines(const QList<QPolygonF>& loops, const QRectF& frame, double spacing);

} // namespace dynomap
