#include "ui/views/view.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/figure/tuning.h"
#include "core/reduce/sample_location.h"
#include "core/report/shown_figures.h"
#include "ui/views/point_menu.h"
#include "ui/views/tuning_panel.h"
#include "ui/widgets/channel_box.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QMenu>
#include <QPushButton>

namespace dynomap {

View::View(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), bar_(new FlowLayout), body_(new QVBoxLayout) {
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins({});
    columns->setSpacing(0);
    columns->addLayout(body_, 1);
    plot_ = makePlot();
    body_->setContentsMargins({});
    body_->setSpacing(0);
    body_->addLayout(bar_);
    connect(&document, &Document::changed, this, &View::refresh);
    connect(&document, &Document::selectionChanged, this, &View::updateMarks);
    connect(&document, &Document::findingsChanged, this, &View::updateMarks);
}

FigureWidget* View::makePlot() {
    auto* plot = new FigureWidget;
    plots_.append(plot);
    plot->setPointNamer([this](int sessionId, int row) {
        const Session session = document_.reduction(sessionId).session();
        return row < session.rowCount() ? tr("Point %1").arg(session.pointName(row)) : QString();
    });
    connect(plot, &FigureWidget::pointClicked, this, &View::selectPoint);
    connect(plot, &FigureWidget::pointsBoxed, this,
            [this](int sessionId, const QSet<int>& boxed, bool extend) {
                if (document_.project().session(sessionId) == nullptr)
                    return;
                document_.setCurrent(sessionId);
                Rows rows = (extend ? boxed + document_.selectedRows() : boxed).values();
                rows.removeIf(
                    [count = document_.reduction().rowCount()](int row) { return row >= count; });
                std::ranges::sort(rows);
                emit document_.pointsRequested(rows);
            });
    connect(plot, &FigureWidget::menuOpening, this,
            [this](QMenu* menu, int row, const QString& channel) {
                const bool isSelected = document_.selectedRows().contains(row);
                addPointActions(*menu, *this, document_, row, isSelected ? channel : QString());
            });
    offerTuning(plot);
    return plot;
}

void View::offerTuning(FigureWidget* plot) {
    connect(plot, &FigureWidget::editRequested, this, &View::editTuning);
    connect(plot, &FigureWidget::noteRequested, this,
            [this](const NoteAnchor& anchor) { tuningPanel().addNote(anchor); });
    connect(plot, &FigureWidget::turned, this, [this](QPointF angles) {
        SettingMap options = tuning();
        options.insert(
            {{"azimuth", plainNumber(angles.x())}, {"elevation", plainNumber(angles.y())}});
        options.removeIf([](SettingMap::iterator each) { return each->isEmpty(); });
        setTuning(options);
    });
}

TuningPanel& View::tuningPanel() {
    if (tuningPanel_ == nullptr) {
        tuningPanel_ = new TuningPanel(*this);
        layout()->addWidget(tuningPanel_);
        for (const FigureWidget* plot : std::as_const(plots_))
            connect(plot, &FigureWidget::figureChanged, tuningPanel_, &TuningPanel::follow);
    }
    return *tuningPanel_;
}

void View::editTuning(const QString& key) {
    tuningPanel().edit(key);
}

SettingMap View::tuning() const {
    SettingMap options = spec().options;
    options.removeIf([](SettingMap::iterator each) { return !isTuningKey(each.key()); });
    return options;
}

void View::selectPoint(int sessionId, int row, const QString& channel, bool extend) {
    if (document_.project().session(sessionId) == nullptr)
        return;
    document_.setCurrent(sessionId);
    if (row >= document_.reduction().rowCount())
        return;
    Rows rows = extend ? document_.selectedRows().values() : Rows();
    if (!rows.removeOne(row))
        rows.prepend(row);
    emit document_.pointsRequested(rows, channel);
    if (!channel.isEmpty() && rows.contains(row))
        emit document_.valueRequested(row, channel, false);
}

void View::updateMarks() {
    QSet<int> flagged;
    for (const Finding& finding : document_.findings()) {
        if (!finding.isOfWholeSession() && finding.rule != "duplicate")
            flagged.insert(finding.row);
    }
    for (FigureWidget* plot : isVisible() ? plots_ : QList<FigureWidget*>())
        plot->setMarks(document_.currentId(), document_.selectedRows(), flagged);
}

void View::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void View::refresh() {
    if (!isVisible() || document_.currentId() < 0) {
        worker_.cancel();
        return;
    }
    updateControls();
    if (isQuick()) {
        worker_.cancel();
        const Worker::Delivery show = job()();
        show();
    } else {
        worker_.submit(job());
    }
    updateMarks();
}

Worker::Job View::job() {
    const FigureContext subjects = context();
    // A zoom outlives an edit, but not a change of figure, tuning or engine.
    QString key = spec().toJson();
    for (const Subject& subject : subjects.subjects)
        key += ' ' + QString::number(subject.reduction.session().id);
    return [this, key, subjects, wanted = spec()] {
        return [this, key, figure = figureOrMessage(wanted, subjects)] {
            plot_->setFigure(figure, std::exchange(shownKey_, key) == key);
            followFigure();
        };
    };
}

FigureSpec View::tuned(FigureSpec spec) const {
    spec.options.insert(
        FigureSpec::fromJson(document_.project().preferences.value(figureTuningKey(spec.name)))
            .options);
    return spec;
}

void View::setTuning(const SettingMap& tuning, int run) {
    const FigureSpec chosen = baseSpec();
    document_.editInRun(run, tr("Tune figure"), [&](Project& project) {
        storeFigureTuning(project.preferences, chosen, tuning);
    });
}

std::optional<FigureSpec> View::chosenSpec() const {
    return wanted_.isEmpty() ? std::nullopt : std::optional(baseSpec());
}

std::function<void(View&)> View::handOver() const {
    return [wanted = wanted_](View& next) {
        for (auto box = next.boxes_.cbegin(); box != next.boxes_.cend(); ++box) {
            if (!wanted.contains(box.key()))
                continue;
            next.wanted_.insert(box.key(), wanted[box.key()]);
            if (const int index = (*box)->findData(wanted[box.key()]); index >= 0)
                (*box)->setCurrentIndex(index);
        }
    };
}

SettingMap View::optionsOf(const QStringList& keys) const {
    SettingMap chosen;
    for (const QString& key : keys) {
        if (!option(key).isEmpty())
            chosen.insert(key, option(key));
    }
    return chosen;
}

void View::setOption(const QString& key, const QString& value) {
    wanted_.insert(key, value);
    options_.insert(key, value);
    refresh();
}

QComboBox* View::addChoice(const QString& key, const QString& label, const Choices& choices) {
    return addBox(choiceBox({}), key, label, choices);
}

QComboBox* View::addChannelChoice(const QString& key, const QString& label) {
    return addBox(new ChannelBox, key, label, {});
}

QComboBox* View::addBox(QComboBox* box, const QString& key, const QString& label,
                        const Choices& choices) {
    box->setObjectName(key);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMaximumWidth(fontMetrics().horizontalAdvance('x') * 26);
    boxes_.insert(key, box);
    bar_->addLabelled(label, box);
    offer(key, choices);
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, key, box] { setOption(key, chosen(*box)); });
    return box;
}

