#include "ui/plot/annotation_painter.h"

#include "ui/plot/clipping.h"

#include <QPainter>
#include <algorithm>

namespace dynomap {
namespace {

class Annotator {
public:
    Annotator(const Panel& panel, const PanelFrame& frame, const Theme& theme,
              const QList<PlacedLabel>& taken)
        : frame_(frame), theme_(theme) {
        for (const PlacedLabel& label : taken)
            boxes_.append(label.corners().boundingRect());
        for (const Series& series : panel.series) {
            if (series.style != faintStyle)
                lines_.append(frame.toPixels(thinned(series.line, 400), series.isOnRight));
            for (const PlotPoint& point : thinned(series.points, 600))
                points_ << frame.markerPixel(series, point.at);
        }
        for (const Places& loop :
             panel.bands && !panel.relief ? panel.bands->outline : QList<Places>())
            lines_.append(frame.toPixels(loop));
        for (const Label& label : thinned(panel.labels, 12))
            labelled_ << frame.toPixel(label.at, label.isOnRight);
    }

    void addLimit(const LimitLine& limit);
    void nameLimit(const LimitLine& limit);
    void addNote(const ArrowNote& note);

    Annotations placed;

private:
    [[nodiscard]] QLineF lineOf(const LimitLine& limit) const;
    [[nodiscard]] FittedText fitted(const QString& text) const;
    [[nodiscard]] double crowding(const QRectF& box) const;
    [[nodiscard]] QRectF movedInside(QRectF box) const;
    void addCaption(const QString& text, const QRectF& box, bool isOfLimit);

