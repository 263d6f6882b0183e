#include "ui/views/boundary_tool.h"

#include "core/base/numbers.h"
#include "core/model/boundary_setting.h"
#include "core/reduce/boundary.h"
#include "core/reduce/factors.h"

#include <QKeyEvent>
#include <QMenu>
#include <QPainter>

namespace dynomap {
namespace {

/// Of the clicks at one speed, the last counts.
Places risingInSpeed(const Places& clicks) {
    QMap<double, QPointF> bySpeed;
    for (const QPointF& click : clicks)
        bySpeed.insert(click.x(), click);
    return bySpeed.values();
}

} // namespace

BoundaryTool::BoundaryTool(View& view, Document& document, QMenu& menu)
    : QObject(&view), view_(view), document_(document) {
    menu.addSeparator();
    const auto add = [&](const char* name, const QString& label, const std::function<void()>& run) {
        QAction* action = menu.addAction(label, this, [this, run] { attempt(&view_, run); });
        action->setObjectName(name);
        return action;
    };
    QAction* draw = add("boundary_draw", tr("Draw the boundary"), [this] { startDrawing(); });
    QAction* take = add("boundary_take", tr("Boundary from a full-load curve…"),
                        [this] { takeFromFullLoad(); });
    QAction* reset = add("boundary_automatic", tr("Automatic boundary"),
                         [this] { store(tr("Automatic boundary"), {}); });
    connect(&menu, &QMenu::aboutToShow, this, [this, draw, take, reset] {
        // Side by side, it would be unclear whose boundary is meant.
        const bool isAlone = document_.currentId() >= 0 && view_.context().subjects.size() == 1;
        draw->setEnabled(isAlone && panel() != nullptr);
        take->setEnabled(isAlone);
        reset->setEnabled(isAlone && !document_.reduction().settings().text(boundaryKey).isEmpty());
    });
    connect(&document, &Document::replaced, this, &BoundaryTool::stopDrawing);
    connect(&document, &Document::changed, this, [this] {
        if (drawing_ && drawing_->sessionId != document_.currentId())
            stopDrawing();
    });
    connect(
        &view.plot(), &FigureWidget::drawn, this,
        [this] {
            const Panel* shown = panel();
            if (drawing_ && (shown == nullptr || shown->x.title != axisTitles_.value(0) ||
                             shown->y.title != axisTitles_.value(1)))
                stopDrawing();
        },
        Qt::QueuedConnection);
}

const Panel* BoundaryTool::panel() const {
    const auto& stacks = view_.plot().figure().stacks;
    return stacks.size() == 1 && !stacks[0].isEmpty() && stacks[0][0].bands && !stacks[0][0].relief
               ? stacks[0].data()
               : nullptr;
}

void BoundaryTool::startDrawing() {
    const Panel* shown = panel();
    if (shown == nullptr)
        return;
    const Reduction reduction = view_.context().subjects.value(0).reduction;
    drawing_ = Drawing{MapAxes(reduction, view_.spec(), view_.context()),
                       Shown(reduction, "torque", document_.units()).unit, document_.currentId()};
    axisTitles_ = {shown->x.title, shown->y.title};
    FigureWidget& plot = view_.plot();
    plot.installEventFilter(this);
    plot.surface()->installEventFilter(this);
    plot.surface()->setCursor(Qt::CrossCursor);
    plot.setFocus();
    plot.setOverlay([this](QPainter& painter) {
        if (drawing_)
            paint(*drawing_, painter);
    });
}

void BoundaryTool::stopDrawing() {
    if (!drawing_)
        return;
    drawing_.reset();
    FigureWidget& plot = view_.plot();
    plot.removeEventFilter(this);
    plot.surface()->removeEventFilter(this);
    plot.surface()->unsetCursor();
    plot.setOverlay({});
}

void BoundaryTool::finishDrawing() {
    const Places corners = drawing_ ? risingInSpeed(drawing_->corners) : Places();
    if (!drawing_ || corners.size() < 2)
        return;
    const QString boundary = boundaryText(corners, drawing_->torqueUnit);
    stopDrawing();
    attempt(&view_, [&] { store(tr("Draw the boundary"), boundary); });
}

void BoundaryTool::takeFromFullLoad() {
    Choices sessions;
    QList<Reduction> curves;
    QString likeliest;
    QString current;
    for (const int id : document_.project().sessionIds()) {
        const Reduction reduction = document_.reduction(id);
        if (reduction.session().isTraverse())
            continue;
        const qsizetype first = sessions.size();
        for (const Subject& level : byLevels({reduction, document_.project().titleOf(id)})) {
            sessions.append({QString::number(id) + level.levels, level.title});
            curves.append(level.reduction);
        }
        current = id == document_.currentId() ? sessions[first].first : current;
        if (const Layout* layout = reduction.layoutIfKnown();
            layout != nullptr && layout->shape == Shape::FullLoad)
            likeliest = sessions[first].first;
    }
    FormDialog dialog(&view_, tr("Boundary from a full-load curve"));
    const auto* source = dialog.add(
        tr("Curve of"), choiceBox(sessions, likeliest.isEmpty() ? current : likeliest), "session");
    dialog.addWide(plainLabel(tr("To use a curve from another file, import that file first.")));
    const Unit unit = unitNamed(document_.units().unitFor(document_.reduction(), "torque"));
    QString boundary;
    if (dialog.run([&] {
            const Reduction reduction = curves.value(source->currentIndex());
            runWithProgress(&dialog, tr("Finding full load…"),
                            [&] { boundary = boundaryFromFullLoad(reduction, unit); });
        }))
        store(tr("Boundary from a full-load curve"), boundary);
}

void BoundaryTool::store(const QString& step, const QString& boundary) {
    stopDrawing();
    document_.edit(step, [&](Project& project) {
        project.setSetting(document_.currentId(), boundaryKey, boundary);
    });
}

std::optional<QPointF> BoundaryTool::cornerAt(const Drawing& drawing, QPointF pixel) const {
    const std::optional<QPointF> shown = view_.plot().placeUnder(pixel);
    const QPointF place = shown ? drawing.axes.fromShown(*shown) : QPointF();
    if (!(place.x() >= 1))
        return std::nullopt;
    // A pixel is worth no more digits.
    const double torque =
        roundToSignificant(drawing.torqueUnit.fromBase(std::max(0.0, place.y())), 4);
    return QPointF(std::round(place.x()), drawing.torqueUnit.toBase(torque));
}

bool BoundaryTool::eventFilter(QObject* watched, QEvent* event) {
    if (!drawing_)
        return false;
    if (auto* key = dynamic_cast<QKeyEvent*>(event))
        return takeKey(*drawing_, *key);
    if (const auto* mouse = dynamic_cast<QMouseEvent*>(event))
        return watched == view_.plot().surface() && takeMouse(*drawing_, *mouse);
    if (event->type() == QEvent::Leave)
        drawing_->cursor.reset();
    return false;
}

bool BoundaryTool::takeMouse(Drawing& drawing, const QMouseEvent& event) {
    drawing.cursor = cornerAt(drawing, event.position());
    if (event.button() != Qt::LeftButton)
        return false;
    if (event.type() == QEvent::MouseButtonDblClick) {
        finishDrawing();
    } else if (event.type() == QEvent::MouseButtonPress && drawing.cursor) {
        drawing.corners.append(*drawing.cursor);
        view_.plot().redrawOverlay();
    }
    return true;
}

bool BoundaryTool::takeKey(Drawing& drawing, QKeyEvent& event) {
    const bool ends = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    if (!ends && event.key() != Qt::Key_Escape && event.key() != Qt::Key_Backspace)
        return false;
    event.accept();
    if (event.type() != QEvent::KeyPress)
        return true;
    if (ends) {
        finishDrawing();
    } else if (event.key() == Qt::Key_Escape) {
        stopDrawing();
    } else if (!drawing.corners.isEmpty()) {
        drawing.corners.removeLast();
        view_.plot().redrawOverlay();
    }
    return true;
}

void BoundaryTool::paint(const Drawing& drawing, QPainter& painter) const {
    const FigureWidget& plot = view_.plot();
    const auto pixelOf = [&](QPointF place) { return plot.pixelOf(drawing.axes.toShown(place)); };
    const Places corners =
        risingInSpeed(drawing.corners + (drawing.cursor ? Places{*drawing.cursor} : Places()));
    QPolygonF line;
    // Straight in torque is curved in power.
    for (int i = 0; i + 1 < corners.size(); ++i) {
        for (int step = 0; step <= 8; ++step)
            line.append(pixelOf(corners[i] + (corners[i + 1] - corners[i]) * step / 8));
    }
    const QColor colour = plot.palette().highlight().color();
    for (const QPen& pen : {QPen(Qt::white, 5), QPen(colour, 2.5)}) {
        painter.setPen(pen);
        painter.drawPolyline(line);
    }
    painter.setPen(QPen(Qt::white, 1.5));
    painter.setBrush(colour);
    for (const QPointF& corner : drawing.corners)
        painter.drawEllipse(pixelOf(corner), 4.5, 4.5);

    const QString hint =
        drawing.corners.size() < 2
            ? tr("Click two or more corners of the map's top. The wheel zooms out; Esc cancels.")
            : tr("Enter or a double click ends. Backspace takes a corner back; Esc cancels.");
    const int flags = Qt::AlignHCenter | Qt::TextWordWrap;
    painter.setFont(plot.font());
    const QRectF room(6, 4, plot.width() - 12, plot.height());
    painter.fillRect(
        QRectF(0, 0, plot.width(), painter.boundingRect(room, flags, hint).height() + 8), colour);
    painter.setPen(plot.palette().highlightedText().color());
    painter.drawText(room, flags, hint);
}

} // namespace dynomap
