#include "ui/plot/panel_painter.h"

#include "ui/plot/clipping.h"
#include "ui/plot/panel_lettering.h"

#include <QPainter>
#include <QPainterPath>

namespace dynomap {
namespace {

/// Beyond this, markers become dots and only one is drawn for each few pixels.
constexpr int mostMarkers = 2500;

QList<QPolygonF> loopsIn(const PanelFrame& frame, const QList<Places>& loops) {
    QList<QPolygonF> clipped;
    for (const Places& loop : loops) {
        QPolygonF pixels = frame.toPixels(loop);
        // A logarithmic axis has no pixel for what is below zero.
        for (QPointF& pixel : pixels)
            pixel = {std::isfinite(pixel.x()) ? pixel.x() : frame.rect.left(),
                     std::isfinite(pixel.y()) ? pixel.y() : frame.rect.bottom()};
        clipped.append(clipLoop(pixels, frame.rect));
    }
    return clipped;
}

/// Each band is painted over the whole of the one below, so a PDF viewer has no seams to show.
void paintBands(QPainter& painter, const Bands& bands, const PanelFrame& frame,
                const Theme& theme) {
    for (int band = 0; band <= bands.levels.size(); ++band) {
        QPainterPath path;
        for (const QPolygonF& loop :
             loopsIn(frame, band == 0 ? bands.outline : bands.contours[band - 1].loops)) {
            path.addPolygon(loop);
            path.closeSubpath();
        }
        if (!path.isEmpty())
            painter.fillPath(path, theme.bandColour(bands, band));
    }
    painter.setPen(QPen(theme.muted, 0.6));
    for (const QLineF& line : hatchLines(loopsIn(frame, bands.hatched), frame.rect, 8))
        painter.drawLine(line);
    painter.setPen(QPen(theme.muted, 0.9 * theme.weight));
    for (const Places& loop : bands.outline) {
        for (const QPolygonF& piece : clipLine(frame.toPixels(loop), frame.rect))
            painter.drawPolyline(piece);
    }
}

void paintLine(QPainter& painter, const Series& series, const PanelFrame& frame,
               const Theme& theme) {
    QPolygonF line = frame.toPixels(series.line, series.isOnRight);
    QPen pen = theme.pen(series);
    if (line.size() > mostMarkers) {
        // Keep each pixel column's extremes. A wide pen on jagged data is a hundred times slower.
        QPolygonF kept;
        for (qsizetype first = 0, end = 1; first < line.size(); first = end++) {
            while (end < line.size() && std::abs(line[end].x() - line[first].x()) < 1)
                ++end;
            const auto [low, high] =
                std::minmax_element(line.cbegin() + first, line.cbegin() + end,
                                    [](QPointF a, QPointF b) { return a.y() < b.y(); });
            kept << *std::min(low, high) << *std::max(low, high);
        }
        line = kept;
        pen.setWidthF(1);
    }
    painter.setPen(pen);
    for (const QPolygonF& piece : clipLine(line, frame.rect))
        painter.drawPolyline(piece);
}

void paintErrorBars(QPainter& painter, const Series& series, const PanelFrame& frame,
                    const Theme& theme) {
    painter.setPen(QPen(theme.colour(series.style), 0.9 * theme.weight));
    for (const QLineF& bar : thinned(series.errorBars, 2 * mostMarkers)) {
        QPolygonF ends = frame.toPixels({bar.p1(), bar.p2()}, series.isOnRight);
        // A logarithmic axis has no pixel for what is below zero.
        ends[0] = {std::fmax(ends[0].x(), frame.rect.left() - 2),
                   std::fmin(ends[0].y(), frame.rect.bottom() + 2)};
        const QPointF cap = bar.dx() > 0 ? QPointF(0, 3) : QPointF(3, 0);
        if ((ends[1] - ends[0]).manhattanLength() < 2)
            continue;
        for (const QPolygonF& line : {ends, QPolygonF({ends[0] - cap, ends[0] + cap}),
                                      QPolygonF({ends[1] - cap, ends[1] + cap})}) {
            for (const QPolygonF& piece : clipLine(line, frame.rect))
                painter.drawPolyline(piece);
        }
    }
}

void paintBars(QPainter& painter, const Series& series, const PanelFrame& frame,
               const Theme& theme) {
    painter.setPen(QPen(theme.isMonochrome ? theme.ink : theme.paper, 0.6));
    painter.setBrush(theme.barColour(series));
    for (const PlotPoint& top : series.points) {
        const QRectF bar(frame.toPixel(top.at - QPointF(series.barWidth / 2, 0)),
                         frame.toPixel({top.at.x() + series.barWidth / 2, 0}));
        painter.drawPolygon(clipLoop(QPolygonF(bar.normalized()), frame.rect));
    }
}

void paintMarkers(QPainter& painter, const Series& series, const PanelFrame& frame,
                  const Theme& theme, bool asDots) {
    constexpr double cell = 2;
    const int columns = static_cast<int>(frame.rect.width() / cell) + 3;
    std::vector<bool> covered(asDots ? static_cast<size_t>(columns) *
                                           (static_cast<int>(frame.rect.height() / cell) + 3)
                                     : 0);
    QList<QRectF> dots;
    for (const PlotPoint& point : series.points) {
        const QPointF at = frame.markerPixel(series, point.at);
        if (!frame.shows(at))
            continue;
        if (!asDots) {
            theme.drawMarker(painter, series, at);
            continue;
        }
        const QPointF inFrame = (at - frame.rect.topLeft() + QPointF(1, 1)) / cell;
        auto isCovered =
            covered[static_cast<int>(inFrame.y()) * columns + static_cast<int>(inFrame.x())];
        if (!isCovered)
            dots.append({at - QPointF(1.25, 1.25), QSizeF(2.5, 2.5)});
        isCovered = true;
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.colour(series.style));
    if (!dots.isEmpty())
        painter.drawRects(dots);
}

void paintNumberedMarkers(QPainter& painter, const Series& series, const PanelFrame& frame,
                          const Theme& theme) {
    const double radius = series.markerSize / 2;
    painter.setFont(theme.font(qRound(10 * theme.weight) - theme.textSize, true));
    painter.setBrush(theme.paper);
    // Backwards, so that the first lie on top where they crowd.
    for (qsizetype i = series.points.size() - 1; i >= 0; --i) {
        const QPointF at = frame.toPixel(series.points[i].at);
        if (!frame.shows(at))
            continue;
        painter.setPen(QPen(theme.colour(series.style), 1.3));
        painter.drawEllipse(at, radius, radius);
        painter.setPen(theme.ink);
        painter.drawText(QRectF(at - QPointF(radius, radius), at + QPointF(radius, radius)),
                         Qt::AlignCenter | Qt::TextDontClip, QString::number(i + 1));
    }
}

} // namespace

Scale::Scale(Range range, double lowPixel, double highPixel, bool logarithmic)
    : isLog(logarithmic) {
    const double low = (*this)(range.low);
    factor = (highPixel - lowPixel) / ((*this)(range.high) - low);
    offset = lowPixel - factor * low;
}

QPointF PanelFrame::markerPixel(const Series& series, QPointF at) const {
    const QPointF pixel = toPixel(at, series.isOnRight);
    if (!series.isSetAside)
        return pixel;
    // A logarithmic axis has no pixel for what is below zero.
    return {std::fmin(std::fmax(pixel.x(), rect.left()), rect.right()),
            std::fmax(std::fmin(pixel.y(), rect.bottom()), rect.top())};
}

QPolygonF PanelFrame::toPixels(const Places& places, bool onRight) const {
    QPolygonF pixels(places);
    for (QPointF& point : pixels)
        point = toPixel(point, onRight);
    return pixels;
}

PaintedPanel paintPanel(QPainter& painter, const Panel& panel, const PanelFrame& frame,
                        Theme theme) {
    if (panel.bands)
        theme = theme.overBands();
    const Annotations annotations = layOutAnnotations(panel, frame, theme);
    const PanelLettering lettering(panel, frame, theme, annotations);
    if (panel.bands)
        paintBands(painter, *panel.bands, frame, theme);
    lettering.paintIsolines(painter);
    painter.setPen(Qt::NoPen);
    for (const Series& series : panel.series) {
        painter.setBrush(theme.areaColour(series));
        for (const QPolygonF& area : loopsIn(frame, series.areas))
            painter.drawPolygon(area);
    }
    qsizetype markers = 0;
    for (const Series& series : panel.series) {
        paintLine(painter, series, frame, theme);
        paintErrorBars(painter, series, frame, theme);
        markers += series.points.size();
    }
    for (const Series& series : panel.series) {
        if (series.barWidth > 0)
            paintBars(painter, series, frame, theme);
        else if (series.isNumbered)
            paintNumberedMarkers(painter, series, frame, theme);
        else if (series.marker != Marker::None)
            paintMarkers(painter, series, frame, theme,
                         markers > mostMarkers && series.points.size() > 10);
    }
    lettering.paintLabels(painter);
    paintAnnotations(painter, annotations, theme);
    return {lettering.labels(), lettering.isolineNames()};
}

} // namespace dynomap
