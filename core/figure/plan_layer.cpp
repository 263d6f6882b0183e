#include "core/figure/plan_layer.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/map_layers.h"
#include "core/reduce/awaited_rows.h"

namespace dynomap {
namespace {

/// Zero where the option is not set.
int planCountOf(const FigureSpec& spec, const QString& key) {
    const double count = spec.number(key);
    if (isBlank(count))
        return 0;
    if (count < 0 || count > mostDrawnPlanPoints || count != std::floor(count))
        throw Error(Text::tr("%1: \"%2\" is not a whole number from 0 to %3.")
                        .arg(key, spec.options[key], QString::number(mostDrawnPlanPoints)));
    return static_cast<int>(count);
}

void addAwaitedRows(Panel& panel, const Reduction& reduction, const MapAxes& axes) {
    Series series{.name = Text::tr("Awaiting readings"),
                  .style = 7,
                  .marker = Marker::Plus,
                  .markerSize = 8,
                  .sessionId = reduction.session().id};
    for (const int row : awaitedRows(reduction.session()))
        series.points.append(
            {axes.toShown({reduction.value("speed", row), reduction.value("torque", row)}), row});
    if (!series.points.isEmpty())
        panel.series.append(series);
}

void addPlannedPoints(Panel& panel, const TestPlan& plan, const MapAxes& axes) {
    Series series{.name = Text::tr("To measure next, the most useful first"),
                  .style = 7,
                  .marker = Marker::Circle,
                  .markerSize = plan.places.size() < 100 ? 16.0 : 20.0,
                  .isHollow = true,
                  .role = Series::Plan,
                  .isNumbered = true};
    for (const QPointF& place : plan.places)
        series.points.append({axes.toShown(place)});
    if (!series.points.isEmpty())
        panel.series.append(series);
}

QStringList notesOnPlan(const TestPlan& plan, const Reduction& reduction, const QString& ref,
                        const DisplayUnits& units) {
    QStringList notes = QStringList{expectedErrorText(plan, reduction, ref, units)} + plan.notes;
    notes.removeAll(QString());
    return notes.isEmpty() ? notes : QStringList{notes.join(' ')};
}

bool hasMapOf(const Reduction& reduction, const PlanRequest& request) {
    try {
        return !EngineMap(reduction, request.channel, request.options).rows().isEmpty();
    } catch (const Error&) {
        return false;
    }
}

Figure figureOfFirstPlan(const TestPlan& plan, const QString& ref, const FigureSpec& spec,
                         const FigureContext& context) {
    const Subject& subject = context.subjects[0];
    // A session that holds only a rating has no columns yet to name the axes by.
    Session withAxes = subject.reduction.session();
    for (const char* id : {"speed", "torque"}) {
        if (!subject.reduction.has(id))
            withAxes.columnFor(id);
    }
    const Reduction reduction(withAxes, subject.reduction.settings());
    const MapAxes axes(reduction, spec, {{{reduction, subject.title}}, context.units});

    Places corners = plan.envelope.top.points;
    std::ranges::reverse_copy(plan.envelope.bottom.points, std::back_inserter(corners));
    corners += corners.mid(0, 1);
    Panel panel{.x = {axes.x.title()}, .y = {axes.y.title()}};
    panel.series.append({.name = Text::tr("Region to map"),
                         .style = faintStyle,
                         .stroke = Stroke::Dashed,
                         .line = lineOnAxes(corners, axes)});
    addLimitCurves(panel, reduction, axes);
    Series measured{.name = Text::tr("Measured"),
                    .marker = Marker::Circle,
                    .markerSize = 3.6,
                    .sessionId = withAxes.id};
    const Values speed = reduction.values("speed");
    const Values torque = reduction.values("torque");
    const Rows awaited = awaitedRows(withAxes);
    for (const int row : thinned(reduction.usableRows(), 500)) {
        if (!isBlank(speed[row] + torque[row]) && !std::ranges::binary_search(awaited, row))
            measured.points.append({axes.toShown({speed[row], torque[row]}), row});
    }
    if (!measured.points.isEmpty())
        panel.series.append(measured);
    addAwaitedRows(panel, reduction, axes);
    addPlannedPoints(panel, plan, axes);

    Figure figure;
    figure.title = Text::tr("Plan for a first map");
    figure.notes = QStringList{subject.title + " · " + Text::tr("no map yet")} +
                   notesOnPlan(plan, subject.reduction, ref, context.units);
    figure.stacks = {{panel}};
    return figure;
}

} // namespace

PlanRequest planRequestFor(const QString& ref, int count, const FigureSpec& spec,
                           const FigureContext& context) {
    PlanRequest request;
    request.count = count;
    request.options = mapOptionsFor(spec, context);
    // What follows from speed and torque alone needs no points, so the plan is then for fuel.
    QStringList readings = context.subjects[0].reduction.readingsBehind(ref);
    for (const QString& load : context.subjects[0].reduction.readingsBehind("power"))
        readings.removeAll(load);
    if (!readings.isEmpty())
        request.channel = ref;
    return request;
}

QStringList addPlan(Panel& panel, const MapSheet& sheet, const FigureSpec& spec,
                    const FigureContext& context) {
    const Reduction& reduction = sheet.subject.reduction;
    addAwaitedRows(panel, reduction, *sheet.axes);
    const int count = planCountOf(spec, "plan");
    if (count == 0)
        return {};
    try {
        const PlanRequest request = planRequestFor(sheet.shown.ref, count, spec, context);
        const TestPlan plan = planPoints(reduction, request);
        addPlannedPoints(panel, plan, *sheet.axes);
        return notesOnPlan(plan, reduction, request.channel, context.units);
    } catch (const Error& error) {
        return {error.message()}; // The map stands without a plan.
    }
}

std::optional<Figure> firstPlanFigure(const QString& ref, const FigureSpec& spec,
                                      const FigureContext& context) {
    const int asked = planCountOf(spec, "plan");
    const int offered = planCountOf(spec, "first_plan");
    if (asked + offered == 0 || context.subjects.size() != 1)
        return std::nullopt;
    const Reduction& reduction = context.subjects[0].reduction;
    // Rows that await their readings are the first plan, so no more points are offered unasked.
    const bool isTakenUp = asked == 0 && !awaitedRows(reduction.session()).isEmpty();
    const int count = offered > 0 ? offered : asked;
    const PlanRequest request = planRequestFor(ref, isTakenUp ? 0 : count, spec, context);
    if (hasMapOf(reduction, request))
        return std::nullopt;
    try {
        return figureOfFirstPlan(planPoints(reduction, request), request.channel, spec, context);
    } catch (const Error&) {
        if (asked > 0)
            throw;
        return std::nullopt;
    }
}

} // namespace dynomap
