#pragma once

#include "ui/views/view.h"

namespace dynomap {

class PullBar;

/// Figures 1 to 6, singly or together, and the free plot.
class CurvesView : public View {
    Q_OBJECT
public:
    explicit CurvesView(Document& document);
    /// For a long session, whose shape is known only after a while.
    void followShape();

protected:
    [[nodiscard]] FigureSpec baseSpec() const override;
    void updateControls() override;
    [[nodiscard]] bool isQuick() const override;

private:
    void followPulls();
    void offerFreeChannels(bool isFree, bool hasErrors);
    void offerSpeeds(bool applies);
    void offerLayouts(bool hasPanels, bool applies);
    [[nodiscard]] QStringList yChannels() const;
    /// The title of the subject to draw over a band.
    [[nodiscard]] QString chosenTitle() const;

    PullBar* pulls_;
    QCheckBox *specific_, *lines_, *errors_;
    Shape shape_ = Shape::Map;
};

} // namespace dynomap
