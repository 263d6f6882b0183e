#include "ui/plot/panel_painter.h"

#include "core/base/minus_sign.h"

#include "core/base/numbers.h"
#include "ui/plot/clipping.h"

#include <QFontMetricsF>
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
    painter.setPen(QPen(theme.muted, 0.9));
    for (const Places& loop : bands.outline) {
        for (const QPolygonF& piece : clipLine(frame.toPixels(loop), frame.rect))
            painter.drawPolyline(piece);
    }
}

/// The line with a gap under each label.
QPolygonF withGaps(const QPolygonF& line, const QList<PlacedLabel>& labels) {
    QList<std::pair<QRectF, QPolygonF>> boxes;
    const QRectF extent = line.boundingRect().adjusted(-1, -1, 1, 1);
    for (const PlacedLabel& label : labels) {
        if (const QPolygonF corners = label.corners(); corners.boundingRect().intersects(extent))
            boxes.append({corners.boundingRect(), corners});
    }
    QPolygonF broken;
    for (int i = 0; i < line.size(); ++i) {
        const QPointF from = line[std::max(0, i - 1)];
        const QRectF reach = QRectF(from, line[i]).normalized().adjusted(-1, -1, 1, 1);
        const bool isNear = std::ranges::any_of(
            boxes, [&](const auto& box) { return box.first.intersects(reach); });
        const int steps = isNear ? 1 + static_cast<int>((line[i] - from).manhattanLength() / 2) : 1;
        for (int step = 1; step <= steps; ++step) {
            const QPointF point = from + (line[i] - from) * step / steps;
            const bool isCovered = isNear && std::ranges::any_of(boxes, [&](const auto& box) {
                                       return box.second.containsPoint(point, Qt::OddEvenFill);
                                   });
            broken << (isCovered ? QPointF(blank, blank) : point);
        }
    }
    return broken;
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
    painter.setPen(QPen(theme.colour(series.style), 0.9));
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
    painter.setFont(theme.font(10 - theme.textSize, true));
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

struct Lettering {
    PlacedLabel label;
    QFont font;
    bool hasBacking = false;
};

class Letterer {
public:
    Letterer(const Panel& panel, const PanelFrame& frame, const Theme& theme)
        : panel_(panel), frame_(frame), theme_(theme),
          placer_(frame.rect,
                  panel.bands ? loopsIn(frame, panel.bands->outline) : QList<QPolygonF>()) {
        for (const Series& series :
             panel.labels.isEmpty() && !panel.bands ? QList<Series>() : panel.series) {
            QPolygonF points;
            for (const PlotPoint& point : thinned(series.points, 600))
                points << frame.toPixel(point.at, series.isOnRight);
            const QPolygonF line =
                frame.toPixels(series.style == faintStyle ? Places() : thinned(series.line, 200),
                               series.isOnRight);
            for (int i = 0; i + 1 < line.size(); ++i) {
                for (int step = 0, steps = line.size() < 40 ? 10 : 1; step < steps; ++step)
                    points << line[i] + (line[i + 1] - line[i]) * step / steps;
            }
            points.removeIf([&](QPointF point) { return !frame.shows(point); });
            placer_.avoid(points);
            // A lone marker on a map is its best point, where the isolines crowd.
            if (panel.bands && points.size() == 1)
                placer_.reserve({points[0] - QPointF(5, 5), QSizeF(10, 10)});
            const QPointF corner(series.markerSize / 2, series.markerSize / 2);
            for (const QPointF& centre : series.isNumbered ? points : QPolygonF())
                placer_.reserve({centre - corner, centre + corner});
        }
    }

    void placeBeside(bool minor) {
        const QFont font = theme_.font(minor ? -3 : -1, !minor);
        for (const Label& label : panel_.labels) {
            const QPointF at = frame_.toPixel(label.at, label.isOnRight);
            if (label.isMinor != minor || !frame_.shows(at))
                continue;
            if (const auto placed = placer_.beside(at, label.text, sizeOf(label.text, font)))
                all.append({*placed, font, !minor});
        }
    }

    void placeAlong(const QPolygonF& line, const QString& text, int level) {
        const QFont font = theme_.font(-2);
        if (const auto placed =
                placer_.along(line, text, sizeOf(text, font), 0.3 + 0.13 * (level % 4)))
            all.append({*placed, font});
    }

    QList<Lettering> all;

private:
    static QSizeF sizeOf(const QString& text, const QFont& font) {
        return {QFontMetricsF(font).horizontalAdvance(text) + 5, font.pixelSize() + 2.0};
    }

    const Panel& panel_;
    const PanelFrame& frame_;
    const Theme& theme_;
    LabelPlacer placer_;
};

void paintLettering(QPainter& painter, const Lettering& lettering, const Theme& theme) {
    const QRectF box(QPointF(-lettering.label.size.width() / 2, -lettering.label.size.height() / 2),
                     lettering.label.size);
    painter.save();
    painter.translate(lettering.label.centre);
    painter.rotate(lettering.label.angle);
    if (lettering.hasBacking) {
        QColor backing = theme.paper;
        backing.setAlpha(200);
        painter.fillRect(box, backing);
    }
    painter.setFont(lettering.font);
    painter.setPen(theme.ink);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, lettering.label.text);
    painter.restore();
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

QList<PlacedLabel> paintPanel(QPainter& painter, const Panel& panel, const PanelFrame& frame,
                              Theme theme) {
    if (panel.bands)
        theme = theme.overBands();
    Letterer letterer(panel, frame, theme);
    letterer.placeBeside(false);
    QList<QPolygonF> isolines;
    for (int level = 0; panel.bands && level < panel.bands->levels.size(); ++level) {
        for (const Places& line : panel.bands->contours[level].isolines) {
            for (const QPolygonF& piece : clipLine(frame.toPixels(line), frame.rect)) {
                isolines.append(piece);
                letterer.placeAlong(piece, withMinusSign(showNumber(panel.bands->levels[level], 6)),
                                    level);
            }
        }
    }
    letterer.placeBeside(true);
    QList<PlacedLabel> placed;
    for (const Lettering& lettering : std::as_const(letterer.all))
        placed.append(lettering.label);

    if (panel.bands)
        paintBands(painter, *panel.bands, frame, theme);
    painter.setPen(QPen(QColor(0x3a, 0x42, 0x4c), 0.7));
    for (const QPolygonF& line : std::as_const(isolines)) {
        for (const QPolygonF& piece :
             clipLine(withGaps(line, placed), frame.rect.adjusted(-1, -1, 1, 1)))
            painter.drawPolyline(piece);
    }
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
    for (const Lettering& lettering : std::as_const(letterer.all))
        paintLettering(painter, lettering, theme);
    return placed;
}

} // namespace dynomap
