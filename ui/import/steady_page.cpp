#include "ui/import/steady_page.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "ui/plot/figure_widget.h"
#include "ui/widgets/flow_layout.h"

#include <QCheckBox>
#include <QDoubleSpinBox>

namespace dynomap {
namespace {

Panel tracePanel(const SteadyAnalysis& log, const Values& signal, const QString& title) {
    const double start = rangeOf(log.time).low;
    Series trace{.name = Text::tr("Log"), .style = faintStyle, .width = 1};
    for (int row = 0; row < signal.size(); ++row)
        trace.line.append({log.time[row] - start, signal[row]});
    Series steady{.name = Text::tr("Steady"), .style = 1, .width = 4};
    for (const Stretch stretch : log.stretches) {
        const double level = mean(signal.mid(stretch.first, stretch.last - stretch.first + 1));
        steady.line += {{log.time[stretch.first] - start, level},
                        {log.time[stretch.last] - start, level},
                        {blank, blank}};
    }
    return {.x = {withUnit(Text::tr("Time"), "s")}, .y = {title}, .series = {trace, steady}};
}

} // namespace

SteadyPage::SteadyPage(QWidget* parent)
    : QWidget(parent), average_(new QCheckBox(tr("Average each steady stretch into a point"))),
      trace_(new FigureWidget) {
    auto* bar = new FlowLayout;
    average_->setObjectName("average");
    bar->addWidget(average_);
    const auto addSpin = [&](const char* name, const QString& label, const QString& unit) {
        auto* spin = new QDoubleSpinBox;
        spin->setObjectName(name);
        spin->setRange(0.01, 99999);
        spin->setSuffix(' ' + unit);
        spin->setKeyboardTracking(false);
        bar->addLabelled(label, spin);
        connect(spin, &QDoubleSpinBox::valueChanged, this, [this] {
            analyse({speed_->value(), torque_->value(), duration_->value()});
        });
        return spin;
    };
    speed_ = addSpin("speedTolerance", tr("Speed tolerance"), "rpm");
    torque_ = addSpin("torqueTolerance", tr("Torque tolerance"), "Nm");
    duration_ = addSpin("minimumDuration", tr("Shortest stretch"), "s");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(trace_, 1);
}

void SteadyPage::setLog(const Session& log) {
    log_ = log;
    SteadyAnalysis found;
    try {
        found = findSteadyStretches(log, {});
    } catch (const Error& error) {
        trace_->setFigure(Figure::ofMessage(error.message()));
    }
    average_->setEnabled(!found.time.isEmpty());
    average_->setChecked(!found.stretches.isEmpty());
    if (found.time.isEmpty())
        return;
    for (const auto& [spin, value] : {std::pair(speed_, found.used.speedTolerance),
                                      std::pair(torque_, found.used.torqueTolerance),
                                      std::pair(duration_, found.used.minimumDuration)}) {
        const QSignalBlocker blocker(spin);
        spin->setValue(value);
    }
    analyse(found.used);
}

void SteadyPage::analyse(const SteadyOptions& options) {
    worker_.submit([this, options, log = log_] {
        const SteadyAnalysis found = findSteadyStretches(log, options);
        Figure figure;
        figure.title = tr("Steady stretches: %1").arg(found.stretches.size());
        figure.stacks = {{tracePanel(found, found.speed, withUnit(tr("Speed"), "rpm")),
                          tracePanel(found, found.torque, withUnit(tr("Torque"), "Nm"))}};
        return [this, figure] { trace_->setFigure(figure); };
    });
}

std::optional<SteadyOptions> SteadyPage::options() const {
    if (!average_->isChecked())
        return std::nullopt;
    return SteadyOptions{speed_->value(), torque_->value(), duration_->value()};
}

} // namespace dynomap
