#pragma once

#include "core/figure/builders.h"
#include "ui/views/view.h"

class QMenu;

namespace dynomap {

/// Sets the top of the current session's map: by clicks on it, or from a full-load curve.
class BoundaryTool : public QObject {
    Q_OBJECT
public:
    /// Adds its actions to `menu`, and belongs to `view`.
    BoundaryTool(View& view, Document& document, QMenu& menu);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drawing {
        MapAxes axes;
        Unit torqueUnit;
        int sessionId;
        Places corners{}; ///< In rpm and Nm, as clicked.
        std::optional<QPointF> cursor{};
    };

    /// The panel of the one map in sight; null where there is none, or several.
    [[nodiscard]] const Panel* panel() const;
    void startDrawing();
    void stopDrawing();
    void finishDrawing();
    void takeFromFullLoad();
    void store(const QString& step, const QString& boundary);
    [[nodiscard]] std::optional<QPointF> cornerAt(const Drawing& drawing, QPointF pixel) const;
    bool takeMouse(Drawing& drawing, const QMouseEvent& event);
    bool takeKey(Drawing& drawing, QKeyEvent& event);
    void paint(const Drawing& drawing, QPainter& painter) const;

    View& view_;
    Document& document_;
    std::optional<Drawing> drawing_;
    QStringList axisTitles_; ///< As the drawing began; other axes end it.
};

} // namespace dynomap
