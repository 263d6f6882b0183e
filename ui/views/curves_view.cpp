#include "ui/views/curves_view.h"

#include "core/model/accuracy.h"
#include "core/reduce/uncertainty.h"
#include "ui/views/pull_bar.h"

#include <QCheckBox>

namespace dynomap {

CurvesView::CurvesView(Document& document) : View(document), pulls_(new PullBar(document)) {
    addChoice("figure", tr("Figure"));
    addChoice("y_channel", "y");
    addChoice("x_channel", "x");
    addChoice("group", tr("Group by"));
    addChoice("location", tr("Sample"));
    addChoice("speed", tr("Speed"));
    specific_ = addToggle("specific", tr("Per displacement"));
    lines_ = addToggle("lines", tr("Lines"), true);
    errors_ = addToggle("errors", tr("Error bars"));
    body_->addWidget(pulls_);
    body_->addWidget(plot_, 1);
}

FigureSpec CurvesView::baseSpec() const {
    FigureSpec spec{option("figure"), optionsOf({"location", "speed", "specific"})};
    if (spec.name == "xy") {
        spec = {"xy:" + option("x_channel") + ',' + option("y_channel"),
                optionsOf({"location", "group"})};
        spec.options.insert("lines", lines_->isChecked() ? "yes" : "no");
    }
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
    const Choices channels = isFree ? channelChoices() : Choices();
    Choices groups{{{}, tr("Nothing")}};
    for (const Column& column : reduction.session().columns) {
        if (column.isText)
            groups.append({column.key, labelOf(reduction, column.key)});
    }
    offer("x_channel", channels, "torque", isFree);
    const bool hasErrors = std::ranges::any_of(
        context().subjects, [](const Subject& each) { return hasAccuracies(each.reduction); });
    Choices uncertainties;
    for (const auto& channel : hasErrors ? channels : Choices()) {
        const QString ref = accuracyKey(channel.first);
        uncertainties.append({ref, labelOf(reduction, ref)});
    }
    offer("y_channel", channels + uncertainties, "bsfc", isFree);
    offer("group", groups + channels, "speed", isFree);
    offerLocations(!QStringList{"wot", "fuel", "load", "trace"}.contains(figure));

    QMap<double, QString> speeds;
    const bool hasLines = !isFree && figure != "wot" && figure != "trace" &&
                          shape_ != Shape::FullLoad && shape_ != Shape::Log && isQuick();
    for (const Subject& subject : hasLines ? context().subjects : QList<Subject>()) {
        const SpeedLines& grouped = subject.reduction.layout().grouped;
        for (const SpeedLine& line : grouped.scattered ? QList<SpeedLine>() : grouped.lines)
            speeds.insert(line.nominalSpeed(), plainNumber(line.nominalSpeed()));
    }
    Choices speedChoices{{{}, tr("All")}};
    for (const QString& speed : std::as_const(speeds))
        speedChoices.append({speed, speed + " rpm"});
    offer("speed", speedChoices, {}, speeds.size() > 1);
    specific_->setVisible(!isFree && (specific_->isChecked() || reduction.has("specific_power")));
    lines_->setVisible(isFree);
    errors_->setVisible(hasErrors && figure != "trace");
    followPulls();
}

} // namespace dynomap
