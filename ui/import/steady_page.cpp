#include "ui/import/steady_page.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/stretch_figure.h"
#include "core/log/clocks.h"
#include "core/log/samples.h"
#include "ui/plot/figure_widget.h"
#include "ui/widgets/channel_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/flow_layout.h"

#include <QCheckBox>
#include <QDoubleSpinBox>

namespace dynomap {
namespace {

Panel tracePanel(const TraceChannel& channel, const Steps& steps) {
    Series steady{.name = Text::tr("Steady"), .style = 1, .width = 4};
    for (const Stretch& stretch : steps.stretches) {
        const double level = median(Samples::of(channel, stretch.start, stretch.end).values);
        steady.line += {{stretch.start, level}, {stretch.end, level}, {blank, blank}};
    }
    return {.x = {withUnit(Text::tr("Time"), "s")},
            .y = {withUnit(findChannel(channel.key)->label, showUnit(channel.unit))},
            .series = {traceSeries(channel, rangeOf(channel.times), {}, {}), steady}};
}

} // namespace

SteadyPage::SteadyPage(QWidget* parent)
    : QWidget(parent), average_(new QCheckBox(tr("Average each steady stretch into a point"))),
      delayed_(new ChannelBox), trace_(new FigureWidget) {
    auto* bar = new FlowLayout;
    average_->setObjectName("average");
    bar->addWidget(average_);
    const auto makeSpin = [](const char* name, const QString& unit, const QString& atZero) {
        auto* spin = new QDoubleSpinBox;
        spin->setObjectName(name);
        spin->setRange(atZero.isEmpty() ? 0.1 : 0, 9999);
        spin->setDecimals(unit == "Nm" ? 2 : 1);
        spin->setSpecialValueText(atZero);
        spin->setSuffix(' ' + unit);
        spin->setKeyboardTracking(false);
        return spin;
    };
    bar->addLabelled(tr("Speed tolerance"),
                     speed_ = makeSpin("speedTolerance", "rpm", tr("Automatic")));
    bar->addLabelled(tr("Torque tolerance"),
                     torque_ = makeSpin("torqueTolerance", "Nm", tr("Automatic")));
    bar->addLabelled(tr("Shortest stretch"), duration_ = makeSpin("minimumDuration", "s", {}));
    bar->addLabelled(tr("Use only the last"),
                     last_ = makeSpin("lastSeconds", "s", tr("Settled part")));
    delayed_->setObjectName("delayed");
    bar->addLabelled(tr("Delay of"), delayed_)
        ->layout()
        ->addWidget(delay_ = makeSpin("delay", "s", tr("None")));
    delay_->setAccessibleName(tr("Delay of"));
    duration_->setValue(SteadyOptions().minimumDuration);
    for (QDoubleSpinBox* spin : {speed_, torque_, duration_, last_})
        connect(spin, &QDoubleSpinBox::valueChanged, this, &SteadyPage::analyse);
    connect(delayed_, &QComboBox::activated, this,
            [this] { delay_->setValue(delays_.value(chosen(*delayed_))); });
    connect(delay_, &QDoubleSpinBox::valueChanged, this, [this](double seconds) {
        delays_.insert(chosen(*delayed_), seconds);
        analyse();
    });
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(trace_, 1);
}

void SteadyPage::setLog(const TimeLog& log) {
    log_ = log;
    Choices slow;
    for (const TraceChannel& channel : log.trace.channels) {
        if (!isSetDirectly(channel.key))
            slow.append({channel.header, channel.header});
    }
    delays_.clear();
    setChoices(*delayed_, slow, {});
    delay_->setValue(0);
    delayed_->parentWidget()->setHidden(slow.isEmpty());
    try {
        average_->setChecked(!findSteadyStretches(log, entered()).stretches.isEmpty());
        average_->setEnabled(true);
        analyse();
    } catch (const Error& error) {
        average_->setChecked(false);
        average_->setEnabled(false);
        trace_->setFigure(Figure::ofMessage(error.message()));
    }
}

void SteadyPage::analyse() {
    if (!average_->isEnabled() || log_.trace.channels.isEmpty())
        return;
    worker_.submit([this, options = entered(), log = log_] {
        const Steps found = findSteadyStretches(log, options);
        Figure figure;
        figure.title = tr("Steady stretches: %1").arg(found.stretches.size());
        if (!found.stretches.isEmpty())
            averageStretches(log, found, figure.notes);
        figure.notes = figure.notes.mid(0, 4);
        figure.stacks = {{tracePanel(*log.trace.channel("speed"), found),
                          tracePanel(*loadOf(log.trace), found)}};
        return [this, figure] { trace_->setFigure(figure); };
    });
}

SteadyOptions SteadyPage::entered() const {
    const auto toleranceIn = [](const QDoubleSpinBox* spin) {
        return spin->value() > 0 ? spin->value() : blank;
    };
    QMap<QString, double> delays = delays_;
    delays.removeIf([](QMap<QString, double>::iterator entry) { return *entry == 0; });
    return {toleranceIn(speed_), toleranceIn(torque_), duration_->value(), last_->value(), delays};
}

std::optional<SteadyOptions> SteadyPage::options() const {
    return average_->isChecked() ? std::optional(entered()) : std::nullopt;
}

} // namespace dynomap
