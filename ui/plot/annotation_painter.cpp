#include "ui/plot/annotation_painter.h"

#include "ui/plot/clipping.h"

#include <QFontMetricsF>
#include <QPainter>
#include <algorithm>

namespace dynomap {
namespace {

constexpr int noteAlignment = Qt::AlignCenter | Qt::TextWordWrap;

class Annotator {
public:
    Annotator(QPainter& painter, const Panel& panel, const PanelFrame& frame, const Theme& theme,
              const QList<PlacedLabel>& taken)
        : painter_(painter), frame_(frame), theme_(theme) {
        for (const PlacedLabel& label : taken)
            boxes_.append(label.corners().boundingRect());
        for (const Series& series : panel.series) {
            if (series.style != faintStyle)
                lines_.append(frame.toPixels(thinned(series.line, 400), series.isOnRight));
            for (const PlotPoint& point : thinned(series.points, 600))
                points_ << frame.markerPixel(series, point.at);
        }
    }

    [[nodiscard]] QLineF lineOf(const LimitLine& limit) const;
    void drawLimit(const LimitLine& limit);
    void nameLimit(const LimitLine& limit);
    void drawNote(const ArrowNote& note);

    QList<PlacedLabel> placed;

private:
    [[nodiscard]] QSizeF sizeOf(const QString& text) const;
    [[nodiscard]] double crowding(const QRectF& box) const;
    [[nodiscard]] QRectF movedInside(QRectF box) const;
    void write(const QString& text, const QRectF& box, const QPen& outline, const QColor& ink);
    [[nodiscard]] QColor limitColour() const {
        return theme_.isMonochrome ? theme_.ink : QColor(theme_.isDark ? 0xff8a80 : 0xb3261e);
    }

