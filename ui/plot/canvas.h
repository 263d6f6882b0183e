#pragma once

// For ui/plot only: qcustomplot.h is slow to compile.

#include "ui/plot/axis_lettering.h"
#include "ui/plot/panel_painter.h"
#include "ui/plot/relief_view.h"
#include "ui/plot/surround.h"

#include <qcustomplot.h>

namespace dynomap {

/// Lays a figure out with QCustomPlot's axes. The window and every export draw through it.
class Canvas : public QCustomPlot {
public:
    struct Pane {
        Panel panel;
        QCPAxisRect* rect = nullptr;
        int stack = 0;
        bool isTop = true;
        QList<PlacedLabel> labels{}; ///< As last drawn.
        AxisLettering lettering{};
        int textSize = 12;

        [[nodiscard]] PanelFrame frame() const;
        [[nodiscard]] ReliefView reliefView() const;
    };

    explicit Canvas(QWidget* parent = nullptr);

    /// With `keepView`, a zoom survives where the axes are the same.
    void setFigure(const Figure& figure, const Theme& theme, bool keepView = false);
    void resetView();
    /// Azimuth and elevation of every relief.
    void turnTo(QPointF angles);
    void noteZoom() { isZoomed_ = true; }
    void addPainting(const QString& layer, std::function<void(QPainter&)> paint);

    [[nodiscard]] const Figure& figure() const { return figure_; }
    [[nodiscard]] const Theme& theme() const { return theme_; }
    [[nodiscard]] const Surround& surround() const { return surround_; }
    [[nodiscard]] const QList<Pane>& panes() const { return panes_; }

protected:
    void updateLayout() override;

private:
    void addStack(int index, const QList<Panel>& stack);
    void linkAxes();
    void letterAxes();
    void keepSquare();
    void paintPanes(QPainter& painter);

    Figure figure_;
    Theme theme_;
    Surround surround_;
    QList<Pane> panes_;
    QList<QCPMarginGroup*> marginGroups_;
    bool isZoomed_ = false;
};

} // namespace dynomap
