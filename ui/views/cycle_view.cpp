#include "ui/views/cycle_view.h"

#include "core/base/error.h"
#include "core/cycle/duty.h"
#include "core/reduce/sample_location.h"
#include "ui/import/import_dialog.h"
#include "ui/views/level_choice.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace dynomap {

CycleView::CycleView(Document& document)
    : View(document), cycle_(choiceBox({})), location_(choiceBox({})),
      estimate_(new QCheckBox(tr("Estimate unmeasured modes"))), pages_(new QTabWidget),
      results_(new ResultTable), modes_(new ResultTable), duty_(new ResultTable),
      modesPlot_(makePlot()) {
    cycle_->setObjectName("cycle");
    cycle_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    location_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    estimate_->setObjectName("estimate");
    results_->setObjectName("results");
    modes_->setObjectName("modes");
    duty_->setObjectName("duty");
    bar_->addLabelled(tr("Cycle"), cycle_);
    addChoice("level", tr("Factor level"));
    bar_->addLabelled(tr("Sample"), location_);
    bar_->addWidget(estimate_);
    needCycle_ = {estimate_, addButton("assign", tr("Assign…"), [this] { assignMode(); }),
                  addButton("limits", tr("Limits…"), [this] { editLimits(); })};
    addButton("define", tr("Define…"), [this] {
        defineCycle(this, document_,
                    choice().cycle.isEmpty()
                        ? Cycle()
                        : cycleNamed(choice().cycle, document_.project().preferences));
    });
    addButton("loadDuty", tr("Duty cycle…"), [this] { loadDuty(); });

    auto* overview = new QSplitter;
    overview->addWidget(results_);
    overview->addWidget(plot_);
    overview->setSizes({330, 470});
    pages_->setDocumentMode(true);
    pages_->setTabPosition(QTabWidget::South);
    pages_->addTab(overview, tr("Results"));
    pages_->addTab(modes_, tr("Modes"));
    pages_->addTab(modesPlot_, tr("Modes on the map"));
    pages_->addTab(duty_, tr("Duty cycle"));
    body_->addWidget(pages_, 1);

    connect(cycle_, &QComboBox::currentIndexChanged, this, [this] {
        change(tr("Choose cycle"), [this](CycleChoice& choice) {
            choice.cycle = chosen(*cycle_);
            choice.assigned.clear();
        });
    });
    connect(location_, &QComboBox::currentIndexChanged, this, [this] {
        change(tr("Choose cycle"),
               [this](CycleChoice& choice) { choice.location = chosen(*location_); });
    });
    connect(estimate_, &QCheckBox::clicked, this, [this](bool on) {
        change(estimate_->text(), [on](CycleChoice& choice) { choice.allowEstimates = on; });
    });
    connect(&modes_->view(), &QTableWidget::cellDoubleClicked, this,
            [this] { attempt(this, [this] { assignMode(); }); });
}

FigureWidget& CycleView::plot() const {
    return pages_->currentWidget() == modesPlot_ ? *modesPlot_ : *plot_;
}

FigureContext CycleView::context() const {
    return atLevel(document_.contextOf({document_.currentId()}), option("level"));
}

FigureSpec CycleView::baseSpec() const {
    return {&plot() == modesPlot_ ? "cycle-modes" : "cycle-shares", {{"cycle", choice().cycle}}};
}

CycleChoice CycleView::choice() const {
    return CycleChoice::load(document_.project().preferences, document_.currentId());
}

void CycleView::change(const QString& text, const std::function<void(CycleChoice&)>& apply) {
    CycleChoice changed = choice();
    apply(changed);
    document_.edit(
        text, [&](Project& project) { changed.store(project.preferences, document_.currentId()); });
}

void CycleView::updateControls() {
    const CycleChoice now = choice();
    Choices cycles{{{}, tr("None")}};
    for (const Cycle& cycle : allCycles(document_.project().preferences)) {
        const QString purpose = cyclePurpose(cycle);
        cycles.append({cycle.name, purpose.isEmpty() ? cycle.name : cycle.name + " · " + purpose});
    }
    setChoices(*cycle_, cycles, now.cycle);
    const Choices levels = levelChoices(document_.contextOf({document_.currentId()}));
    offer("level", levels, {}, levels.size() > 1);
    Choices locations;
    for (const QString& location : sampleLocations(document_.reduction()))
        locations.append({location, location});
    setChoices(*location_, locations, tailpipeLocation(document_.reduction(), now.location));
    location_->parentWidget()->setVisible(locations.size() > 1);
    estimate_->setChecked(now.allowEstimates);
    for (QWidget* control : std::as_const(needCycle_))
        control->setEnabled(!now.cycle.isEmpty());
}