    const PanelFrame& frame_;
    const Theme& theme_;
    QList<QRectF> boxes_;
    QList<QPolygonF> lines_;
    QPolygonF points_;
    QPolygonF labelled_; ///< Points whose labels are yet to find room.
};

constexpr QSizeF captionPadding(8, 2);

FittedText Annotator::fitted(const QString& text) const {
    return FittedText::wrapped(text, theme_.font(-1),
                               std::min(frame_.rect.width() - 12, 18.0 * theme_.textSize));
}

double Annotator::crowding(const QRectF& box) const {
    const QRectF around = box.adjusted(-4, -4, 4, 4);
    const auto overlaps =
        std::ranges::count_if(boxes_, [&](const QRectF& each) { return each.intersects(around); });
    const auto crossings = std::ranges::count_if(
        lines_, [&](const QPolygonF& line) { return !clipLine(line, around).isEmpty(); });
    const auto covered =
        std::ranges::count_if(points_, [&](QPointF point) { return around.contains(point); });
    const QRectF near = box + QMarginsF(2, 2, 2, 2) * theme_.textSize;
    const auto crowded =
        std::ranges::count_if(labelled_, [&](QPointF point) { return near.contains(point); });
    return static_cast<double>(2000 * overlaps + 400 * crossings + 200 * covered + 50 * crowded);
}

QRectF Annotator::movedInside(QRectF box) const {
    const QRectF room = frame_.rect.adjusted(2, 2, -2, -2);
    box.moveTo(std::max(room.left(), std::min(box.left(), room.right() - box.width())),
               std::max(room.top(), std::min(box.top(), room.bottom() - box.height())));
    return box;
}

void Annotator::addCaption(const QString& text, const QRectF& box, bool isOfLimit) {
    boxes_.append(box);
    placed.captions.append({{text, box.center(), box.size()}, fitted(text), isOfLimit});
}

QLineF Annotator::lineOf(const LimitLine& limit) const {
    const QPointF at = frame_.toPixel({limit.value, limit.value}, limit.axis == LimitLine::Right);
    const QRectF& rect = frame_.rect;
    return limit.axis == LimitLine::Bottom ? QLineF(at.x(), rect.top(), at.x(), rect.bottom())
                                           : QLineF(rect.right(), at.y(), rect.left(), at.y());
}

void Annotator::addLimit(const LimitLine& limit) {
    const QLineF line = lineOf(limit);
    if (!frame_.shows(line.center()))
        return;
    placed.limits.append(line);
    lines_.append(QPolygonF({line.p1(), line.p2()}));
}

void Annotator::nameLimit(const LimitLine& limit) {
    const QLineF line = lineOf(limit);
    if (limit.text.isEmpty() || !frame_.shows(line.center()))
        return;
    const QSizeF size = fitted(limit.text).size + captionPadding;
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
    addCaption(limit.text, best, true);
}

void Annotator::addNote(const ArrowNote& note) {
    const QPointF tip = frame_.toPixel(note.at, note.isOnRight);
    if (!frame_.shows(tip))
        return;
    const QSizeF size =
        note.text.isEmpty() ? QSizeF(1, 1) : fitted(note.text).size + captionPadding;
    QRectF best;
    QLineF shaft;
    double least = std::numeric_limits<double>::infinity();
    for (int step = 0; step < 96; ++step) {
        const int ring = step / 16;
        const QPointF way = QLineF::fromPolar(1, 45 + 22.5 * step).p2();
        QRectF box({}, size);
        box.moveCenter(tip + way * (26 + 22 * ring) * theme_.weight +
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
    placed.arrows.append(shaft);
    lines_.append(QPolygonF({shaft.p1(), shaft.p2()}));
    if (!note.text.isEmpty())
        addCaption(note.text, best, false);
}

void paintNoteArrow(QPainter& painter, const QLineF& shaft, const Theme& theme) {
    const QPointF way = (shaft.p2() - shaft.p1()) / std::max(1.0, shaft.length()) * theme.weight;
    const QPointF side(way.y(), -way.x());
    const QPointF head = shaft.p2() - 2.5 * way; // The tip stops short of a marker.
    painter.setPen(QPen(theme.ink, theme.weight));
    painter.drawPolyline(QPolygonF({shaft.p1(), head - 6 * way}));
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.ink);
    painter.drawPolygon(QPolygonF({head, head - 9 * way + 3 * side, head - 9 * way - 3 * side}));
}

} // namespace

QList<PlacedLabel> Annotations::labels() const {
    QList<PlacedLabel> all;
    for (const Caption& caption : captions)
        all.append(caption.label);
    return all;
}

Annotations layOutAnnotations(const Panel& panel, const PanelFrame& frame, const Theme& theme,
                              const QList<PlacedLabel>& taken) {
    if (panel.limits.isEmpty() && panel.arrowNotes.isEmpty())
        return {};
    Annotator annotator(panel, frame, theme, taken);
    for (const LimitLine& limit : panel.limits)
        annotator.addLimit(limit);
    for (const ArrowNote& note : panel.arrowNotes)
        annotator.addNote(note);
    // Last, as a limit's text may stand anywhere along its line.
    for (const LimitLine& limit : panel.limits)
        annotator.nameLimit(limit);
    return annotator.placed;
}

void paintAnnotations(QPainter& painter, const Annotations& annotations, const Theme& theme) {
    const QColor red(theme.isDark ? 0xff8a80 : 0xb3261e);
    const QColor limitColour = theme.isMonochrome ? theme.ink : red;
    painter.setPen(QPen(limitColour, 1.4 * theme.weight, Qt::DashLine, Qt::FlatCap));
    for (const QLineF& limit : annotations.limits)
        painter.drawPolyline(QPolygonF({limit.p1(), limit.p2()}));
    for (const QLineF& arrow : annotations.arrows)
        paintNoteArrow(painter, arrow, theme);
    QColor backing = theme.paper;
    backing.setAlpha(225);
    painter.setBrush(backing);
    for (const Annotations::Caption& caption : annotations.captions) {
        painter.setPen(caption.isOfLimit ? QPen(Qt::NoPen) : QPen(theme.muted, 0.7));
        painter.drawRect(caption.label.corners().boundingRect());
        painter.setPen(caption.isOfLimit ? limitColour : theme.ink);
        caption.text.paint(painter, caption.label.centre);
    }
}

} // namespace dynomap
