#pragma once

#include "core/probe/factors.h"
#include "ui/views/view.h"
#include "ui/widgets/result_table.h"

class QSlider;
class QTabWidget;

namespace dynomap {

/// Exhaust traverses and probe factors, over all the project's traverses or the ticked ones.
class ProbeView : public View {
    Q_OBJECT
public:
    explicit ProbeView(Document& document);
    [[nodiscard]] FigureWidget& plot() const override;
    [[nodiscard]] FigureContext context() const override;

protected:
    [[nodiscard]] FigureSpec baseSpec() const override;
    Worker::Job job() override;

private:
    [[nodiscard]] FigureSpec specNamed(const QString& name) const;
    void offerTraverses();
    void drawTraverse();
    void editOptions();

    QSlider* angle_;
    QTabWidget* pages_;
    FigureWidget* factorPlot_;
    ResultTable *array_, *engines_, *pooled_, *reversals_;
    std::shared_ptr<const Traverses> traverses_;
    QString failure_;
};

/// Applies a factor to a measurement or a limit, and works out a real rake's.
void showFactorCalculator(QWidget* parent, const QList<ConstituentFactors>& computed);

} // namespace dynomap
