#include "ui/views/map_view.h"

#include "core/export/map_export.h"
#include "core/reduce/boundary.h"
#include "core/reduce/sample_location.h"
#include "ui/views/boundary_tool.h"
#include "ui/views/level_choice.h"
#include "ui/views/plan_bar.h"
#include "ui/views/stray_dialog.h"
#include "ui/widgets/channel_box.h"
#include "ui/widgets/result_table.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace dynomap {
namespace {

/// No level's name holds a line break.
constexpr auto everyLevel = "\n";

} // namespace

SurfaceView::SurfaceView(Document& document) : View(document) {
    addChannelChoice("channel", tr("Channel"));
    addChoice("y", "y");
    addChoice("x", "x");
    addChoice("fit", tr("Fit"));
    addChoice("location", tr("Sample"));
}

void SurfaceView::updateControls() {
    const QList<Subject> subjects = context().subjects;
    const auto allHave = [&](const QString& ref) {
        return std::ranges::all_of(subjects,
                                   [&](const Subject& each) { return each.reduction.has(ref); });
    };
    const auto choicesOf = [&](const QStringList& ids) {
        Choices choices;
        for (const QString& id : ids) {
            if (id == ids.first() || allHave("computed." + id))
                choices.append({id, findChannel(id)->label});
        }
        return choices;
    };
    const bool differInSize = std::ranges::any_of(subjects, [&](const Subject& each) {
        return std::abs(each.reduction.settings().number("engine.displacement") /
                            subjects[0].reduction.settings().number("engine.displacement") -
                        1) > 0.02;
    });
    // Speed and torque make the dullest map, so without BSFC another reading comes first.
    const Choices channels = channelChoices();
    const auto other = std::ranges::find_if(channels, [&](const auto& choice) {
        return !subjects.isEmpty() &&
               !subjects[0].reduction.readingsBehind(choice.first).isEmpty() &&
               !QStringList{"time", "speed", "torque"}.contains(
                   subjects[0].reduction.readingsBehind(choice.first).first());
    });
    offer("channel", channels,
          document_.reduction().has("bsfc") || other == channels.end() ? "bsfc" : other->first);
    offer("y", choicesOf({"torque", "bmep", "power"}), differInSize ? "bmep" : "torque");
    offer("x", choicesOf({"speed", "piston_speed"}), {}, allHave("computed.piston_speed"));
    offer("fit", {{"smooth", tr("Smooth")}, {"linear", tr("Linear")}});
    offerLocations(dependsOnLocation(document_.reduction(), option("channel")));
}

FigureSpec SurfaceView::specFor(const QString& kind, const QStringList& moreKeys) const {
    return {kind + ':' + (option("channel").isEmpty() ? "bsfc" : option("channel")),
            optionsOf(QStringList{"x", "y", "fit", "location"} + moreKeys)};
}

MapView::MapView(Document& document) : SurfaceView(document), plan_(new PlanBar(document, *this)) {
    addChoice("level", tr("Factor level"));
    auto* layers = new QMenu(this);
    const auto addLayer = [&](const char* key, const QString& label, bool byDefault) {
        QAction* action = layers->addAction(
            label, this, [this, key](bool on) { setOption(key, on ? "yes" : "no"); });
        action->setObjectName(key);
        action->setCheckable(true);
        action->setChecked(byDefault);
        return action;
    };
    addLayer("points", tr("Measured points"), true);
    addLayer("values", tr("Measured values"), false);
    hyperbolas_ = addLayer("hyperbolas", tr("Constant power"), true);
    addLayer("best", tr("Best point"), true);
    addLayer("optimum", tr("Best-efficiency line"), true);
    addLayer("residuals", tr("Cross-validation residuals"), false);
    overlay_ = layers->addAction(tr("Lines of a second channel…"), this, &MapView::pickOverlay);
    overlay_->setObjectName("overlay");
    overlay_->setCheckable(true);
    layers->addSeparator();
    addLayer("uncertaintyMap", tr("Uncertainty in place of the values"), false);
    planLayer_ = addLayer("planLayer", tr("Points to measure next"), false);
    flatLayers_ = layers->actions().mid(1);
    new BoundaryTool(*this, document, *layers);
    addButton("layers", tr("Show"), [] {})->setMenu(layers);
    addToggle("surface", tr("3D"));
    percent_ = addToggle("percent", tr("In percent"), true);
    strays_ = addButton("strays", {}, [this] {
        reviewStrays(this, document_, mappedRef(), baseSpec(), context());
    });
    bar_->addWidget(plan_);
    for (QWidget* widget : std::initializer_list<QWidget*>{percent_, strays_, plan_})
        widget->hide();
    connect(plan_, &PlanBar::countChosen, this, &View::refresh);
    // Further points would be taken for those that were just added.
    connect(plan_, &PlanBar::rowsAdded, this, [this] { setOption("planLayer", {}); });
    body_->addWidget(plot_, 1);
}

FigureContext MapView::context() const {
    const FigureContext all = document_.context();
    return option("level") == everyLevel ? all : atLevel(all, option("level"));
}

void MapView::updateControls() {
    const Choices levels = levelChoices(document_.context());
    offer("level", levels + Choices{{everyLevel, tr("Side by side")}}, {}, levels.size() > 1);
    SurfaceView::updateControls();
    overlay_->setChecked(!overlayRef().isEmpty());
    hyperbolas_->setChecked(baseSpec().isOn("hyperbolas", overlayRef().isEmpty()));
}

