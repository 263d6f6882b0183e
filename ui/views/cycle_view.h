#pragma once

#include "core/cycle/weighting.h"
#include "ui/views/view.h"
#include "ui/widgets/result_table.h"

class QTabWidget;

namespace dynomap {

/// A weighted test cycle of the current session, and a duty cycle over the ticked ones.
class CycleView : public View {
    Q_OBJECT
public:
    explicit CycleView(Document& document);
    [[nodiscard]] FigureWidget& plot() const override;
    [[nodiscard]] FigureContext context() const override;

protected:
    [[nodiscard]] FigureSpec baseSpec() const override;
    void updateControls() override;
    Worker::Job job() override;

private:
    [[nodiscard]] CycleChoice choice() const;
    void change(const QString& text, const std::function<void(CycleChoice&)>& apply);
    void assignMode();
    void editLimits();
    void loadDuty();

    QComboBox *cycle_, *location_;
    QCheckBox* estimate_;
    QList<QWidget*> needCycle_;
    QTabWidget* pages_;
    ResultTable *results_, *modes_, *duty_;
    FigureWidget* modesPlot_;
};

/// Starts from `start`, and keeps the result in the project as the session's cycle.
void defineCycle(QWidget* parent, Document& document, const Cycle& start);

} // namespace dynomap
