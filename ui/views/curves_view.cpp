#include "ui/views/curves_view.h"

#include "core/figure/common_speeds.h"
#include "core/figure/scatter_band.h"
#include "core/model/accuracy.h"
#include "core/reduce/subject_names.h"
#include "core/reduce/uncertainty.h"
#include "ui/views/pull_bar.h"

#include <QCheckBox>
#include <array>

namespace dynomap {
namespace {

constexpr std::array yBoxes{"y_channel", "y_channel_2", "y_channel_3", "y_channel_4"};

} // namespace

CurvesView::CurvesView(Document& document) : View(document), pulls_(new PullBar(document)) {
    addChoice("figure", tr("Figure"));
    for (size_t i = 0; i < yBoxes.size(); ++i)
        addChannelChoice(yBoxes[i], i == 0 ? QString("y") : tr("and"));
    addChoice("right", tr("Right axis"));
    addChannelChoice("x_channel", "x");
    addChannelChoice("group", tr("Group by"));
    addChoice("location", tr("Sample"));
    addChoice("speed", tr("Speed"));
    addChoice("layout", tr("Layout"));
    addChoice("chosen", tr("On top"));
    specific_ = addToggle("specific", tr("Per displacement"));
    lines_ = addToggle("lines", tr("Lines"), true);
    errors_ = addToggle("errors", tr("Error bars"));
    body_->addWidget(pulls_);
    body_->addWidget(plot_, 1);
}

FigureSpec CurvesView::baseSpec() const {
    FigureSpec spec{option("figure"), optionsOf({"location", "speed", "specific"})};
    if (spec.name == "xy") {
        spec = {"xy:" + option("x_channel") + ',' + yChannels().join(','),
                optionsOf({"location", "group", "right"})};
        spec.options.insert("lines", lines_->isChecked() ? "yes" : "no");
    }
    spec.options.insert(optionsOf({"layout"}));
    if (option("layout") == "band")
        spec.options.insert("chosen", chosenTitle());
    if (errors_->isChecked() && !errors_->isHidden())
        spec.options.insert("errors", "yes");
    return spec;
}

bool CurvesView::isQuick() const {
    int rows = 0;
    for (const Subject& subject : context().subjects)
        rows += subject.reduction.rowCount();
    return rows <= 3000;
}

void CurvesView::followShape() {
    if (document_.reduction().layout().shape != shape_)
        refresh();
    else
        followPulls();
}

void CurvesView::followPulls() {
    pulls_->follow(option("figure") == "wot" && context().subjects.size() == 1);
}

void CurvesView::updateControls() {
    const Reduction reduction = document_.reduction();
    if (isQuick() || reduction.layoutIfKnown() != nullptr)
        shape_ = reduction.layout().shape;
    Choices figures{{"wot", tr("1: Full load")},
                    {"afr", tr("2: Air/fuel ratio")},
                    {"co", "3: CO"},
                    {"hc", "4: HC"},
                    {"nox", "5: NOx"},
                    {"fuel", tr("6: Fuel rate")},
                    {"six", tr("All six")},
                    {"xy", tr("Free plot")}};
    if (shape_ != Shape::FullLoad && shape_ != Shape::Log)
        figures.insert(figures.size() - 1, {"load", tr("Against load")});
    if (shape_ == Shape::Log || reduction.session().has("time"))
        figures.insert(figures.size() - 1, {"trace", tr("Against time")});
    offer("figure", figures, leadingFigure(reduction, shape_));
    const QString figure = option("figure");
    const bool isFree = figure == "xy";
    const QList<Subject> subjects = context().subjects;
    const bool hasErrors = std::ranges::any_of(
        subjects, [](const Subject& each) { return hasAccuracies(each.reduction); });
    offerFreeChannels(isFree, hasErrors);
    offerLocations(!QStringList{"wot", "fuel", "load", "trace"}.contains(figure));
    const bool hasLines =
        figure != "wot" && figure != "trace" && shape_ != Shape::FullLoad && shape_ != Shape::Log;
    offerSpeeds(hasLines && !isFree);
    offerLayouts(hasLines, subjects.size() > 1 && figure != "trace" &&
                               (!isFree || option("group") == "speed"));
    specific_->setVisible(!isFree && (specific_->isChecked() || reduction.has("specific_power")));
    lines_->setVisible(isFree);
    errors_->setVisible(hasErrors && figure != "trace");
    followPulls();
}

void CurvesView::offerFreeChannels(bool isFree, bool hasErrors) {
    const Reduction reduction = document_.reduction();
    const Choices channels = isFree ? channelChoices() : Choices();
    const Choices nothing{{{}, tr("Nothing")}};
    Choices groups = nothing;
    for (const Column& column : reduction.session().columns) {
        if (column.isText)
            groups.append({column.key, labelOf(reduction, column.key)});
    }
    offer("x_channel", channels, "torque", isFree);
    offer("group", groups + channels, "speed", isFree);
    Choices values = channels;
    for (const auto& channel : hasErrors ? channels : Choices()) {
        const QString ref = accuracyKey(channel.first);
        values.append({ref, Shown(reduction, ref, document_.units()).title()});
    }
    // Each further box appears once the one before it is filled.
    offer(yBoxes[0], values, "bsfc", isFree);
    for (size_t i = 1; i < yBoxes.size(); ++i)
        offer(yBoxes[i], nothing + values, {}, !option(yBoxes[i - 1]).isEmpty());
    Choices rights{{{}, tr("By unit")}, {"none", tr("Nothing")}};
    const QStringList drawn = yChannels();
    for (const auto& channel : std::as_const(values)) {
        if (drawn.contains(channel.first))
            rights.append(channel);
    }
    offer("right", rights, {},
          drawn.size() > 1 && (context().subjects.size() == 1 || option("group").isEmpty()));
}

void CurvesView::offerSpeeds(bool applies) {
    const QList<Subject> subjects = context().subjects;
    const bool areKnown =
        applies && (isQuick() || std::ranges::all_of(subjects, [](const Subject& each) {
                        return each.reduction.layoutIfKnown() != nullptr;
                    }));
    Choices speeds{{{}, tr("All")}};
    for (const CommonSpeed& speed : areKnown ? commonSpeeds(subjects) : QList<CommonSpeed>())
        speeds.append({plainNumber(speed.speed()), speed.label()});
    offer("speed", speeds, {}, speeds.size() > 2);
}

void CurvesView::offerLayouts(bool hasPanels, bool applies) {
    const FigureContext all = context();
    Choices layouts{{"panels", hasPanels ? tr("A panel per speed") : tr("Every curve")}};
    if (all.subjects.size() > 2)
        layouts.append({"band", tr("Scatter band")});
    if (hasPanels)
        layouts.append({"overlay", tr("All in one")});
    offer("layout", layouts, all.subjects.size() > mostColouredSubjects ? "band" : "panels",
          applies && layouts.size() > 1);
    Choices titles{{{}, tr("Current session")}};
    for (const Subject& subject : all.subjects)
        titles.append({subject.title, titleAmong(all.subjects, subject)});
    offer("chosen", titles, {}, option("layout") == "band");
}

QStringList CurvesView::yChannels() const {
    QStringList refs;
    for (const char* key : yBoxes)
        refs.append(option(key));
    refs.removeAll(QString());
    refs.removeDuplicates();
    return refs;
}

QString CurvesView::chosenTitle() const {
    if (!option("chosen").isEmpty())
        return option("chosen");
    for (const Subject& subject : context().subjects) {
        if (subject.reduction.session().id == document_.currentId())
            return subject.title;
    }
    return {};
}

} // namespace dynomap
