#pragma once

#include "core/log/steady.h"
#include "ui/document/worker.h"

#include <QWidget>

class QCheckBox;
class QDoubleSpinBox;

namespace dynomap {

class FigureWidget;

/// A time log's trace with its steady stretches, and the tolerances that find them.
class SteadyPage : public QWidget {
    Q_OBJECT
public:
    explicit SteadyPage(QWidget* parent = nullptr);

    void setLog(const Session& log);
    /// Nothing where the log is to be kept as it is.
    [[nodiscard]] std::optional<SteadyOptions> options() const;

private:
    void analyse(const SteadyOptions& options);

    Session log_;
    QCheckBox* average_;
    QDoubleSpinBox *speed_, *torque_, *duration_;
    FigureWidget* trace_;
    Worker worker_;
};

} // namespace dynomap
