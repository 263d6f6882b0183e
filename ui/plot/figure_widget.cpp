#include "ui/plot/figure_widget.h"

#include "core/base/numbers.h"
#include "ui/plot/canvas.h"

namespace dynomap {

FigureWidget::FigureWidget(QWidget* parent) : QWidget(parent), canvas_(new Canvas(this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(canvas_);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Figure"));
    setMinimumSize(200, 140);
    canvas_->setFocusProxy(this);
    canvas_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    canvas_->installEventFilter(this);
    canvas_->addPainting("overlay", [this](QPainter& painter) {
        paintMarks(painter);
        if (overlay_)
            overlay_(painter);
        paintBox(painter);
        paintReadOut(painter);
    });
    connect(canvas_, &QCustomPlot::afterReplot, this, [this] {
        awaitsReplot_ = false;
        emit drawn();
    });
    setDragsHandle(false);
}

void FigureWidget::setDragsHandle(bool drags) {
    dragsHandle_ = drags;
    canvas_->setInteractions(drags ? QCP::iRangeZoom : QCP::iRangeDrag | QCP::iRangeZoom);
}

void FigureWidget::setOverlay(std::function<void(QPainter&)> paint) {
    overlay_ = std::move(paint);
    redrawOverlay();
}

std::optional<QPointF> FigureWidget::placeUnder(QPointF pixel) const {
    const int pane = paneAt(pixel);
    return pane < 0 ? std::nullopt : std::optional(placeAt(pane, pixel));
}

QPointF FigureWidget::pixelOf(QPointF place) const {
    return canvas_->panes().isEmpty() ? QPointF() : canvas_->panes().first().frame().toPixel(place);
}

void FigureWidget::setFigure(const Figure& figure, bool keepView) {
    canvas_->setFigure(figure, Theme::of(palette()), keepView);
    cursor_.reset();
    setAccessibleDescription(figure.failure().isEmpty() ? figure.title : figure.failure());
    awaitsReplot_ = true;
    canvas_->replot(QCustomPlot::rpQueuedReplot);
    emit figureChanged();
}

const Figure& FigureWidget::figure() const {
    return canvas_->figure();
}

QWidget* FigureWidget::surface() const {
    return canvas_;
}

void FigureWidget::redrawOverlay() {
    if (!awaitsReplot_)
        canvas_->layer("overlay")->replot();
}

void FigureWidget::setMarks(int sessionId, const QSet<int>& selected, const QSet<int>& flagged) {
    if (sessionId == markedSession_ && selected == selected_ && flagged == flagged_)
        return;
    markedSession_ = sessionId;
    selected_ = selected;
    flagged_ = flagged;
    redrawOverlay();
}

std::optional<QPoint> FigureWidget::positionOf(int sessionId, int row) const {
    for (const Canvas::Pane& pane : canvas_->panes()) {
        for (const Series& series : pane.panel.series) {
            const auto found = std::ranges::find(series.points, row, &PlotPoint::row);
            if (series.sessionId == sessionId && found != series.points.end())
                return pane.frame().markerPixel(series, found->at).toPoint();
        }
    }
    return std::nullopt;
}

Range FigureWidget::xRange() const {
    const QCPRange range = canvas_->panes().first().rect->axis(QCPAxis::atBottom)->range();
    return {range.lower, range.upper};
}

QList<PlacedLabel> FigureWidget::placedLabels() const {
    QList<PlacedLabel> labels;
    for (const Canvas::Pane& pane : canvas_->panes())
        labels += pane.labels;
    return labels;
}

int FigureWidget::paneAt(QPointF pixel) const {
    for (int i = 0; i < canvas_->panes().size(); ++i) {
        if (canvas_->panes()[i].panel.message.isEmpty() && canvas_->panes()[i].frame().shows(pixel))
            return i;
    }
    return -1;
}

QPointF FigureWidget::placeAt(int pane, QPointF pixel) const {
    const QCPAxisRect* rect = canvas_->panes()[pane].rect;
    return {rect->axis(QCPAxis::atBottom)->pixelToCoord(pixel.x()),
            rect->axis(QCPAxis::atLeft)->pixelToCoord(pixel.y())};
}

FigureWidget::Hit FigureWidget::hitAt(QPointF pixel) const {
    Hit hit;
    const int pane = paneAt(pixel);
    if (pane < 0)
        return hit;
    const PanelFrame frame = canvas_->panes()[pane].frame();
    double nearest = 8 * 8;
    for (const Series& series : canvas_->panes()[pane].panel.series) {
        for (const PlotPoint& point : series.points) {
            const QPointF at = frame.markerPixel(series, point.at);
            // A measured point wins over a mark that lies on it.
            const double distance =
                QPointF::dotProduct(at - pixel, at - pixel) + (point.row < 0 ? 40 : 0);
            if (distance < nearest) {
                nearest = distance;
                hit = {&series, point, at};
            }
        }
    }
    return hit;
}

void FigureWidget::hover(std::optional<QPointF> pixel) {
    const int pane = pixel ? paneAt(*pixel) : -1;
    readOut_.clear();
    cursor_.reset();
    // On a surface, only a marker tells which place a pixel stands for.
    if (pixel && pane >= 0 &&
        (!canvas_->panes()[pane].panel.relief || hitAt(*pixel).series != nullptr)) {
        const Panel& panel = canvas_->panes()[pane].panel;
        const Hit hit = hitAt(*pixel);
        const QPointF place = hit.series != nullptr ? hit.point.at : placeAt(pane, *pixel);
        const bool isRight = hit.series != nullptr && hit.series->isOnRight;
        QStringList lines;
        if (hit.series != nullptr && hit.point.row >= 0 && namer_)
            lines.append(namer_(hit.series->sessionId, hit.point.row));
        if (hit.series != nullptr && !hit.series->name.isEmpty() && !panel.bands)
            lines.append(hit.series->name);
        for (const Series& series : panel.series) {
            if (hit.series != nullptr && series.role == Series::Stray &&
                std::ranges::count(series.points, hit.point.row, &decltype(hit.point)::row) > 0)
                lines << series.name;
        }
        lines << panel.x.title + ": " + showNumber(place.x())
              << (isRight && panel.right ? panel.right->title : panel.y.title) + ": " +
                     showNumber(place.y());
        if (hit.series != nullptr && hit.point.row >= 0 && panel.bands)
            lines << tr("The value below is the map's, not the reading.");
        for (const Canvas::Pane& each : canvas_->panes()) {
            const double value = each.panel.bands ? each.panel.bands->valueAt(place) : blank;
            const QString owner = each.panel.title.isEmpty() ? QString() : each.panel.title + ", ";
            if (each.panel.bands && !isBlank(value))
                lines.append(owner + each.panel.bands->title + ": " +
                             (each.panel.bands->textAt ? each.panel.bands->textAt(place)
                                                       : showNumber(value)));
            for (const Series& series : each.panel.series) {
                if (const QString text = series.textAt ? series.textAt(place) : QString();
                    !text.isEmpty())
                    lines.append(owner + series.name + ": " + text);
            }
        }
        readOut_ = lines.join('\n');
        cursor_ = hit.series != nullptr ? hit.pixel : *pixel;
    }
    redrawOverlay();
}

void FigureWidget::paintMarks(QPainter& painter) const {
    if (selected_.isEmpty() && flagged_.isEmpty())
        return;
    painter.setBrush(Qt::NoBrush);
    for (const Canvas::Pane& pane : canvas_->panes()) {
        const PanelFrame frame = pane.frame();
        for (const Series& series : pane.panel.series) {
            int drawn = 0;
            for (qsizetype i = 0;
                 series.sessionId == markedSession_ && i < series.points.size() && drawn < 500;
                 ++i) {
                const bool isSelected = selected_.contains(series.points[i].row);
                if (!isSelected && !flagged_.contains(series.points[i].row))
                    continue;
                const QPointF at = frame.markerPixel(series, series.points[i].at);
                painter.setPen(isSelected ? QPen(palette().highlight(), 2.5)
                                          : QPen(QColor(0xe0, 0x28, 0x28), 1));
                if (frame.shows(at))
                    painter.drawEllipse(at, isSelected ? 8.5 : 6.5, isSelected ? 8.5 : 6.5);
                ++drawn;
            }
        }
    }
}

void FigureWidget::paintReadOut(QPainter& painter) const {
    const int under = cursor_ ? paneAt(*cursor_) : -1;
    if (!cursor_ || under < 0)
        return;
    const QPointF cursor = *cursor_;
    const Theme& theme = canvas_->theme();
    painter.setPen(QPen(theme.muted, 0.8, Qt::DashLine));
    for (const Canvas::Pane& pane : canvas_->panes()) {
        const PanelFrame frame = pane.frame();
        if (pane.panel.relief)
            continue;
        const QPointF at = frame.toPixel(placeAt(under, cursor));
        if ((figure().sharesAxes || &pane == &canvas_->panes()[under]) && frame.shows(at))
            painter.drawLines(
                QList<QLineF>{{at.x(), frame.rect.top(), at.x(), frame.rect.bottom()},
                              {frame.rect.left(), at.y(), frame.rect.right(), at.y()}});
    }
    painter.setFont(theme.font());
    QRectF box = painter.boundingRect(QRectF(), 0, readOut_).marginsAdded({5, 3, 5, 3});
    box.moveTopLeft(cursor + QPointF(14, 14));
    if (box.right() > width())
        box.moveLeft(std::max(0.0, cursor.x() - 14 - box.width()));
    if (box.bottom() > height())
        box.moveBottom(cursor.y() - 14);
    painter.setPen(theme.muted);
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(theme.ink);
    painter.drawText(box.marginsRemoved({5, 3, 5, 3}), Qt::TextDontClip, readOut_);
}

bool FigureWidget::eventFilter(QObject* watched, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse != nullptr && (takeForBox(*mouse) || takeForEditing(*mouse)))
        return true;
    if (event->type() == QEvent::Wheel && figure().stacks.value(0).value(0).relief)
        return true;
    // QCustomPlot passes nothing of the mouse on to its parent.
    if (auto* request = dynamic_cast<QContextMenuEvent*>(event)) {
        contextMenuEvent(request);
        return true;
    }
    const bool isLeftDown = mouse != nullptr && mouse->buttons().testFlag(Qt::LeftButton);
    if (event->type() == QEvent::Wheel) {
        canvas_->noteZoom();
        cursor_.reset();
    } else if (event->type() == QEvent::Leave) {
        hover(std::nullopt);
    } else if (event->type() == QEvent::MouseButtonDblClick) {
        canvas_->resetView();
        canvas_->replot();
    } else if (mouse != nullptr && event->type() == QEvent::MouseButtonPress) {
        pressedAt_ = mouse->position();
    } else if (mouse != nullptr && dragsHandle_ && event->type() == QEvent::MouseButtonRelease &&
               (mouse->position() - pressedAt_).manhattanLength() >= 4) {
        emit dragEnded();
    } else if (mouse != nullptr && event->type() == QEvent::MouseMove) {
        hover(isLeftDown ? std::nullopt : std::optional(mouse->position()));
        if (isLeftDown && !dragsHandle_)
            canvas_->noteZoom();
        else if (isLeftDown && paneAt(mouse->position()) >= 0)
            emit dragged(placeAt(paneAt(mouse->position()), mouse->position()));
    } else if (mouse != nullptr && mouse->button() == Qt::LeftButton &&
               (mouse->position() - pressedAt_).manhattanLength() < 4) {
        pickAt(mouse->position(), false);
    }
    return QWidget::eventFilter(watched, event);
}

void FigureWidget::keyPressEvent(QKeyEvent* event) {
    static const QMap<int, double> zooms{
        {Qt::Key_Plus, 0.8}, {Qt::Key_Equal, 0.8}, {Qt::Key_Minus, 1.25}};
    static const QMap<int, QPoint> pans{{Qt::Key_Left, {-1, 0}},
                                        {Qt::Key_Right, {1, 0}},
                                        {Qt::Key_Up, {0, -1}},
                                        {Qt::Key_Down, {0, 1}}};
    if (turnBy(pans.value(event->key())))
        return;
    if (event->key() == Qt::Key_Escape) {
        if (!box_ && !awaitsBox_ && !takeAnchor_)
            emit pointsBoxed(markedSession_, {}, false);
        awaitBox(false);
        awaitAnchor({});
    } else if (event->key() == Qt::Key_Home) {
        canvas_->resetView();
    } else if (zooms.contains(event->key()) || pans.contains(event->key())) {
        canvas_->noteZoom();
        // All ranges are worked out first, because linked axes follow each other.
        QList<std::pair<QCPAxis*, QCPRange>> moves;
        for (const Canvas::Pane& pane : canvas_->panes()) {
            const QRectF old = pane.frame().rect;
            QRectF view({}, old.size() * zooms.value(event->key(), 1));
            view.moveCenter(old.center() + 30 * pans.value(event->key()));
            for (QCPAxis* axis : pane.rect->axes()) {
                const bool isX = axis->orientation() == Qt::Horizontal;
                moves.append({axis,
                              {axis->pixelToCoord(isX ? view.left() : view.bottom()),
                               axis->pixelToCoord(isX ? view.right() : view.top())}});
            }
        }
        for (const auto& [axis, range] : std::as_const(moves))
            axis->setRange(range);
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    canvas_->replot();
}

void FigureWidget::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        setFigure(Figure(figure()));
    QWidget::changeEvent(event);
}

} // namespace dynomap
