// How points are picked in a FigureWidget: by click, by box and for the context menu.

#include "ui/plot/canvas.h"
#include "ui/plot/figure_widget.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace dynomap {

void FigureWidget::pickAt(QPointF pixel, bool extend) {
    if (const Hit hit = hitAt(pixel); hit.series != nullptr && hit.point.row >= 0)
        emit pointClicked(hit.series->sessionId, hit.point.row, QString(hit.series->channel),
                          extend);
}

void FigureWidget::pickWithin(const QRectF& box, bool extend) {
    QMap<int, QSet<int>> bySession;
    for (const Canvas::Pane& pane : canvas_->panes()) {
        const PanelFrame frame = pane.frame();
        for (const Series& series : pane.panel.series) {
            for (const PlotPoint& point : series.points) {
                const QPointF at = frame.markerPixel(series, point.at);
                if (series.sessionId >= 0 && point.row >= 0 && box.contains(at) && frame.shows(at))
                    bySession[series.sessionId].insert(point.row);
            }
        }
    }
    // A selection is of one session: the current one, or else the one that the box has most of.
    int sessionId = markedSession_;
    for (auto each = bySession.cbegin(); each != bySession.cend(); ++each) {
        if (!bySession.contains(markedSession_) && each->size() > bySession.value(sessionId).size())
            sessionId = each.key();
    }
    emit pointsBoxed(sessionId, bySession.value(sessionId), extend);
}

void FigureWidget::awaitBox(bool awaits) {
    if (std::exchange(awaitsBox_, awaits) != awaits)
        setCursor(awaits ? Qt::CrossCursor : Qt::ArrowCursor);
    box_.reset();
    redrawOverlay();
}

bool FigureWidget::takeForBox(const QMouseEvent& mouse) {
    const bool extend = mouse.modifiers().testFlag(Qt::ControlModifier);
    if (mouse.type() == QEvent::MouseButtonPress && mouse.button() == Qt::LeftButton &&
        (awaitsBox_ || extend || mouse.modifiers().testFlag(Qt::ShiftModifier))) {
        pressedAt_ = mouse.position();
        box_ = QRectF(pressedAt_, pressedAt_);
        hover(std::nullopt);
        return true;
    }
    if (!box_)
        return false;
    const QRectF box = QRectF(pressedAt_, mouse.position()).normalized();
    box_ = box;
    redrawOverlay();
    if (mouse.type() == QEvent::MouseButtonRelease && mouse.button() == Qt::LeftButton) {
        awaitBox(false);
        if (box.width() + box.height() < 4)
            pickAt(mouse.position(), extend);
        else
            pickWithin(box, extend);
    }
    return true;
}

void FigureWidget::paintBox(QPainter& painter) const {
    if (!box_)
        return;
    QColor tint = palette().highlight().color();
    painter.setPen(QPen(tint, 1));
    tint.setAlpha(50);
    painter.setBrush(tint);
    painter.drawRect(*box_);
}

void FigureWidget::contextMenuEvent(QContextMenuEvent* event) {
    const Hit hit = event->reason() == QContextMenuEvent::Mouse ? hitAt(event->pos()) : Hit();
    const int row = hit.series != nullptr ? hit.point.row : -1;
    const QString channel = row >= 0 ? hit.series->channel : QString();
    if (row >= 0 && (hit.series->sessionId != markedSession_ || !selected_.contains(row)))
        pickAt(event->pos(), false);
    hover(std::nullopt);
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit menuOpening(menu, row, channel);
    menu->addAction(tr("Select points in a box") + '\t' + tr("Shift+drag"), this,
                    [this] { awaitBox(true); })
        ->setObjectName("selectBox");
    if (const auto anchor = anchorAt(event->pos()))
        menu->addAction(tr("Add a note here"), this,
                        [this, at = *anchor] { emit noteRequested(at); })
            ->setObjectName("addNoteHere");
    menu->addSeparator();
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

} // namespace dynomap
