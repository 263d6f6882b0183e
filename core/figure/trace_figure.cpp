#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/model/clock.h"

namespace dynomap {
namespace {

/// From the first sample, where it is the time of day. The rows' numbers where there is no time.
Values traceAbscissa(const Session& session, bool byTime) {
    Values time = byTime ? timeOf(session) : Values(session.rowCount());
    if (!byTime)
        std::iota(time.begin(), time.end(), 1);
    else if (!session.has("time") || session.column("time")->isText || rangeOf(time).low > 1e6)
        time = Unit{.name = "s", .offset = rangeOf(time).low}.fromBase(time);
    return time;
}

} // namespace

Figure traceFigure(const FigureSpec& /*spec*/, const FigureContext& context) {
    const bool byTime = std::ranges::all_of(context.subjects, [](const Subject& each) {
        return countFilled(timeOf(each.reduction.session(), 2000)) > 1;
    });
    const bool isSingle = context.subjects.size() == 1;
    QList<Values> times;
    for (const Subject& subject : context.subjects)
        times.append(traceAbscissa(subject.reduction.session(), byTime));
    QList<Panel> stack;
    for (const QString ref : {"speed", "torque", "fuel_flow"}) {
        Panel panel{.x = {byTime ? withUnit(findChannel("time")->label, "s") : Text::tr("Row")}};
        for (int s = 0; s < context.subjects.size(); ++s) {
            const Reduction& reduction = context.subjects[s].reduction;
            if (countFilled(reduction.usableValues(ref)) == 0)
                continue;
            const Shown shown = shownForAll(context, ref);
            const Values values = shown.unit.fromBase(reduction.usableValues(ref));
            Series series{.name = isSingle ? QString() : context.subjects[s].title,
                          .style =
                              isSingle ? static_cast<int>(stack.size()) : context.subjects[s].style,
                          .marker = values.size() <= 40 ? Marker::Circle : Marker::None,
                          .width = 1.2,
                          .markerSize = 4,
                          .sessionId = reduction.session().id,
                          .channel = ref};
            for (int row = 0; row < values.size(); ++row) {
                // A line across what the filter leaves out would show a course that was not run.
                if (row > 0 && !reduction.covers(row) && reduction.covers(row - 1) &&
                    !context.subjects[s].subset.isEmpty())
                    series.line.append({blank, blank});
                if (isBlank(times[s][row] + values[row]))
                    continue;
                series.line.append({times[s][row], values[row]});
                series.points.append({series.line.last(), row});
            }
            panel.y.title = shown.title();
            panel.series.append(series);
            addSetAside(panel, reduction, ref, setAsideRows(reduction, {ref}), [&](int row) {
                return QPointF(times[s][row], shown.unit.fromBase(reduction.value(ref, row)));
            });
        }
        if (!panel.series.isEmpty())
            stack.append(panel);
    }
    if (stack.isEmpty())
        throw Error(Text::tr("Missing input: %1.").arg(findChannel("speed")->label));
    Figure figure;
    figure.title = Text::tr("Course of the test");
    figure.notes = subjectNotes(context, {}, false);
    figure.stacks = {stack};
    return figure;
}

} // namespace dynomap
