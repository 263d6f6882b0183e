#include "core/figure/curve_set.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/builders.h"
#include "core/figure/common_speeds.h"
#include "core/reduce/remarks.h"
#include "core/reduce/sample_location.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr int mostGroups = 24;

struct Group {
    QString name;
    double order = 0;
    QList<Rows> repeats; ///< The line runs through the mean of each.
    double speed = blank;
};

/// Too many values for a legend become eight bands.
QList<Group> banded(const Values& values, const Rows& rows, const Shown& shown) {
    const double step =
        roundStep(std::max(1e-12, rangeOf(shown.unit.fromBase(pick(values, rows))).span() / 8));
    QMap<double, Rows> bands;
    for (const int row : rows) {
        if (!isBlank(values[row]))
            bands[std::floor(shown.unit.fromBase(values[row]) / step) * step].append(row);
    }
    QList<Group> groups;
    for (auto band = bands.cbegin(); band != bands.cend(); ++band)
        groups.append({showNumber(band.key()) + "–" + showNumber(band.key() + step) + ' ' +
                           showUnit(shown.unit.name),
                       band.key(),
                       {*band}});
    return groups;
}

QList<Group> speedGroups(const Reduction& reduction) {
    const SpeedLines& grouped = reduction.layout().grouped;
    if (reduction.layout().shape == Shape::Points &&
        grouped.lines.size() > 1) { // One operating line.
        Group line;
        for (const Mode& mode : grouped.modes())
            line.repeats.append(mode.rows);
        return {line};
    }
    if (!hasSpeedLines(reduction))
        return banded(reduction.values("speed"), reduction.usableRows(),
                      Shown(reduction, "speed", {}));
    QList<Group> groups;
    for (const SpeedLine& line : grouped.lines) {
        groups.append({showFixed(line.nominalSpeed(), 0) + " rpm",
                       line.nominalSpeed(),
                       {},
                       line.nominalSpeed()});
        for (const Mode& mode : line.modes)
            groups.last().repeats.append(mode.rows);
    }
    return groups;
}

QList<Group> groupsBy(const Reduction& reduction, const QString& ref, const DisplayUnits& units) {
    const Rows& rows = reduction.usableRows();
    if (ref == alongFullLoad) {
        Group curve;
        for (const Mode& mode : reduction.layout().fullLoad)
            curve.repeats.append(mode.rows);
        return {curve};
    }
    if (ref.isEmpty() || !reduction.has(ref))
        return {{{}, 0, {rows}}};
    if (ref == "speed" && reduction.has("torque"))
        return speedGroups(reduction);
    const Shown shown(reduction, ref, units);
    const bool isText = isTextChannel(reduction, ref);
    const Values values = reduction.usableValues(ref);
    QList<Group> groups;
    for (const int row : rows) {
        const QString name =
            isText ? reduction.session().cellText(ref, row) : shown.numberWithUnit(values[row]);
        auto group = std::ranges::find(groups, name, &Group::name);
        if (group == groups.end() && groups.size() == mostGroups && !isText)
            return banded(values, rows, shown);
        if (group == groups.end() && groups.size() == mostGroups)
            throw Error(Text::tr("%1 has more than %2 different values, too many to group by.")
                            .arg(shown.label, QString::number(mostGroups)));
        if (group == groups.end())
            group = groups.insert(
                groups.end(), {name, isText || isBlank(values[row]) ? 0 : values[row], {Rows()}});
        group->repeats[0].append(row);
    }
    std::ranges::stable_sort(groups, {}, &Group::order);
    return groups;
}

/// Points with the same x are repeats.
QList<Rows> splitByX(const Rows& rows, const Values& x) {
    QMap<double, Rows> byX;
    for (const int row : rows) {
        if (!isBlank(x[row]))
            byX[x[row]].append(row);
    }
    return byX.values();
}

/// A speed line's modes are found by torque. Where x was set in steps, those say better which
/// points belong together.
QList<Rows> stepsAlong(const QList<Rows>& modes, const Values& x) {
    Rows rows;
    for (const Rows& mode : modes)
        rows += mode;
    const QList<Rows> steps = splitByX(rows, x);
    return steps.size() > 1 && steps.size() < rows.size() &&
                   steps.size() <= std::max(modes.size(), rows.size() / 2)
               ? steps
               : modes;
}

