#pragma once

#include "core/log/steady.h"
#include "ui/document/worker.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;

namespace dynomap {

class FigureWidget;

/// A time log's trace with its steady stretches, and how they are found and averaged.
class SteadyPage : public QWidget {
    Q_OBJECT
public:
    explicit SteadyPage(QWidget* parent = nullptr);

    void setLog(const TimeLog& log);
    /// Nothing where the log is to be kept as it is.
    [[nodiscard]] std::optional<SteadyOptions> options() const;

private:
    [[nodiscard]] SteadyOptions entered() const;
    void analyse();

    TimeLog log_;
    QCheckBox* average_;
    QDoubleSpinBox *speed_, *torque_, *duration_, *last_, *delay_;
    QComboBox* delayed_;
    QMap<QString, double> delays_;
    FigureWidget* trace_;
    Worker worker_;
};

} // namespace dynomap
