#include "ui/plot/theme.h"

#include <QGuiApplication>
#include <QPainter>
#include <QPalette>
#include <numbers>

namespace dynomap {
namespace {

QColor alongRamp(const QList<QColor>& stops, double share) {
    const double place = std::clamp(share, 0.0, 1.0) * static_cast<double>(stops.size() - 1);
    const QColor from = stops[static_cast<int>(place)];
    const QColor to = stops.value(static_cast<int>(place) + 1, from);
    const auto mix = [&](double a, double b) {
        return qRound(std::lerp(a, b, place - std::floor(place)));
    };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QPolygonF regularShape(QPointF centre, double radius, int corners, double turn, double inner = 1) {
    QPolygonF shape;
    for (int i = 0; i < corners; ++i) {
        const double angle = 2 * std::numbers::pi * (i + turn) / corners;
        shape << centre +
                     QPointF(std::sin(angle), -std::cos(angle)) * radius * (i % 2 == 1 ? inner : 1);
    }
    return shape;
}

} // namespace

Theme Theme::of(const QPalette& palette) {
    Theme theme;
    if (palette.base().color().lightness() < 128)
        theme = {palette.base().color(),
                 palette.text().color(),
                 {0xa8, 0xae, 0xb6},
                 palette.base().color().lighter(170),
                 true};
    return theme;
}

QFont Theme::font(int sizeStep, bool bold) const {
    QFont font = QGuiApplication::font();
    font.setPixelSize(textSize + sizeStep);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting); // The same widths on screen and on paper.
    return font;
}

Series Theme::weighted(Series series) const {
    series.width *= weight;
    series.markerSize *= weight;
    return series;
}

QColor Theme::colour(int style) const {
    // Okabe and Ito's colour-blind-safe set without its yellow, then three of Paul Tol's and grey.
    static const QList<QColor> colours{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00,
                                       0x56b4e9, 0x882255, 0x332288, 0x999933, 0x777777};
    if (style == faintStyle)
        return muted;
    if (style == inkStyle)
        return ink;
    if (style >= rgbStyle)
        return QColor::fromRgb(static_cast<QRgb>(style - rgbStyle));
    if (isMonochrome)
        return style % 2 == 0 ? ink : muted.lighter(125);
    const QColor colour = colours[style % colours.size()];
    return isDark && qGray(colour.rgb()) < 100 ? colour.lighter(165) : colour;
}

QPen Theme::pen(const Series& series) const {
    static const QList<Qt::PenStyle> styles{Qt::SolidLine, Qt::DashLine, Qt::DotLine,
                                            Qt::DashDotLine};
    return {colour(series.style), series.width, styles[static_cast<int>(series.stroke)],
            Qt::FlatCap, Qt::RoundJoin};
}

QColor Theme::areaColour(const Series& series) const {
    QColor tint = colour(series.style);
    tint.setAlpha(isDark ? 80 : 55);
    return tint;
}

QColor Theme::barColour(const Series& series) const {
    return isMonochrome ? QColor::fromHsl(0, 0, 255 - series.style % 6 * 48) : colour(series.style);
}

QColor Theme::bandColour(const Bands& bands, int band) const {
    const double share = band / static_cast<double>(std::max<qsizetype>(1, bands.levels.size()));
    // The ramps stay light enough for dark lines and labels, and change steadily in lightness.
    if (isMonochrome)
        return alongRamp({0xffffff, 0x9a9a9a},
                         bands.palette == Bands::HighIsBright ? 1 - share : share);
    if (bands.palette != Bands::Diverging)
        return alongRamp({0xfffbc8, 0xd3eeb0, 0x8fd3b8, 0x5cb8c8, 0x5b96cc, 0x7c7fc0},
                         bands.palette == Bands::LowIsBright ? share : 1 - share);
    const auto zero = static_cast<double>(
        std::ranges::count_if(bands.levels, [](double level) { return level < 0; }));
    const double centre = zero + (bands.levels.contains(0) ? 0.5 : 0);
    const double reach = std::max(centre, static_cast<double>(bands.levels.size()) - centre);
    return alongRamp({0x4f8fc8, 0xa9cfe5, 0xfafafa, 0xf7c09a, 0xdd6f52},
                     0.5 + (band - centre) / (2 * reach));
}

void Theme::drawMarker(QPainter& painter, const Series& series, QPointF at) const {
    const double r = series.markerSize / 2;
    const QColor own = colour(series.style);
    const bool isLines = series.marker == Marker::Cross || series.marker == Marker::Plus;
    painter.setPen(isLines || series.isHollow ? QPen(own, (isLines ? 1.7 : 1.3) * weight)
                                              : QPen(Qt::NoPen));
    painter.setBrush(series.isHollow ? QBrush() : QBrush(own));
    switch (series.marker) {
    case Marker::None:
        return;
    case Marker::Circle:
        return painter.drawEllipse(at, r, r);
    case Marker::Square:
        return painter.drawPolygon(regularShape(at, 1.3 * r, 4, 0.5));
    case Marker::Diamond:
        return painter.drawPolygon(regularShape(at, 1.3 * r, 4, 0));
    case Marker::Triangle:
    case Marker::InvertedTriangle:
        return painter.drawPolygon(
            regularShape(at, 1.4 * r, 3, series.marker == Marker::Triangle ? 0 : 0.5));
    case Marker::Star:
        return painter.drawPolygon(regularShape(at, 1.2 * r, 10, 0, 0.45));
    default:
        const QPolygonF tips =
            regularShape(at, 1.25 * r, 4, series.marker == Marker::Cross ? 0.5 : 0);
        painter.drawLines(QList<QLineF>{{tips[0], tips[2]}, {tips[1], tips[3]}});
    }
}

} // namespace dynomap