Series seriesOf(const Group& group, const Values& x, const Values& y, bool withLine,
                bool joinsPoints) {
    Series series;
    for (Rows repeats : group.repeats) {
        std::ranges::sort(repeats);
        Places places;
        QPointF sum;
        for (const int row : repeats) {
            if (isBlank(x[row] + y[row]))
                continue;
            places.append({x[row], y[row]});
            series.points.append({places.last(), row});
            sum += places.last();
        }
        if (!withLine || places.isEmpty())
            continue;
        const QPointF centre = sum / static_cast<double>(places.size());
        const auto distance = [&](QPointF at) { return std::abs(at.y() - centre.y()); };
        // Two are equally near, and rounding would make the line jump from run to run.
        const QPointF nearest =
            places.size() == 2 ? places[0] : *std::ranges::min_element(places, {}, distance);
        series.line.append(joinsPoints ? nearest : centre);
    }
    return series;
}

QList<Series> setAsideMarks(const Reduction& reduction, const Shown& x, const Shown& y,
                            double onlySpeed) {
    if (!reduction.has(x.ref) || !reduction.has(y.ref))
        return {};
    Rows rows = setAsideRows(reduction, {x.ref, y.ref});
    rows.removeIf([&](int row) {
        return std::abs(reduction.value("speed", row) - onlySpeed) > sameSpeedShare * onlySpeed;
    });
    const auto shown = [&](const Shown& axis, int row) {
        return reduction.scaleOf(axis.ref, axis.unit.name).fromBase(reduction.value(axis.ref, row));
    };
    Panel marks;
    addSetAside(marks, reduction, y.ref, rows,
                [&](int row) { return QPointF(shown(x, row), shown(y, row)); });
    return marks.series;
}

} // namespace

CurveSet gatherCurves(const CurveRequest& request, const FigureSpec& spec,
                      const FigureContext& context) {
    const bool allRated =
        request.isRatedX && std::ranges::all_of(context.subjects, [&](const Subject& each) {
            return ratedRef(each.reduction, request.x) != request.x;
        });
    CurveSet set;
    set.x = shownForAll(context, allRated ? request.x + "_corrected" : request.x);
    set.y = shownForAll(context, request.y);
    set.location = commonLocation(context.subjects, spec.options.value("location"));
    const double onlySpeed = spec.number("speed");
    for (int s = 0; s < context.subjects.size(); ++s) {
        const Reduction& reduction = context.subjects[s].reduction;
        const auto column = [&](const Shown& shown, const QString& ref) {
            if (!reduction.has(ref))
                return Values(reduction.rowCount(), blank);
            const bool isSplit =
                request.group != "sample_location" && dependsOnLocation(reduction, ref);
            set.showsGases = set.showsGases || isSplit;
            return reduction.scaleOf(ref, shown.unit.name)
                .fromBase(isSplit ? valuesAtLocation(reduction, ref,
                                                     chooseLocation(reduction, set.location))
                                  : reduction.usableValues(ref));
        };
        const QString xRef = request.isRatedX ? ratedRef(reduction, request.x) : request.x;
        const Values xs = column(set.x, xRef);
        const Values ys = column(set.y, request.y);
        QList<Group> groups = groupsBy(reduction, request.group, context.units);
        if (!isBlank(onlySpeed) && !groups.isEmpty()) {
            const auto miss = [&](const Group& group) { return std::abs(group.order - onlySpeed); };
            const Group nearest = *std::ranges::min_element(groups, {}, miss);
            groups =
                miss(nearest) > sameSpeedShare * onlySpeed ? QList<Group>() : QList<Group>{nearest};
        }
        for (Group& group : groups) {
            const bool isBySpeed = request.group == "speed";
            const bool isBand = isBySpeed && group.repeats.size() == 1;
            if (request.withLines && group.repeats.size() == 1 && !isBand)
                group.repeats = splitByX(group.repeats[0], xs);
            else if (request.joinsPoints && isBySpeed && !isBand)
                group.repeats = stepsAlong(group.repeats, xs);
            Series series =
                seriesOf(group, xs, ys, request.withLines && !isBand, request.joinsPoints);
            if (series.points.isEmpty())
                continue;
            if (series.points.size() > 60 && request.group == alongFullLoad)
                series.markerSize = 2.5;
            series.sessionId = reduction.session().id;
            series.channel = request.y;
            if (spec.isOn("errors"))
                addErrorBars(series, reduction, xRef, request.y,
                             {1 / reduction.scaleOf(xRef, set.x.unit.name).scale,
                              1 / reduction.scaleOf(request.y, set.y.unit.name).scale});
            set.curves.append({series, s, group.name, group.order, group.speed});
        }
        set.setAside.append(setAsideMarks(reduction, set.x, set.y, onlySpeed));
    }
    if (set.curves.isEmpty())
        throw Error((Text::tr("No point has both %1 and %2.").arg(set.x.label, set.y.label) + ' ' +
                     setAsideRemark(context.subjects[0].reduction) +
                     reversedLoadRemark(context.subjects[0].reduction))
                        .trimmed());
    std::ranges::stable_sort(set.curves, {}, &GroupCurve::order);
    return set;
}

} // namespace dynomap
