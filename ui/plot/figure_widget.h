#pragma once

#include "core/figure/figure.h"
#include "ui/plot/label_placer.h"

#include <QSet>
#include <QWidget>

class QMenu;

namespace dynomap {

class Canvas;

/// A place in a figure's data, for a note to point at.
struct NoteAnchor {
    QPointF at;
    QString axis = "y"; ///< The name of its y axis.
    int stack = 0;
};

/// A figure to zoom, pan, hover over and pick points in.
class FigureWidget : public QWidget {
    Q_OBJECT
public:
    explicit FigureWidget(QWidget* parent = nullptr);

    void setFigure(const Figure& figure, bool keepView = true);
    [[nodiscard]] const Figure& figure() const;
    /// Rings points of one session: the selected ones, and those with a finding.
    void setMarks(int sessionId, const QSet<int>& selected, const QSet<int>& flagged);
    [[nodiscard]] const QSet<int>& selectedRows() const { return selected_; }
    /// Names a point in the read-out, by session and row.
    void setPointNamer(std::function<QString(int, int)> namer) { namer_ = std::move(namer); }
    /// Dragging then reports `dragged` in place of panning.
    void setDragsHandle(bool drags);
    /// What a tool paints over the figure, on screen only. Empty for nothing.
    void setOverlay(std::function<void(QPainter&)> paint);
    void redrawOverlay();
    /// The next click in a panel goes to `take`. Empty to stop waiting.
    void awaitAnchor(std::function<void(const NoteAnchor&)> take);

    /// In the axes' units; nothing outside the panels.
    [[nodiscard]] std::optional<QPointF> placeUnder(QPointF pixel) const;
    /// In the first panel.
    [[nodiscard]] QPointF pixelOf(QPointF place) const;
    /// Where the point is drawn in the first panel that has it.
    [[nodiscard]] std::optional<QPoint> positionOf(int sessionId, int row) const;
    [[nodiscard]] Range xRange() const;
    [[nodiscard]] QList<PlacedLabel> placedLabels() const;
    [[nodiscard]] QString readOut() const { return readOut_; }
    /// The child that takes the mouse.
    [[nodiscard]] QWidget* surface() const;

signals:
    void pointClicked(int sessionId, int row, const QString& channel, bool extend);
    void pointsBoxed(int sessionId, const QSet<int>& rows, bool extend);
    /// For entries about the selected points. `row` is that of the marker under the mouse, if any.
    void menuOpening(QMenu* menu, int row, const QString& channel);
    void dragged(QPointF place);
    void dragEnded();
    void drawn();
    void figureChanged();
    /// A double click on what this option sets; "text.TEXT" for a note or a limit.
    void editRequested(const QString& key);
    void noteRequested(const dynomap::NoteAnchor& anchor);
    /// A surface's azimuth and elevation; blank to go back to the automatic ones.
    void turned(QPointF angles);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Hit {
        const Series* series = nullptr;
        PlotPoint point;
        QPointF pixel;
    };
    [[nodiscard]] int paneAt(QPointF pixel) const;
    [[nodiscard]] QPointF placeAt(int pane, QPointF pixel) const;
    [[nodiscard]] Hit hitAt(QPointF pixel) const;
    void hover(std::optional<QPointF> pixel);
    void pickAt(QPointF pixel, bool extend);
    void pickWithin(const QRectF& box, bool extend);
    /// The next drag then draws a box, without a key held.
    void awaitBox(bool awaits);
    bool takeForBox(const QMouseEvent& mouse);
    [[nodiscard]] qsizetype placeInStack(int pane) const;
    [[nodiscard]] QString partAt(QPointF pixel) const;
    /// That of the marker under the mouse, if there is one.
    [[nodiscard]] std::optional<NoteAnchor> anchorAt(QPointF pixel) const;
    bool takeForEditing(const QMouseEvent& mouse);
    /// False where the figure is no surface.
    bool turnBy(QPoint steps);
    void paintBox(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;
    void paintReadOut(QPainter& painter) const;

    Canvas* canvas_;
    std::function<QString(int, int)> namer_;
    std::function<void(QPainter&)> overlay_;
    int markedSession_ = -1;
    QSet<int> selected_, flagged_;
    std::optional<QPointF> cursor_;
    QString readOut_;
    QPointF pressedAt_;
    std::optional<QPointF> turnedFrom_;
    std::function<void(const NoteAnchor&)> takeAnchor_;
    std::optional<QRectF> box_;
    bool awaitsBox_ = false;
    bool dragsHandle_ = false;
    bool awaitsReplot_ = false;
};

} // namespace dynomap
