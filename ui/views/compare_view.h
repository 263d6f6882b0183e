#pragma once

#include "ui/views/map_view.h"
#include "ui/widgets/result_table.h"

namespace dynomap {

/// The key figures of the ticked sessions, and the difference map of two of them.
class CompareView : public SurfaceView {
    Q_OBJECT
public:
    explicit CompareView(Document& document);
    /// The two sessions of the difference map.
    [[nodiscard]] FigureContext context() const override;

protected:
    [[nodiscard]] FigureSpec baseSpec() const override;
    void updateControls() override;
    Worker::Job job() override;

private:
    ResultTable* figures_;
    QTabWidget* pages_;
    QCheckBox* percent_;
    QWidget* baseline_;
};

} // namespace dynomap
