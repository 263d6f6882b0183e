#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/figure/scatter_band.h"
#include "core/figure/speed_panels.h"
#include "core/reduce/subject_names.h"

#include <algorithm>

namespace dynomap {
namespace {

/// The four strokes come round again, and then with the other filling.
bool isHollowInOverlay(int subject) {
    return (subject + subject / 4) % 2 == 1;
}

/// All in one panel. Colour tells the groups apart, or the subjects where there is one group.
Panel overlaid(const CurveSet& set, const FigureContext& context) {
    QStringList groups;
    for (const GroupCurve& curve : set.curves)
        groups.append(curve.group);
    groups.removeDuplicates();
    const bool isSingle = context.subjects.size() == 1;
    const bool colourIsEngine = !isSingle && groups.size() == 1;
    Panel panel{.x = {set.x.title()}, .y = {set.y.title()}};
    QList<Series> keys;
    for (const GroupCurve& curve : set.curves) {
        const Subject& subject = context.subjects[curve.subject];
        Series series = curve.series;
        series.style =
            colourIsEngine ? subject.style : static_cast<int>(groups.indexOf(curve.group));
        series.marker = markerFor(series.style);
        series.name = colourIsEngine ? titleAmong(context.subjects, subject) +
                                           (curve.group.isEmpty() ? "" : ", " + curve.group)
                                     : curve.group;
        series.stroke = strokeFor(curve.subject);
        series.isHollow = isHollowInOverlay(curve.subject);
        panel.series.append(series);
        keys.append({.name = series.name, .style = series.style, .marker = series.marker});
    }
    if (isSingle || colourIsEngine)
        return panel;
    for (int s = 0; s < context.subjects.size(); ++s)
        keys.append({.name = titleAmong(context.subjects, context.subjects[s]),
                     .marker = Marker::Circle,
                     .stroke = strokeFor(s),
                     .isHollow = isHollowInOverlay(s),
                     .line = {{blank, blank}}});
    panel.series = keys + panel.series;
    return panel;
}

/// Chooses the y axis's scale and range. Returns what that leaves out.
QStringList fitValueAxis(Panel& panel, const CurveSet& set, const FigureSpec& spec) {
    // Load and fuel also span decades, but only because they start near zero.
    panel.y.isLog = (set.showsGases || findChannel(set.y.ref) == nullptr) && wantsLogAxis(panel);
    QStringList remarks;
    qsizetype hidden = 0;
    for (const Series& series : std::as_const(panel.series))
        hidden += std::ranges::count_if(series.points,
                                        [](const PlotPoint& point) { return point.at.y() <= 0; });
    if (hidden > 0 && spec.isOn("y_log", panel.y.isLog))
        remarks.append(
            Text::tr("points at or below zero, off the logarithmic axis: %1").arg(hidden));
    // A per-work quantity grows without bound towards no load, which would flatten the rest.
    if (set.y.unit.quantity == Quantity::PerWork && set.y.ref.startsWith("bsfc") &&
        !spec.isOn("y_log")) {
        const double best = extentOf(panel, panel.y).low;
        panel.y.isLog = false;
        if (best > 0 && extentOf(panel, panel.y).high > 5 * best) {
            panel.y = {panel.y.title, false, 0.8 * best, 4 * best};
            remarks.append(Text::tr("the lightest loads lie above the axis"));
        }
    }
    return remarks;
}

} // namespace

Figure curveFigure(const CurveRequest& request, const FigureSpec& spec,
                   const FigureContext& context) {
    const CurveSet set = gatherCurves(request, spec, context);
    Panel panel = overlaid(set, context);
    Figure figure;
    figure.title = Text::tr("%1 vs. %2").arg(set.y.label, set.x.label);
    figure.notes = subjectNotes(context, set.location, set.showsGases);
    for (const QString& remark : fitValueAxis(panel, set, spec))
        figure.notes[0] += " · " + remark;
    const bool isUngrouped = std::ranges::all_of(
        set.curves, [](const GroupCurve& curve) { return curve.group.isEmpty(); });
    const Arrangement arrangement = arrangementOf(spec, context);
    if (arrangement != Arrangement::Overlay &&
        (isUngrouped ? arrangement == Arrangement::Band && request.withLines
                     : request.group == "speed")) {
        layOutBySpeed(figure, {.x = panel.x, .y = panel.y}, set, spec, context);
        return figure;
    }
    for (const QList<Series>& marks : set.setAside)
        panel.series += marks;
    figure.stacks = {{panel}};
    return figure;
}

Figure loadCurveFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context) {
    // A full-load curve has one point to a speed line.
    if (std::ranges::all_of(context.subjects, [](const Subject& each) {
            return each.reduction.layout().shape == Shape::FullLoad;
        })) {
        FigureSpec allSpeeds = spec;
        allSpeeds.options.remove("speed");
        Figure figure = curveFigure({"speed", ref, alongFullLoad}, allSpeeds, context);
        figure.notes[0] += " · " + Text::tr("at full load");
        return figure;
    }
    const bool isSpecific = spec.isOn("specific");
    for (const Subject& subject : isSpecific ? context.subjects : QList<Subject>())
        requireChannel(subject.reduction, "specific_power");
    CurveRequest request{isSpecific ? "specific_power" : "power", ref, "speed", !isSpecific};
    // The points of a sweep differ by their level, so they form no curve over load.
    request.withLines = std::ranges::all_of(context.subjects, [](const Subject& each) {
        return each.reduction.layout().sweptSetting.isEmpty();
    });
    return curveFigure(request, spec, context);
}

Figure loadSweepFigure(const FigureSpec& spec, const FigureContext& context) {
    const Reduction& first = context.subjects[0].reduction;
    if (const QString swept = first.layout().sweptSetting; !swept.isEmpty()) {
        Figure sweep = curveFigure({swept, "torque", {}}, spec, context);
        if (countFilled(first.usableValues("bsfc")) > 0)
            sweep.stacks[0] += curveFigure({swept, "bsfc", {}}, spec, context).stacks[0];
        return sweep;
    }
    if (std::ranges::none_of(context.subjects, [](const Subject& each) {
            return countFilled(each.reduction.usableValues("bsfc")) > 0;
        })) {
        Figure places = curveFigure(
            {"speed", "torque", {}, false, false},
            {{}, {{"errors", spec.options.value("errors")}, {"layout", "overlay"}}}, context);
        places.title = Text::tr("Operating points");
        return places;
    }
    Figure figure = loadCurveFigure("bsfc", spec, context);
    if (figure.isTrellis) // No room for the fuel rate, which is Figure 6.
        return figure;
    figure.stacks[0][0].height = 1.5;
    figure.stacks[0] += loadCurveFigure("fuel_flow", spec, context).stacks[0];
    figure.stacks[0].last().title.clear();
    figure.title = Text::tr("Fuel consumption against load");
    return figure;
}

} // namespace dynomap
