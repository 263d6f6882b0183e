#include "ui/plot/panel_lettering.h"

#include "core/base/minus_sign.h"
#include "core/base/numbers.h"
#include "ui/plot/clipping.h"

#include <QPainter>
#include <tuple>

namespace dynomap {
namespace {

/// More labels than this are a layer of values, which stay by their points and come last.
constexpr int mostRoamingLabels = 12;
/// More dots than this on a map would leave no room for any label.
constexpr int mostAvoidedDots = 400;
/// After the whole text large, small and on two lines.
constexpr int briefForm = 3;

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

QList<QPolygonF> piecesIn(const PanelFrame& frame, const QList<Places>& lines) {
    QList<QPolygonF> pieces;
    for (const Places& line : lines)
        pieces += clipLine(frame.toPixels(line), frame.rect);
    return pieces;
}

/// The median distance from one contour's lines to the nearest of another's, in pixels.
double spacingOf(const QList<QPolygonF>& lines, const QList<QPolygonF>& others) {
    QPolygonF own;
    for (const QPolygonF& line : lines)
        own += line;
    Values distances;
    for (const QPointF& point : thinned(own, 15)) {
        double least = 1e12;
        for (const QPolygonF& other : others) {
            for (int i = 1; i < other.size(); ++i) {
                const QPointF step = other[i] - other[i - 1];
                const QPointF offset = point - other[i - 1];
                const double share = QPointF::dotProduct(offset, step) /
                                     std::max(1e-9, QPointF::dotProduct(step, step));
                const QPointF apart = offset - step * std::clamp(share, 0.0, 1.0);
                least = std::min(least, QPointF::dotProduct(apart, apart));
            }
        }
        distances.append(std::sqrt(least));
    }
    return median(distances);
}

bool hasLettering(const Panel& panel) {
    return panel.bands || !panel.labels.isEmpty() ||
           std::ranges::any_of(panel.series,
                               [](const Series& series) { return !series.isolines.isEmpty(); });
}

} // namespace

PanelLettering::PanelLettering(const Panel& panel, const PanelFrame& frame, const Theme& theme,
                               const Annotations& annotations)
    : panel_(panel), frame_(frame), theme_(theme), annotations_(annotations),
      placer_(hasLettering(panel) ? frame.rect : QRectF()) {
    if (!hasLettering(panel))
        return;
    for (const Series& series : panel.series)
        avoidSeries(series);
    for (const Places& loop : panel.bands ? panel.bands->outline : QList<Places>())
        avoidLine(frame.toPixels(loop), 1);
    avoidAnnotations();

    // In the order of what would be missed most.
    const bool areFew = panel.labels.size() <= mostRoamingLabels;
    placeMajorLabels();
    for (const Label& label : panel.labels) {
        if (label.isMinor && areFew)
            placeBeside(label, 5.0 * theme.textSize);
    }
    for (const Series& series : panel.series) {
        if (series.style != faintStyle)
            addIsolinesOf(series);
    }
    if (panel.bands)
        addContours(*panel.bands);
    for (const Series& series : panel.series) {
        if (series.style == faintStyle)
            addIsolinesOf(series);
    }
    for (const Label& label : panel.labels) {
        if (label.isMinor && !areFew)
            placeBeside(label, theme.textSize);
    }
}

void PanelLettering::avoidLine(const QPolygonF& line, double width) {
    for (const QPolygonF& piece : clipLine(line, frame_.rect))
        placer_.avoid(piece, width);
}

void PanelLettering::avoidAnnotations() {
    for (const QLineF& limit : annotations_.limits)
        avoidLine(QPolygonF({limit.p1(), limit.p2()}), 3 * theme_.weight);
    for (const QLineF& arrow : annotations_.arrows)
        avoidLine(QPolygonF({arrow.p1(), arrow.p2()}), 6 * theme_.weight); // With its head.
    for (const PlacedLabel& label : annotations_.labels())
        placer_.take(label);
}

void PanelLettering::avoidSeries(const Series& series) {
    avoidLine(frame_.toPixels(series.line, series.isOnRight), series.width);
    for (const QLineF& bar : thinned(series.errorBars, 5000))
        avoidLine(frame_.toPixels({bar.p1(), bar.p2()}, series.isOnRight), 6); // With its caps.
    if ((series.marker == Marker::None && series.barWidth == 0 && !series.isNumbered) ||
        (panel_.bands && series.points.size() > mostAvoidedDots))
        return;
    const QPointF corner(series.markerSize / 2, series.markerSize / 2);
    for (const PlotPoint& point : series.points) {
        const QPointF at = frame_.markerPixel(series, point.at);
        if (!frame_.shows(at))
            continue;
        if (series.barWidth > 0)
            placer_.avoid(QRectF(frame_.toPixel(point.at - QPointF(series.barWidth / 2, 0)),
                                 frame_.toPixel({point.at.x() + series.barWidth / 2, 0}))
                              .normalized());
        else
            placer_.avoid(QRectF(at - corner, at + corner));
    }
}

QFont PanelLettering::labelFont(int sizeStep, bool isBold) const {
    const int least = std::min(0, leastLegibleText - theme_.textSize);
    return theme_.font(std::max(sizeStep, least), isBold);
}

const Series* PanelLettering::ownerOf(const Label& label) const {
    const Series* owner = nullptr;
    for (const Series& series : panel_.series) {
        if (series.marker != Marker::None &&
            (owner == nullptr || series.markerSize > owner->markerSize) &&
            std::ranges::count(series.points, label.at, &PlotPoint::at) > 0)
            owner = &series;
    }
    return owner;
}

QList<FittedText> PanelLettering::formsOf(const Label& label, bool isBrief) const {
    const double width = frame_.rect.width();
    QList<FittedText> forms{
        FittedText::wrapped(label.text, labelFont(label.isMinor ? -3 : -1, !label.isMinor), width)};
    const QFont smaller = labelFont(-3, !label.isMinor);
    if (!label.isMinor)
        forms.append(FittedText::wrapped(label.text, smaller, width));
    if (!label.isMinor && label.text.count(' ') > 1)
        forms.append(FittedText::within(label.text, smaller, 0.65 * forms.last().size.width()));
    if (isBrief && !label.brief.isEmpty())
        forms = {FittedText::wrapped(label.brief, smaller, width)};
    return forms;
}

bool PanelLettering::placeBeside(const Label& label, double reach, int skipped) {
    const QPointF at = frame_.toPixel(label.at, label.isOnRight);
    if (!frame_.shows(at))
        return true;
    const Series* owner = ownerOf(label);
    const double radius = std::max(2.0, owner != nullptr ? owner->markerSize / 2 : 0);
    // Among several curves, the colour tells whose number it is.
    const QColor colour = owner != nullptr && !panel_.bands && !theme_.isMonochrome
                              ? theme_.colour(owner->style).darker(theme_.isDark ? 85 : 125)
                              : theme_.ink;
    QList<FittedText> forms = formsOf(label, skipped >= briefForm);
    forms.remove(0, std::min<qsizetype>(skipped, forms.size() - 1));
    // Rather small and near than large and far away.
    for (int ring = 0;; ++ring) {
        const double within = std::min(reach, 2.5 * theme_.textSize * std::pow(1.5, ring));
        for (const FittedText& form : std::as_const(forms)) {
            if (const auto placed =
                    placer_.beside(at, radius, label.text, form.size + QSizeF(3, 0), within)) {
                letterings_.append({*placed, form, colour, !label.isMinor});
                return true;
            }
        }
        if (within == reach)
            return false;
        // A map's colour bar gives the unit.
        if (ring == 0 && panel_.bands)
            forms += formsOf(label, true);
    }
}

void PanelLettering::placeMajorLabels() {
    QList<Label> labels = panel_.labels;
    labels.removeIf([](const Label& label) { return label.isMinor; });
    const double reach = 0.6 * std::max(frame_.rect.width(), frame_.rect.height());
    const LabelPlacer empty = placer_;
    // Where one finds no room, all try again in a smaller form, and it goes first.
    const int rounds = labels.size() <= mostRoamingLabels ? 2 * briefForm + 1 : 1;
    std::pair<LabelPlacer, QList<Lettering>> best{empty, {}};
    for (int round = 0; round < rounds; ++round) {
        placer_ = empty;
        letterings_.clear();
        QList<Label> missed;
        QList<Label> placed;
        for (const Label& label : std::as_const(labels))
            (placeBeside(label, reach, (round + 1) / 2) ? placed : missed).append(label);
        if (letterings_.size() > best.second.size())
            best = {placer_, letterings_};
        if (missed.isEmpty())
            break;
        labels = missed + placed;
    }
    std::tie(placer_, letterings_) = std::move(best);
}

void PanelLettering::addIsoline(const Isoline& isoline, const QPen& pen, const QFont& font,
                                const QColor& colour, double start) {
    const FittedText text = FittedText::wrapped(isoline.text, font, 1e4);
    const QSizeF size(text.size.width() + 4, font.pixelSize() + 1);
    const QList<QPolygonF> pieces = piecesIn(frame_, isoline.pieces);
    const qsizetype before = letterings_.size();
    for (const QPolygonF& piece : pieces) {
        if (const auto placed = placer_.along(piece, isoline.text, size, start))
            letterings_.append({*placed, text, colour});
    }
    if (isoline.needsLabel && letterings_.size() == before)
        return;
    for (const QPolygonF& piece : pieces)
        isolines_.append({pen, piece});
}

void PanelLettering::addIsolinesOf(const Series& series) {
    const bool isFaint = series.style == faintStyle;
    QFont font = labelFont(isFaint ? -3 : -2, !isFaint);
    font.setItalic(!isFaint); // Tells them from the map's own in black and white too.
    QList<QPolygonF> last;
    for (const Isoline& isoline : series.isolines) {
        const QList<QPolygonF> pieces = piecesIn(frame_, isoline.pieces);
        if (pieces.isEmpty() ||
            (isoline.needsLabel && spacingOf(pieces, last) < (isFaint ? 2.2 : 1) * theme_.textSize))
            continue;
        const qsizetype before = isolines_.size();
        // A gap in a channel's lines would misstate its slope, and the line before names this one.
        Isoline drawn = isoline;
        drawn.needsLabel = isoline.needsLabel && (isFaint || last.isEmpty());
        addIsoline(drawn, theme_.pen(series), font,
                   isFaint ? theme_.ink : theme_.colour(series.style), isFaint ? 0.8 : 0.55);
        if (isolines_.size() > before) {
            last = pieces;
            isolineNames_.insert(series.name);
        }
    }
}

void PanelLettering::addContours(const Bands& bands) {
    QList<QPolygonF> last;
    for (int level = 0; level < bands.levels.size(); ++level) {
        const QList<Places>& lines = bands.contours[level].isolines;
        const QList<QPolygonF> pieces = piecesIn(frame_, lines);
        // The colours still show a level whose line is left out.
        const bool isNeeded =
            bands.hasGivenLevels || (bands.palette == Bands::Diverging && bands.levels[level] == 0);
        if (pieces.isEmpty() || (!isNeeded && spacingOf(pieces, last) < 0.6 * theme_.textSize))
            continue;
        addIsoline({withMinusSign(showNumber(bands.levels[level], 6)), lines, false},
                   QPen(QColor(0x3a, 0x42, 0x4c), 0.7 * theme_.weight), labelFont(-2), theme_.ink,
                   0.3 + 0.13 * (level % 4));
        last = pieces;
    }
}

QList<PlacedLabel> PanelLettering::labels() const {
    QList<PlacedLabel> placed = annotations_.labels();
    for (const Lettering& lettering : letterings_)
        placed.append(lettering.label);
    return placed;
}

void PanelLettering::paintIsolines(QPainter& painter) const {
    const QList<PlacedLabel> placed = labels();
    for (const auto& [pen, line] : isolines_) {
        painter.setPen(pen);
        for (const QPolygonF& piece :
             clipLine(withGaps(line, placed), frame_.rect.adjusted(-1, -1, 1, 1)))
            painter.drawPolyline(piece);
    }
}

void PanelLettering::paintLabels(QPainter& painter) const {
    QColor backing = theme_.paper;
    backing.setAlpha(200);
    for (const Lettering& lettering : letterings_) {
        const PlacedLabel& label = lettering.label;
        if (lettering.hasBacking)
            painter.fillRect(label.corners().boundingRect(), backing);
        painter.setPen(QPen(lettering.colour, 0.7 * theme_.weight));
        if (!label.leader.isNull())
            painter.drawPolyline(QPolygonF({label.leader.p1(), label.leader.p2()}));
        lettering.text.paint(painter, label.centre, label.angle);
    }
}

} // namespace dynomap
