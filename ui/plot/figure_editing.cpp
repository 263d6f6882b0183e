// What a FigureWidget offers for tuning: parts to double-click, places for notes, and turning.

#include "core/figure/tuning.h"
#include "ui/plot/canvas.h"
#include "ui/plot/figure_widget.h"

#include <QKeyEvent>
#include <QMouseEvent>

namespace dynomap {
namespace {

std::optional<QPointF> anglesOf(const Figure& figure) {
    const std::optional<Relief> relief = figure.stacks.value(0).value(0).relief;
    return relief ? std::optional(QPointF(relief->azimuth, relief->elevation)) : std::nullopt;
}

/// The label that stands beyond the axis' numbers, or else the end of the range that is nearer.
QString fieldOfAxis(const Canvas::Pane& pane, qsizetype panel, QPointF pixel) {
    const QRectF frame = pane.frame().rect;
    const QRectF numbers = frame + pane.lettering.reachOfNumbers();
    const auto field = [](const QString& axis, bool isLabel, bool isLow) {
        return axis + (isLabel ? "_label" : (isLow ? "_min" : "_max"));
    };
    const bool isLower = pixel.y() > frame.center().y();
    if (pixel.y() > frame.bottom())
        return field("x", pixel.y() > numbers.bottom(), pixel.x() < frame.center().x());
    if (pixel.x() < frame.left())
        return field(yAxisName(panel, false), pixel.x() < numbers.left(), isLower);
    if (pixel.x() > frame.right() && pane.panel.right)
        return field(yAxisName(panel, true), pixel.x() > numbers.right(), isLower);
    return {};
}

/// The note, limit or title of a surface's axis that has this text.
QString fieldOfText(const Panel& panel, const QString& text) {
    if (std::ranges::count(panel.arrowNotes, text, &ArrowNote::text) +
            std::ranges::count(panel.limits, text, &LimitLine::text) >
        0)
        return "text." + text;
    if (!panel.relief)
        return {};
    return QMap<QString, QString>{
        {panel.x.title, "x_label"}, {panel.y.title, "y_label"}, {panel.relief->z.title, "z_label"}}
        .value(text);
}

} // namespace

QString Surround::partAt(QPointF pixel) const {
    for (const Line& line : lines_) {
        if (line.box.contains(pixel))
            return line.isTitle ? "title" : "subtitle";
    }
    for (const Entry& entry : legend_) {
        if (entry.box.contains(pixel))
            return "colour." + entry.series.name;
    }
    if (bands_ && pixel.x() >= barLeft_)
        return pixel.x() > barLeft_ + barWidth_ + barLabelWidth_ + 6 ? "levels_label" : "levels";
    if (!yTitle_.size.isEmpty() && pixel.x() < margins_.left())
        return "y_label";
    if (!xTitle_.size.isEmpty() && pixel.y() > page_.height() - margins_.bottom())
        return "x_label";
    return pixel.y() < margins_.top() ? "title" : "";
}

void Canvas::turnTo(QPointF angles) {
    const auto turn = [&](Panel& panel) {
        if (panel.relief) {
            panel.relief->azimuth = std::round(std::remainder(angles.x(), 360));
            panel.relief->elevation = std::round(std::clamp(angles.y(), 0.0, 90.0));
        }
    };
    for (Pane& pane : panes_)
        turn(pane.panel);
    for (QList<Panel>& stack : figure_.stacks)
        std::ranges::for_each(stack, turn);
    replot(rpQueuedReplot);
}

qsizetype FigureWidget::placeInStack(int pane) const {
    return pane - (std::ranges::find(canvas_->panes(), canvas_->panes()[pane].stack,
                                     &Canvas::Pane::stack) -
                   canvas_->panes().begin());
}

QString FigureWidget::partAt(QPointF pixel) const {
    for (int i = 0; i < canvas_->panes().size(); ++i) {
        const Canvas::Pane& pane = canvas_->panes()[i];
        if (!pane.panel.message.isEmpty() || !QRectF(pane.rect->outerRect()).contains(pixel))
            continue;
        for (const PlacedLabel& label : pane.labels) {
            if (label.corners().containsPoint(pixel, Qt::OddEvenFill))
                return fieldOfText(pane.panel, label.text);
        }
        return pane.panel.relief ? QString() : fieldOfAxis(pane, placeInStack(i), pixel);
    }
    return figure().failure().isEmpty() ? canvas_->surround().partAt(pixel) : QString();
}

std::optional<NoteAnchor> FigureWidget::anchorAt(QPointF pixel) const {
    const int index = paneAt(pixel);
    if (index < 0)
        return std::nullopt;
    const Canvas::Pane& pane = canvas_->panes()[index];
    const Hit hit = hitAt(pixel);
    if (!isLikeFirstStack(figure(), pane.stack) || (pane.panel.relief && hit.series == nullptr))
        return std::nullopt;
    if (hit.series != nullptr)
        return NoteAnchor{hit.point.at, yAxisName(placeInStack(index), hit.series->isOnRight),
                          pane.stack};
    // No more digits than a pixel tells.
    const QPointF place = placeAt(index, pixel);
    const QPointF step = placeAt(index, pixel + QPointF(1, -1)) - place;
    const auto rounded = [](double value, double perPixel) {
        const double digit = std::pow(10, std::floor(std::log10(perPixel)));
        return std::round(value / digit) * digit;
    };
    return NoteAnchor{{rounded(place.x(), step.x()), rounded(place.y(), step.y())},
                      yAxisName(placeInStack(index), false),
                      pane.stack};
}

void FigureWidget::awaitAnchor(std::function<void(const NoteAnchor&)> take) {
    takeAnchor_ = std::move(take);
    setCursor(takeAnchor_ ? Qt::CrossCursor : Qt::ArrowCursor);
}

bool FigureWidget::takeForEditing(const QMouseEvent& mouse) {
    const bool isPress =
        mouse.type() == QEvent::MouseButtonPress && mouse.button() == Qt::LeftButton;
    if (const auto anchor = isPress && takeAnchor_ ? anchorAt(mouse.position()) : std::nullopt) {
        const auto take = takeAnchor_;
        awaitAnchor({});
        pressedAt_ = {-100, -100}; // The release is then no click on a point.
        take(*anchor);
        return true;
    }
    if (mouse.type() == QEvent::MouseButtonDblClick && mouse.button() == Qt::LeftButton) {
        const QString part = partAt(mouse.position());
        if (!part.isEmpty())
            emit editRequested(part);
        else if (anglesOf(figure()))
            emit turned({blank, blank});
        return !part.isEmpty();
    }
    if (isPress) {
        pressedAt_ = mouse.position();
        turnedFrom_ = anglesOf(figure());
    }
    if (!turnedFrom_)
        return false;
    const QPointF from = *turnedFrom_;
    const QPointF moved = mouse.position() - pressedAt_;
    if (mouse.type() == QEvent::MouseMove && moved.manhattanLength() >= 4) {
        cursor_.reset();
        canvas_->turnTo(from + QPointF(-moved.x(), moved.y()) * 0.4);
    } else if (mouse.type() == QEvent::MouseButtonRelease) {
        turnedFrom_.reset();
        if (const QPointF angles = anglesOf(figure()).value_or(from); angles != from)
            emit turned(angles);
        else
            pickAt(mouse.position(), false);
    }
    return true;
}

bool FigureWidget::turnBy(QPoint steps) {
    const auto from = anglesOf(figure());
    if (!from || steps.isNull())
        return false;
    canvas_->turnTo(*from + 5 * QPointF(-steps.x(), steps.y()));
    emit turned(anglesOf(figure()).value_or(*from));
    return true;
}

} // namespace dynomap
