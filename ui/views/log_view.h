#pragma once

#include "ui/views/view.h"

class QDoubleSpinBox;

namespace dynomap {

/// The stretch of the log behind the selected point. Moving its ends averages the point again.
class LogView : public View {
    Q_OBJECT
public:
    explicit LogView(Document& document);

    [[nodiscard]] FigureContext context() const override {
        return document_.contextOf({document_.currentId()});
    }

protected:
    [[nodiscard]] FigureSpec baseSpec() const override;
    void updateControls() override;
    [[nodiscard]] bool isQuick() const override { return true; }

private:
    [[nodiscard]] int row() const;
    void drag(double time);
    void moveTo(Range times);

    QDoubleSpinBox *start_, *end_;
    std::optional<Range> dragged_;
    bool dragsStart_ = false;
};

} // namespace dynomap