    QPainter& painter_;
    const PanelFrame& frame_;
    const Theme& theme_;
    QList<QRectF> boxes_;
    QList<QPolygonF> lines_;
    QPolygonF points_;
};

QSizeF Annotator::sizeOf(const QString& text) const {
    const double widest = std::min(frame_.rect.width() - 12, 18.0 * theme_.textSize);
    return QFontMetricsF(theme_.font(-1))
               .boundingRect({0, 0, widest, 0}, noteAlignment, text)
               .size() +
           QSizeF(8, 2);
}

double Annotator::crowding(const QRectF& box) const {
    const QRectF around = box.adjusted(-4, -4, 4, 4);
    const auto overlaps =
        std::ranges::count_if(boxes_, [&](const QRectF& each) { return each.intersects(around); });
    const auto crossings = std::ranges::count_if(
        lines_, [&](const QPolygonF& line) { return !clipLine(line, around).isEmpty(); });
    const auto covered =
        std::ranges::count_if(points_, [&](QPointF point) { return around.contains(point); });
    return static_cast<double>(2000 * overlaps + 400 * crossings + 200 * covered);
}

QRectF Annotator::movedInside(QRectF box) const {
    const QRectF room = frame_.rect.adjusted(2, 2, -2, -2);
    box.moveTo(std::max(room.left(), std::min(box.left(), room.right() - box.width())),
               std::max(room.top(), std::min(box.top(), room.bottom() - box.height())));
    return box;
}

void Annotator::write(const QString& text, const QRectF& box, const QPen& outline,
                      const QColor& ink) {
    QColor backing = theme_.paper;
    backing.setAlpha(225);
    painter_.setPen(outline);
    painter_.setBrush(backing);
    painter_.drawRect(box);
    painter_.setFont(theme_.font(-1));
    painter_.setPen(ink);
    painter_.drawText(box.adjusted(3, 0, -3, 0), noteAlignment | Qt::TextDontClip, text);
    boxes_.append(box);
    placed.append({text, box.center(), box.size()});
}

QLineF Annotator::lineOf(const LimitLine& limit) const {
    const QPointF at = frame_.toPixel({limit.value, limit.value}, limit.axis == LimitLine::Right);
    const QRectF& rect = frame_.rect;
    return limit.axis == LimitLine::Bottom ? QLineF(at.x(), rect.top(), at.x(), rect.bottom())
                                           : QLineF(rect.right(), at.y(), rect.left(), at.y());
}

void Annotator::drawLimit(const LimitLine& limit) {
    const QLineF line = lineOf(limit);
    if (!frame_.shows(line.center()))
        return;
    painter_.setPen(QPen(limitColour(), 1.4, Qt::DashLine, Qt::FlatCap));
    painter_.drawLine(line);
    lines_.append(QPolygonF({line.p1(), line.p2()}));
}

void Annotator::nameLimit(const LimitLine& limit) {
    const QLineF line = lineOf(limit);
    if (limit.text.isEmpty() || !frame_.shows(line.center()))
        return;
    const QSizeF size = sizeOf(limit.text);
    const QPointF aside = limit.axis == LimitLine::Bottom ? QPointF(size.width() / 2 + 5, 0)
                                                          : QPointF(0, size.height() / 2 + 5);
    QRectF best;
    double least = std::numeric_limits<double>::infinity();
    for (int step = 0; step < 42; ++step) {
        const int along = step / 2;
        QRectF box({}, size);
        box.moveCenter(line.pointAt(along / 20.0) + (step % 2 == 0 ? -aside : aside));
        box = movedInside(box);
        if (const double cost = crowding(box) + step; cost < least) {
            least = cost;
            best = box;
        }
    }
    write(limit.text, best, QPen(Qt::NoPen), limitColour());
}

void Annotator::drawNote(const ArrowNote& note) {
    const QPointF tip = frame_.toPixel(note.at, note.isOnRight);
    if (!frame_.shows(tip))
        return;
    const QSizeF size = note.text.isEmpty() ? QSizeF(1, 1) : sizeOf(note.text);
    QRectF best;
    QLineF shaft;
    double least = std::numeric_limits<double>::infinity();
    for (int step = 0; step < 64; ++step) {
        const int ring = step / 16;
        const QPointF way = QLineF::fromPolar(1, 45 + 22.5 * step).p2();
        QRectF box({}, size);
        box.moveCenter(tip + way * (26 + 22 * ring) +
                       QPointF(way.x() * size.width(), way.y() * size.height()) / 2);
        box = movedInside(box);
        const QLineF line(QPointF(std::clamp(tip.x(), box.left(), box.right()),
                                  std::clamp(tip.y(), box.top(), box.bottom())),
                          tip);
        const auto crossed = std::ranges::count_if(boxes_, [&](const QRectF& each) {
            return !clipLine(QPolygonF({line.p1(), line.p2()}), each).isEmpty();
        });
        const double cost = crowding(box) + static_cast<double>(300 * crossed) + step +
                            (line.length() < 18 ? 5000 : 0);
        if (cost < least) {
            least = cost;
            best = box;
            shaft = line;
        }
    }
    // The tip stops short of a marker.
    const QPointF way = (shaft.p2() - shaft.p1()) / std::max(1.0, shaft.length());
    const QPointF side(way.y(), -way.x());
    const QPointF head = tip - 2.5 * way;
    painter_.setPen(QPen(theme_.ink, 1));
    painter_.drawLine(shaft.p1(), head - 6 * way);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(theme_.ink);
    painter_.drawPolygon(QPolygonF({head, head - 9 * way + 3 * side, head - 9 * way - 3 * side}));
    lines_.append(QPolygonF({shaft.p1(), shaft.p2()}));
    if (!note.text.isEmpty())
        write(note.text, best, QPen(theme_.muted, 0.7), theme_.ink);
}

} // namespace

QList<PlacedLabel> paintAnnotations(QPainter& painter, const Panel& panel, const PanelFrame& frame,
                                    const Theme& theme, const QList<PlacedLabel>& taken) {
    if (panel.limits.isEmpty() && panel.arrowNotes.isEmpty())
        return {};
    const Theme inside = panel.bands && !panel.relief ? theme.overBands() : theme;
    Annotator annotator(painter, panel, frame, inside, taken);
    for (const LimitLine& limit : panel.limits)
        annotator.drawLimit(limit);
    for (const LimitLine& limit : panel.limits)
        annotator.nameLimit(limit);
    for (const ArrowNote& note : panel.arrowNotes)
        annotator.drawNote(note);
    return annotator.placed;
}

} // namespace dynomap