QString MapView::overlayRef() const {
    const QString ref = option("overlay");
    const bool isThere = !ref.isEmpty() && ref != option("channel") &&
                         std::ranges::any_of(context().subjects, [&](const Subject& each) {
                             return each.reduction.has(ref);
                         });
    return isThere ? ref : QString();
}

void MapView::pickOverlay() {
    overlay_->setChecked(!overlayRef().isEmpty());
    Choices channels = channelChoices();
    channels.removeIf([&](const auto& choice) { return choice.first == option("channel"); });
    channels.prepend({QString(), tr("No second channel")});
    auto* list =
        new ChannelList(*findChild<QPushButton*>("layers"), channels, document_.units().system);
    connect(list, &ChannelList::picked, this,
            [this](const QString& ref) { setOption("overlay", ref); });
    list->pickOne(overlayRef());
}

FigureSpec MapView::baseSpec() const {
    if (option("surface") == "yes")
        return specFor("surface", {"points"});
    const QStringList layers{"points", "values", "hyperbolas", "residuals"};
    FigureSpec spec = option("uncertaintyMap") == "yes"
                          ? specFor("uncertainty", layers + QStringList{"percent"})
                          : specFor("map", layers + QStringList{"best", "optimum"});
    if (const QString ref = overlayRef(); !ref.isEmpty())
        spec.options.insert("overlay", ref);
    if (option("planLayer") == "yes")
        spec.options.insert("plan", QString::number(plan_->chosenCount().value_or(10)));
    if (option("planLayer") != "no")
        spec.options.insert("first_plan", QString::number(plan_->chosenCount().value_or(30)));
    return spec;
}

QString MapView::mappedRef() const {
    return baseSpec().name.section(':', 1);
}

void MapView::followFigure() {
    const Figure& figure = plot_->figure();
    const FigureContext shown = context();
    const std::optional<Bands> bands = figure.stacks.value(0).value(0).bands;
    percent_->setVisible(bands && bands->mayBeInPercent);

    for (QAction* layer : flatLayers_)
        layer->setEnabled(option("surface") != "yes");

    const int strays = figure.countPoints(Series::Stray);
    qsizetype kept = 0;
    for (const Subject& subject : shown.sessions)
        kept += rowsKeptInFit(subject.reduction.session()).size();
    strays_->setText(strays > 0 ? tr("Left out (%1)…").arg(strays)
                                : tr("Kept in the fit (%1)…").arg(kept));
    strays_->setVisible(bands && strays + kept > 0);

    const int planned = figure.countPoints(Series::Plan);
    const bool showsPlan =
        planned > 0 || (option("planLayer") == "yes" && option("surface") != "yes");
    planLayer_->setChecked(showsPlan);
    plan_->setVisible(showsPlan);
    plan_->follow(shown.subjects.size() == 1 ? planned : 0);
}

void MapView::exportValues() {
    updateControls();
    const FigureContext own = document_.contextOf({document_.currentId()});
    const Choices levels = levelChoices(own);
    Reduction reduction = atLevel(own, option("level")).subjects.value(0).reduction;
    MapRequest request;
    request.channel = {mappedRef()};
    request.options = {fitKindNamed(option("fit")), option("location")};
    request.units = document_.units();
    const Shown torque(reduction, "torque", request.units);

    FormDialog dialog(this,
                      tr("Export the map of %1").arg(labelOf(reduction, request.channel.ref)));
    const QComboBox* level =
        levels.size() > 1
            ? dialog.add(tr("Factor level"), choiceBox(levels, option("level")), "level")
            : nullptr;
    auto* speeds = dialog.add(withUnit(tr("Speeds"), "rpm"), new QLineEdit, "speeds");
    auto* torques = dialog.add(withUnit(tr("Torques"), torque.unit.name), new QLineEdit, "torques");
    for (QLineEdit* edit : {speeds, torques})
        edit->setPlaceholderText(tr("Automatic; or a list, or FIRST:STEP:LAST"));
    const auto* layout = dialog.add(
        tr("Layout"), choiceBox({{"matrix", tr("Matrix")}, {"list", tr("List")}}), "layout");
    dialog.addWide(plainLabel(tr(
        "The VECTO formats always hold fuel rate and the full-load curve, in VECTO's own units.")));
    if (!dialog.run([&] {
            if (level != nullptr)
                reduction = atLevel(own, chosen(*level)).subjects[0].reduction;
            request.speeds = parseBreakpoints(speeds->text());
            request.torques = torque.unit.toBase(parseBreakpoints(torques->text()));
            request.asMatrix = chosen(*layout) == "matrix";
        }))
        return;
    CsvStyle style{};
    const QString path = askTablePath(
        this, reduction.session().name + "-map", style,
        {"MATLAB (*.mat)", tr("VECTO fuel map (*.vmap)"), tr("VECTO full-load curve (*.vfld)")});
    QStringList remarks;
    if (!path.isEmpty())
        runWithProgress(this, tr("Exporting…"), [&] {
            remarks = exportMap(path, reduction, request, style);
            remarks.append(boundaryRemark(reduction, request.units));
        });
    remarks.removeAll(QString());
    if (!remarks.isEmpty())
        showProblem(this, remarks.join('\n'));
}

} // namespace dynomap