Worker::Job CycleView::job() {
    const QString noCycle = tr("Choose a cycle, or define your own.");
    const QString noDuty = tr("A duty cycle is a file with speed, torque, and time or weight. It "
                              "is run over the map of each ticked session.");
    return [this, noCycle, noDuty, own = context(), all = document_.context(), now = choice(),
            shares = tuned({"cycle-shares"}), onMap = tuned({"cycle-modes"})] {
        const auto tableOr = [](const std::function<Table()>& make) {
            try {
                return make();
            } catch (const Error& error) {
                return Table{{}, {}, {}, {error.message()}};
            }
        };
        const Reduction& reduction = own.subjects[0].reduction;
        Table modes;
        const Table results = tableOr([&] {
            if (now.cycle.isEmpty())
                throw Error(noCycle);
            const CycleResult result =
                runCycle(reduction, cycleNamed(now.cycle, own.preferences), now);
            modes = modeTable(reduction, result, own.units);
            return cycleTable(result, now, own.units);
        });
        const Table duty = tableOr([&] {
            const auto loaded = Duty::load(all.preferences);
            if (!loaded)
                throw Error(noDuty);
            return runDuty(all.subjects, *loaded, all.units, now.location);
        });
        const auto figure = [&](const FigureSpec& spec) {
            return now.cycle.isEmpty() ? Figure::ofMessage(noCycle) : figureOrMessage(spec, own);
        };
        return [this, results, modes, duty, bars = figure(shares), map = figure(onMap)] {
            results_->setTable(results);
            plot_->setVisible(!results.columns.isEmpty()); // It would only repeat the message.
            modes_->setTable(modes.columns.isEmpty() ? results : modes);
            duty_->setTable(duty);
            plot_->setFigure(bars, false);
            modesPlot_->setFigure(map, false);
        };
    };
}

void CycleView::assignMode() {
    const Reduction reduction = context().subjects.value(0).reduction;
    const Session& session = reduction.session();
    const Shown speed(reduction, "speed", document_.units());
    const Shown torque(reduction, "torque", document_.units());
    Choices modes;
    for (const QString& name : modes_->table().columns.value(0).texts)
        modes.append({QString::number(modes.size()), name});
    Choices points{{{}, tr("Automatic")}};
    for (const int row : reduction.includedRows().mid(0, 5000))
        points.append({QString::number(session.points[row].id),
                       session.pointName(row) + ": " +
                           speed.numberWithUnit(reduction.value("speed", row)) + ", " +
                           torque.numberWithUnit(reduction.value("torque", row))});
    FormDialog dialog(this, tr("Assign a point to a mode"));
    auto* mode = dialog.add(tr("Mode"),
                            choiceBox(modes, QString::number(modes_->view().currentRow())), "mode");
    auto* point = dialog.add(tr("Point"), choiceBox(points), "point");
    const auto showAssigned = [&] {
        setChoices(*point, points,
                   QString::number(choice().assigned.value(mode->currentIndex(), -1)));
    };
    connect(mode, &QComboBox::currentIndexChanged, &dialog, showAssigned);
    showAssigned();
    dialog.run([&] {
        change(tr("Assign a point to a mode"), [&](CycleChoice& choice) {
            choice.assigned.remove(mode->currentIndex());
            if (!chosen(*point).isEmpty())
                choice.assigned.insert(mode->currentIndex(), chosen(*point).toInt());
        });
    });
}

void CycleView::editLimits() {
    const QString unit = findChannel("bs_nox")->unit(document_.units().system);
    FormDialog dialog(this, tr("Limits"));
    QMap<QString, QLineEdit*> edits;
    for (const QString& quantity : limitQuantities())
        edits.insert(
            quantity,
            dialog.add(withUnit(cycleQuantityLabel(quantity), unit),
                       new QLineEdit(showNumber(
                           convert(choice().limits.value(quantity, blank), "g/kWh", unit), 7)),
                       quantity.toLatin1()));
    dialog.run([&] {
        change(tr("Limits"), [&](CycleChoice& choice) {
            choice.limits.clear();
            for (auto entry = edits.cbegin(); entry != edits.cend(); ++entry) {
                const QString text = (*entry)->text().trimmed();
                const double limit = parseTyped(text).value_or(PrintedNumber{}).value;
                if (limit > 0)
                    choice.limits.insert(entry.key(), convert(limit, unit, "g/kWh"));
                else if (!text.isEmpty())
                    throw Error(tr("%1: \"%2\" must be a number above zero.")
                                    .arg(cycleQuantityLabel(entry.key()), text));
            }
        });
    });
}

void CycleView::loadDuty() {
    const QString path = askOpenPaths(this, tr("Duty cycle"), {dataFileFilter()}, false).value(0);
    if (path.isEmpty())
        return;
    ImportDialog dialog(this, readSource(this, path), {}, ImportDialog::AsItIs);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const Duty duty = Duty::of(dialog.sessions().first());
    document_.edit(tr("Duty cycle"), [&](Project& project) { duty.store(project.preferences); });
    pages_->setCurrentWidget(duty_);
}

} // namespace dynomap
