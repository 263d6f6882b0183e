#pragma once

#include "ui/views/view.h"

namespace dynomap {

class PlanBar;

/// The controls that a map and a difference map share.
class SurfaceView : public View {
    Q_OBJECT
protected:
    explicit SurfaceView(Document& document);
    void updateControls() override;
    [[nodiscard]] FigureSpec specFor(const QString& kind, const QStringList& moreKeys) const;
};

/// The contour map; of several ticked sessions, side by side.
class MapView : public SurfaceView {
    Q_OBJECT
public:
    explicit MapView(Document& document);
    /// Asks for breakpoints and a file.
    void exportValues();
    [[nodiscard]] FigureContext context() const override;

protected:
    void updateControls() override;
    [[nodiscard]] FigureSpec baseSpec() const override;
    void followFigure() override;

private:
    [[nodiscard]] QString mappedRef() const;
    /// Empty where none is chosen, or the sessions lack it.
    [[nodiscard]] QString overlayRef() const;
    void pickOverlay();

    QAction* hyperbolas_ = nullptr;
    QAction* overlay_ = nullptr;
    QList<QAction*> flatLayers_; ///< Those that a 3D surface does not show.
    QAction* planLayer_ = nullptr;
    QCheckBox* percent_ = nullptr;
    QPushButton* strays_ = nullptr;
    PlanBar* plan_;
};

} // namespace dynomap