void View::offer(const QString& key, const Choices& choices, const QString& preferred,
                 bool isShown) {
    QComboBox& box = *boxes_.value(key);
    const bool hasWanted =
        wanted_.contains(key) && std::ranges::any_of(choices, [&](const auto& choice) {
            return choice.first == wanted_[key];
        });
    setChoices(box, choices, hasWanted ? wanted_[key] : preferred);
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 24);
    box.parentWidget()->setHidden(!isShown);
    options_.insert(key, isShown ? chosen(box) : QString());
}

QCheckBox* View::addToggle(const QString& key, const QString& label, bool byDefault) {
    auto* toggle = new QCheckBox(label);
    toggle->setObjectName(key);
    toggle->setChecked(byDefault);
    bar_->addWidget(toggle);
    connect(toggle, &QCheckBox::toggled, this,
            [this, key](bool on) { setOption(key, on ? "yes" : "no"); });
    return toggle;
}

QPushButton* View::addButton(const char* name, const QString& label,
                             const std::function<void()>& run) {
    auto* button = new QPushButton(label);
    button->setObjectName(name);
    bar_->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, run] { attempt(this, run); });
    return button;
}

Choices View::channelChoices() const {
    Choices choices;
    QSet<QString> listed;
    const FigureContext all = context();
    for (const Subject& subject : all.subjects.mid(0, 8)) {
        for (const QString& ref : plottableRefs(subject.reduction)) {
            if (!listed.contains(ref))
                choices.append({ref, Shown(subject.reduction, ref, all.units).title()});
            listed.insert(ref);
        }
    }
    return choices;
}

void View::offerLocations(bool applies) {
    Choices choices;
    const QList<Subject> subjects = context().subjects;
    for (const Subject& subject : applies ? subjects : QList<Subject>()) {
        for (const QString& location : sampleLocations(subject.reduction)) {
            if (!location.isEmpty() && !choices.contains(std::pair(location, location)))
                choices.append({location, location});
        }
    }
    offer("location", choices, choices.size() > 1 ? commonLocation(subjects, {}) : QString(),
          choices.size() > 1);
}

Figure figureOrMessage(const FigureSpec& spec, const FigureContext& context) {
    try {
        return buildFigure(spec, context);
    } catch (const Error& error) {
        return Figure::ofMessage(error.message());
    }
}

} // namespace dynomap
